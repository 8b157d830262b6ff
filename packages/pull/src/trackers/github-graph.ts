import { at, count, word } from "../basics/values";
import { Refusal } from "../http/refusal";
import { incomplete, type Page } from "../paging/collect";
import type { Session } from "./tracker";

const [LARGEST_PAGE, SMALLEST_PAGE] = [100, 10];
/** These take about half a minute. After them, REST is the better hope. */
const MOST_RETRIES = 6;

/** The parts of the query that some servers lack, each by the word that their error names. */
const OPTIONAL = {
  issueType: "type: issueType { name }",
  // Without it, Enterprise Server 3.17 calls a duplicate "not planned".
  enableDuplicate: "(enableDuplicate: true)",
};

/** A repository's issues, through GraphQL. */
export interface Graph {
  pages(since: string | undefined, cursor: string | null): Promise<Page>;
  /** How many issues there are. Unlike a search's count, it is exact. */
  total(): Promise<number | null>;
}

export function openGraph(
  { client, titles }: Session,
  url: string,
  repository: { owner: string; name: string },
): Graph {
  const parts = { ...OPTIONAL };
  let size = LARGEST_PAGE;

  /** Each field is asked for under the name that REST gives it. */
  const query =
    (): string => `query ($owner: String!, $name: String!, $since: DateTime, $cursor: String) {
  repository(owner: $owner, name: $name) {
    issues(first: ${size}, after: $cursor, filterBy: { since: $since }, orderBy: { field: CREATED_AT, direction: ASC }) {
      totalCount
      pageInfo { hasNextPage endCursor }
      nodes {
        number state ${parts.issueType} ${titles ? "title" : ""}
        milestone { title } labels(first: 100) { nodes { name } }
        created_at: createdAt updated_at: updatedAt closed_at: closedAt
        state_reason: stateReason${parts.enableDuplicate} author_association: authorAssociation
      }
    }
  }
}`;

  async function pages(since: string | undefined, cursor: string | null): Promise<Page> {
    // GitHub gives up on a page that takes too long, so each new try asks for half as much.
    const first = size;
    function search(failures: number): object | null {
      size = Math.max(SMALLEST_PAGE, first >> failures);
      const variables = { ...repository, since, cursor };
      return failures > MOST_RETRIES ? null : { query: query(), variables };
    }
    try {
      const reply = await client.read(url, {}, search);
      if (size === first) size = Math.min(LARGEST_PAGE, size + SMALLEST_PAGE);
      const rows = client.rows(reply, "data", "repository", "issues", "nodes");
      const issues = at(reply.body, "data", "repository", "issues");
      const [hasNext, end] = ["hasNextPage", "endCursor"].map((key) => at(issues, "pageInfo", key));
      if (hasNext && !word(end)) throw incomplete(client, "it has more pages but names none");
      return {
        rows,
        total: count(at(issues, "totalCount")),
        bookmark: cursor ?? "",
        next: hasNext ? () => pages(since, word(end)) : null,
      };
    } catch (error) {
      const detail = error instanceof Refusal ? error.detail : "";
      const names = Object.keys(parts) as (keyof typeof parts)[];
      const lacking = names.find((name) => parts[name] && detail.includes(name));
      if (!lacking) throw error;
      parts[lacking] = "";
      return pages(since, cursor);
    }
  }

  async function total(): Promise<number | null> {
    const query = `query ($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) { issues { totalCount } }
}`;
    const { body } = await client.read(url, {}, { query, variables: repository });
    return count(at(body, "data", "repository", "issues", "totalCount"));
  }

  return { pages, total };
}
