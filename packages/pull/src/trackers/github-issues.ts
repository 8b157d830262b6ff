import { InputError } from "@shipwhen/data";
import { at, count, isoSecond, time, word } from "../basics/values";
import { ifOffered, unless } from "../http/refusal";
import { BREAK, type Page } from "../paging/collect";
import { linkedPages } from "../paging/linked-pages";
import { openGraph } from "./github-graph";
import { ASSOCIATION } from "./github-members";
import type { ProjectReader, RawTicket, Session, TicketQuery } from "./tracker";

const createdAt = (issue: unknown): number => Date.parse(time(at(issue, "created_at")) ?? "");

/** A repository's issues: through GraphQL where there is a token, as REST mixes in pull requests. */
export function issueLists(
  session: Session,
  api: string,
  repository: { owner: string; name: string; url: string; hasAssociation: boolean },
): Omit<ProjectReader, "holds" | "versions"> {
  const { client, isSignedIn, createdSince } = session;
  const { owner, name } = repository;
  const graphUrl = `${api.replace(/\/v3$/, "")}/graphql`;
  let graph = isSignedIn ? openGraph(session, graphUrl, { owner, name }) : null;

  /** Some gateways pass on only REST, and GraphQL may fail at any page. The list then goes on by REST. */
  function leaveGraph(error: unknown): Page {
    if (!graph || !(error instanceof InputError)) throw error;
    graph = null;
    return BREAK;
  }
  function orRest(page: Page): Page {
    const { next } = page;
    return next ? { ...page, next: () => next().then(orRest, leaveGraph) } : page;
  }

  async function pagesAt(earliest: number | undefined, bookmark = ""): Promise<Page> {
    const since = earliest ? isoSecond(earliest) : undefined;
    if (graph) return orRest(await graph.pages(since, bookmark || null));
    const all = { state: "all", sort: "created", direction: "asc", since };
    return linkedPages(client, `${repository.url}/issues`, all, bookmark);
  }

  async function pages(query: TicketQuery): Promise<Page> {
    // No list goes by creation, but an issue created since a time has also changed since then.
    const { changedSince: earliest = createdSince, after } = query;
    const last = after ? Date.parse(after.last.created) : 0;
    // REST's bookmarks are parameters, and GraphQL's are bare cursors.
    const isOurs = after?.bookmark && /^(page|after)=/.test(after.bookmark) === !graph;
    try {
      const marked = isOurs && (await ifOffered(pagesAt(earliest, after.bookmark)));
      if (marked && createdAt(marked.rows[0]) <= last) return marked;
      return await pagesAt(Math.max(earliest ?? 0, last));
    } catch (error) {
      leaveGraph(error);
      return pages(query);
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
    exactCount: async () => (graph && !createdSince && (await ifOffered(graph.total()))) || null,
    async exists(id) {
      const url = `${repository.url}/issues/${encodeURIComponent(id)}`;
      const issue = (await unless([404, 410], client.read(url)))?.body;
      // An issue that was transferred answers from its new repository.
      const home = word(at(issue, "repository_url"))?.toLowerCase();
      const isHere = home?.endsWith(`/${owner}/${name}`.toLowerCase()) ?? true;
      return isHere && word(at(issue, "number")) === id;
    },
    ticketIn(row) {
      const isTooOld = createdAt(row) < (createdSince ?? 0);
      return at(row, "pull_request") || isTooOld ? null : fromIssue(row, repository.hasAssociation);
    },
  };
}

function fromIssue(issue: unknown, hasAssociation: boolean): RawTicket {
  const lower = (key: string): string | undefined => word(at(issue, key))?.toLowerCase();
  const association = hasAssociation && word(at(issue, ASSOCIATION));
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
    title: at(issue, "title"),
    fields: association ? { [ASSOCIATION]: association } : {},
  };
}
