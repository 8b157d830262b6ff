import type { InputError } from "@shipwhen/data";
import type { Client } from "../http/create-client";
import { Refusal } from "../http/refusal";

const MOST_STALLS = 2;
const MOST_EMPTY_PAGES = 20;

/** One page of a list. */
export interface Page {
  rows: unknown[];
  /** How many rows the tracker says that the list has. */
  total?: number | null;
  /** Fetches what follows. Null on the last page. */
  next: (() => Promise<Page>) | null;
  /** How to ask for this page again, where nothing in its rows would do. It may be saved. */
  bookmark?: string;
}

/** Stands for a page that may not follow on from the last, as rows have moved or a cap is reached. */
export const BREAK: Page = { rows: [], next: null };

/** How far a list has been read: the last item kept, and its page. */
export interface Mark<T> {
  last: T;
  bookmark?: string;
}

/** A paged list, and what to keep of it. */
export interface List<T> {
  /** The first page, or one that begins no later than a mark. */
  from(mark?: Mark<T>): Promise<Page>;
  /** What tells one row from the others. */
  keyOf(row: unknown): unknown;
  /** What to keep of a row, or null to keep nothing. */
  keep(row: unknown): T | null;
  /** Ends the list early, at a page or at a number of pages. Its total is then not checked. */
  isLast?(page: Page, number: number): boolean;
  onPage?(items: T[], page: Page): void;
}

/** The error for a list that the tracker did not give whole. */
export function incomplete(client: Client, cause: string): InputError {
  return client.error(
    `The tracker's reply is incomplete: ${cause}.`,
    "Pull again later. If it stays so, tell the tracker's administrator.",
  );
}

/** Once a page has come, a refusal is no reason to doubt the address. */
function failMidway(error: unknown): never {
  const doubtsAddress =
    error instanceof Refusal && error.remedies.some(({ option }) => option === "tracker");
  throw doubtsAddress
    ? error.reworded(error.problem, "The earlier pages came as they should. Pull again later.")
    : error;
}

/** Every row of a list, or of its rest after `start`, once. After a break, it goes on from the last. */
export async function collect<T>(client: Client, list: List<T>, start?: Mark<T>): Promise<T[]> {
  const kept = new Map<unknown, T>();
  const [keys, pagesSeen] = [new Set<unknown>(), new Set<string>()];
  let [mark, number, emptyPages, stalls, keysAtBreak] = [start, 0, 0, 0, 0];
  let page: Page | undefined = await list.from(start);
  const promised = start || list.isLast ? 0 : (page.total ?? 0);
  while (page) {
    if (page === BREAK) {
      stalls = keys.size === keysAtBreak ? stalls + 1 : 0;
      if (stalls > MOST_STALLS)
        throw incomplete(client, `it gives no more than ${keys.size} items`);
      keysAtBreak = keys.size;
      number = 0;
      pagesSeen.clear();
      page = await list.from(mark).catch(failMidway);
      continue;
    }
    const signature = page.rows.map(list.keyOf).join();
    if (page.rows.length === 0) emptyPages++;
    else if (pagesSeen.has(signature)) throw incomplete(client, "it gave the same page twice");
    if (emptyPages > MOST_EMPTY_PAGES) throw incomplete(client, "it gives only empty pages");
    pagesSeen.add(signature);

    const items: T[] = [];
    for (const row of page.rows) {
      const item = list.keep(row);
      keys.add(list.keyOf(row));
      if (item === null) continue;
      kept.set(list.keyOf(row), item);
      items.push(item);
      mark = { last: item, bookmark: page.bookmark };
    }
    list.onPage?.(items, page);
    if (page.next && list.isLast?.(page, ++number)) break;
    page = await page.next?.().catch(failMidway);
  }
  // Some may have gone before they were reached, so only a new count proves a shortfall.
  const counted = keys.size < promised ? ((await list.from()).total ?? promised) : 0;
  if (keys.size < counted)
    throw incomplete(client, `it counts ${counted} items but gave ${keys.size}`);
  return [...kept.values()];
}
