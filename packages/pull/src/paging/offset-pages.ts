import { at } from "../basics/values";
import { BREAK, type Page } from "./collect";

/** The rows from an offset on, or null where the tracker will go no deeper. */
type Read = (offset: number) => Promise<Pick<Page, "rows" | "total"> | null>;

/**
 * The first page of a list that is paged by offset. Each later page is asked to start on the last
 * row of the one before, which shows that none was passed over. A site may silently shorten a page,
 * so only its total or a page with no more ends the list.
 */
export function offsetPages(key: string, read: Read): Promise<Page> {
  async function pageAt(offset: number, before: unknown[]): Promise<Page> {
    const reply = await read(offset);
    const isLater = before.length > 0;
    if (!reply || (isLater && !before.some((row) => at(row, key) === at(reply.rows[0], key))))
      return BREAK;
    const { total } = reply;
    const [rows, end] = [reply.rows.slice(isLater ? 1 : 0), offset + reply.rows.length];
    if (isLater && rows.length === 0 && end < (total ?? 0)) return BREAK;
    const isLast = rows.length === 0 || end >= (total ?? Number.POSITIVE_INFINITY);
    return { rows, total, next: isLast ? null : () => pageAt(end - 1, reply.rows) };
  }
  return pageAt(0, []);
}
