import { at, count, word } from "../basics/values";
import type { Client, Query, Reply } from "../http/create-client";
import { Refusal } from "../http/refusal";
import { incomplete, type Page } from "./collect";
import { offsetPages } from "./offset-pages";

/** Data Center's index gives no result beyond this many, or fewer if it is set so. */
const RESULT_WINDOW = 10_000;
const SMALLEST_PAGE = 50;

/** How Data Center says that a search went beyond its window. */
export const PAST_WINDOW = /result.window|search (platform )?limit/i;

/** Reads one page of a search, given the parameters that say which. */
type Search = (paging: Query) => Promise<Reply>;

/** The first page of a search of Jira Cloud, which pages by token. */
export async function cloudPages(
  client: Client,
  search: Search,
  size: number,
  nextPageToken?: string,
): Promise<Page> {
  const reply = await search({ maxResults: size, nextPageToken });
  const [token, isLast] = [word(at(reply.body, "nextPageToken")), at(reply.body, "isLast")];
  if (isLast === false && !token) throw incomplete(client, "it has more pages but names none");
  return {
    rows: client.rows(reply, "issues"),
    next: token && !isLast ? () => cloudPages(client, search, size, token) : null,
  };
}

/** The first page of a search of Jira Data Center, which pages by offset within a window. */
export function dataCenterPages(client: Client, search: Search, size: number): Promise<Page> {
  return offsetPages("key", async (startAt) => {
    for (let maxResults = Math.min(size, RESULT_WINDOW - startAt); ; maxResults >>= 1) {
      try {
        const reply = await search({ startAt, maxResults });
        return { rows: client.rows(reply, "issues"), total: count(at(reply.body, "total")) };
      } catch (error) {
        if (!(error instanceof Refusal && PAST_WINDOW.test(error.detail))) throw error;
        if (startAt > 0) return null;
        if (maxResults <= SMALLEST_PAGE) throw error;
      }
    }
  });
}
