import { at, count } from "../basics/values";
import type { Client, Query, Reply } from "../http/create-client";
import { BREAK, collect, type List, type Page } from "./collect";

const PER_PAGE = 100;

/**
 * The first page of a list that is paged by `Link` headers, as GitHub's and GitLab's are, or the
 * page of an earlier bookmark.
 */
export async function linkedPages(
  client: Client,
  url: string,
  query: Query = {},
  bookmark = "",
): Promise<Page> {
  const numbered = (page?: number): Promise<Reply> =>
    client.read(url, { per_page: PER_PAGE, ...query, page });
  const seen = new Set<unknown>();
  let [hasPagingHeaders, lastTotal] = [false, 0];

  function toPage(reply: Reply, number: number): Page {
    const rows = client.rows(reply);
    const total = count(reply.headers.get("x-total"));
    // Rows have moved up, so one may have been passed over.
    if ((total ?? lastTotal) < lastTotal) return BREAK;
    lastTotal = total ?? lastTotal;
    for (const row of rows) seen.add(at(row, "id"));
    const place = new URLSearchParams(placeIn(reply.url.search));
    return { rows, total, bookmark: `${place}`, next: nextRequest(reply, rows.length, number) };
  }

  function nextRequest(reply: Reply, size: number, number: number): Page["next"] {
    hasPagingHeaders ||= reply.headers.has("link") || reply.headers.has("x-next-page");
    const link = nextLink(reply);
    const nextNumber = count(reply.headers.get("x-next-page"));
    // GitLab behind a reverse proxy often links to a name that only the proxy knows.
    if (nextNumber && link?.origin !== reply.url.origin)
      return async () => toPage(await numbered(nextNumber), nextNumber);
    if (link)
      return async () => {
        const page = toPage(await client.read(link.href), number + 1);
        // A server that names the last page has counted the rows, so the next page can't be empty.
        const isCounted = /rel="?last/.test(reply.headers.get("link") ?? "");
        return isCounted && page.rows.length === 0 ? BREAK : page;
      };
    if (size < PER_PAGE || hasPagingHeaders) return null;
    // A full page with no paging headers may be the last, or a gateway may have dropped them.
    return async () => {
      const more = await numbered(number + 1);
      const isNew = client.rows(more).some((row) => !seen.has(at(row, "id")));
      return isNew ? toPage(more, number + 1) : { rows: [], next: null };
    };
  }

  const start = placeIn(bookmark);
  const first = await client.read(url, { per_page: PER_PAGE, ...query, ...start });
  return toPage(first, count(start.page) ?? 1);
}

/** The whole of such a list of milestones or releases. */
export function linkedList<T>(
  client: Client,
  url: string,
  keep: List<T>["keep"],
  { query, isLast }: { query?: Query; isLast?: List<T>["isLast"] } = {},
): Promise<T[]> {
  return collect(client, {
    from: () => linkedPages(client, url, query),
    keyOf: (row) => at(row, "tag_name") ?? at(row, "id") ?? at(row, "title"),
    keep,
    isLast,
  });
}

/** The parameters that say which page is meant, and no others. */
function placeIn(search: string): Record<string, string> {
  const parameters = [...new URLSearchParams(search)];
  return Object.fromEntries(parameters.filter(([name]) => name === "page" || name === "after"));
}

function nextLink({ headers, url }: Reply): URL | null {
  for (const [, target, parameters] of (headers.get("link") ?? "").matchAll(/<([^>]*)>([^<]*)/g)) {
    // A link that can't be read still says that there is more, so it must fail and not end the list.
    if (/\brel\s*=\s*("[^"]*)?\bnext\b/i.test(parameters))
      return URL.canParse(target, url.href) ? new URL(target, url) : url;
  }
  return null;
}
