import { at, count, word } from "../basics/values";
import type { Client } from "../http/create-client";
import { Refusal } from "../http/refusal";
import { incomplete, type Page } from "./collect";
import { offsetPages } from "./offset-pages";

/** Data Center's index gives no result beyond this many, or fewer if it is set so. */
const RESULT_WINDOW = 10_000;
const SMALLEST_PAGE = 50;
const ORDER = "ORDER BY created ASC, key ASC";

/** How Data Center says that a search went beyond its window. */
export const PAST_WINDOW = /result.window|search (platform )?limit/i;

/** A search of Jira: its address, its JQL without an order, the fields and the size of a page. */
export interface Search {
  url: string;
  jql: string;
  fields: string;
  size: number;
}

/** The first page of a search of Jira Cloud, which pages by token. */
export async function cloudPages(
  client: Client,
  search: Search,
  nextPageToken?: string,
): Promise<Page> {
  const { url, jql, fields, size } = search;
  const reply = await client.read(url, {
    jql: `${jql} ${ORDER}`,
    fields,
    maxResults: size,
    nextPageToken,
  });
  const [token, isLast] = [word(at(reply.body, "nextPageToken")), at(reply.body, "isLast")];
  if (isLast === false && !token) throw incomplete(client, "it has more pages but names none");
  return {
    rows: client.rows(reply, "issues"),
    next: token && !isLast ? () => cloudPages(client, search, token) : null,
  };
}

/** The first page of a search of Jira Data Center, which pages by offset within a window. */
export function dataCenterPages(client: Client, { url, jql, fields, size }: Search): Promise<Page> {
  return offsetPages("key", async (startAt) => {
    for (let maxResults = Math.min(size, RESULT_WINDOW - startAt); ; maxResults >>= 1) {
      try {
        const query = { jql: `${jql} ${ORDER}`, fields, startAt, maxResults };
        const reply = await client.read(url, query);
        return { rows: client.rows(reply, "issues"), total: count(at(reply.body, "total")) };
      } catch (error) {
        if (!(error instanceof Refusal && PAST_WINDOW.test(error.detail))) throw error;
        if (startAt > 0) return null;
        if (maxResults <= SMALLEST_PAGE) throw error;
      }
    }
  });
}
