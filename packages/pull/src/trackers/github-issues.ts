import { at, count, isoSecond, time, word } from "../basics/values";
import { ifOffered, Refusal } from "../http/refusal";
import { incomplete, type Page } from "../paging/collect";
import { linkedPages } from "../paging/linked-pages";
import type { ProjectReader, RawTicket, Session, TicketQuery } from "./tracker";

const TYPE_FIELD = "type: issueType { name }";
/** Each field is asked for under the name that REST gives it. */
const QUERY = `query ($owner: String!, $name: String!, $since: DateTime, $cursor: String) {
  repository(owner: $owner, name: $name) {
    issues(first: 100, after: $cursor, filterBy: { since: $since }, orderBy: { field: CREATED_AT, direction: ASC }) {
      totalCount
      pageInfo { hasNextPage endCursor }
      nodes {
        number state ${TYPE_FIELD} milestone { title } labels(first: 100) { nodes { name } }
        created_at: createdAt updated_at: updatedAt closed_at: closedAt
        state_reason: stateReason author_association: authorAssociation
      }
    }
  }
}`;

const createdAt = (issue: unknown): number => Date.parse(time(at(issue, "created_at")) ?? "");

/** A repository's issues: through GraphQL where there is a token, as REST mixes in pull requests. */
export function issueLists(
  { client, isSignedIn, createdSince }: Session,
  api: string,
  repository: { owner: string; name: string; url: string },
): Pick<ProjectReader, "key" | "pages" | "countedPages" | "ticketIn"> {
  const { owner, name } = repository;
  let query = isSignedIn ? QUERY : null;

  async function graphPages(since: string | undefined, cursor: string | null): Promise<Page> {
    const reply = await client.read(
      `${api.replace(/\/v3$/, "")}/graphql`,
      {},
      { query, variables: { owner, name, since, cursor } },
    );
    const rows = client.rows(reply, "data", "repository", "issues", "nodes");
    const issues = at(reply.body, "data", "repository", "issues");
    const [hasNext, end] = ["hasNextPage", "endCursor"].map((key) => at(issues, "pageInfo", key));
    if (hasNext && !word(end)) throw incomplete(client, "it has more pages but names none");
    return {
      rows,
      total: count(at(issues, "totalCount")),
      bookmark: cursor ?? "",
      next: hasNext ? () => graphPages(since, word(end)) : null,
    };
  }

  function pagesAt(since: string | undefined, bookmark = ""): Promise<Page> {
    if (query) return graphPages(since, bookmark || null);
    const all = { state: "all", sort: "created", direction: "asc", since };
    return linkedPages(client, `${repository.url}/issues`, all, bookmark);
  }

  async function pages({ changedSince, after }: TicketQuery): Promise<Page> {
    // No list goes by creation, but an issue created since a time has also changed since then.
    const earliest = changedSince ?? createdSince;
    const since = earliest === undefined ? undefined : isoSecond(earliest);
    for (;;) {
      try {
        const marked = after?.bookmark && (await ifOffered(pagesAt(since, after.bookmark)));
        if (marked && createdAt(marked.rows[0]) <= Date.parse(after.last.created)) return marked;
        return await pagesAt(since);
      } catch (error) {
        if (!query || !(error instanceof Refusal) || error.status > 501) throw error;
        // An older server has no types of issue, and some gateways pass on only REST.
        const lacksTypes = query === QUERY && error.detail.includes("issueType");
        query = lacksTypes ? QUERY.replace(TYPE_FIELD, "") : null;
      }
    }
  }

  async function searchPages(q: string, size: number, page = 1): Promise<Page> {
    const search = { q, sort: "created", order: "asc", per_page: size, page };
    const reply = await client.read(`${api}/search/issues`, search);
    const rows = client.rows(reply, "items");
    const total = at(reply.body, "incomplete_results")
      ? null
      : count(at(reply.body, "total_count"));
    const hasMore = rows.length > 0 && page * size < (total ?? 0);
    return { rows, total, next: hasMore ? () => searchPages(q, size, page + 1) : null };
  }

  return {
    key: "number",
    pages,
    countedPages(since, size) {
      const created = since === undefined ? "" : ` created:>=${isoSecond(since)}`;
      return searchPages(`repo:${owner}/${name} is:issue${created}`, size);
    },
    ticketIn(row) {
      const isTooOld = createdAt(row) < (createdSince ?? 0);
      return at(row, "pull_request") || isTooOld ? null : fromIssue(row);
    },
  };
}

function fromIssue(issue: unknown): RawTicket {
  const lower = (key: string): string | undefined => word(at(issue, key))?.toLowerCase();
  const association = word(at(issue, "author_association"));
  return {
    id: at(issue, "number"),
    created: at(issue, "created_at"),
    updated: at(issue, "updated_at"),
    resolved: at(issue, "closed_at"),
    open: lower("state") !== "closed",
    type: at(issue, "type"),
    labels: at(issue, "labels", "nodes") ?? at(issue, "labels"),
    status: lower("state"),
    verdict: lower("state_reason"),
    fixVersions: at(issue, "milestone", "title"),
    fields: association ? { author_association: association } : {},
  };
}
