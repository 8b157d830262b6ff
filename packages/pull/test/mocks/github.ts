import { AUTHOR, changedSince, createdSince, iso, linkedPage, TITLE, TOKEN } from "./project";

const toMilestone = ({ id, name, date, isReleased }) => ({
  id,
  title: name,
  description: TITLE,
  state: isReleased ? "closed" : "open",
  due_on: date && `${date}T08:00:00Z`,
  closed_at: isReleased ? "2025-09-01T10:00:00Z" : null,
});

const toIssue = (ticket) => ({
  id: 9000 + ticket.id,
  number: ticket.id,
  repository_url: "https://api.example.test/repos/acme/shop",
  title: TITLE,
  body: TITLE,
  author_association: ticket.isByUser ? "NONE" : "MEMBER",
  user: { login: AUTHOR },
  state: ticket.closed ? "closed" : "open",
  state_reason: ticket.closed ? (ticket.isDuplicate ? "duplicate" : "completed") : null,
  created_at: iso(ticket.created),
  updated_at: iso(ticket.updated),
  closed_at: ticket.closed && iso(ticket.closed),
  type: { name: ticket.isBug ? "Bug" : "Feature" },
  labels: [{ name: "ui", description: TITLE }],
  milestone: ticket.version && { title: ticket.version },
});

export const github = {
  tracker: "github",
  page: "/acme/shop/issues?q=is%3Aopen",
  variables: { GH_ENTERPRISE_TOKEN: TOKEN },
  isSignedIn: ({ headers }) => headers.authorization === `Bearer ${TOKEN}`,
  refusal: { status: 401, body: { message: "Bad credentials" } },
  isTicketPage: ({ path }) => path.endsWith("/shop/issues"),
  ticketsIn: (body) => body,
  answer({ path, url, query, headers }, { tickets, versions, published, ...project }) {
    if (!headers["user-agent"]) return { status: 403, body: { message: "No User-Agent" } };
    if (path === "/api/v3/repos/acme/shop")
      return { body: { full_name: "acme/shop", owner: { type: project.owner ?? "Organization" } } };
    if (path === "/api/v3/user/memberships/orgs/acme")
      return project.isWorkflowToken
        ? { status: 403, body: { message: "Resource not accessible by integration" } }
        : { body: { state: "active" } };
    const one = tickets.find(({ id }) => path === `/api/v3/repos/acme/shop/issues/${id}`);
    if (one) return { body: toIssue(one) };
    if (path === "/api/v3/search/issues" && query.q.startsWith("repo:acme/shop is:issue")) {
      const indexed = tickets.filter(({ isUnindexed }) => !isUnindexed);
      const rows = createdSince(indexed, query.q.split("created:>=")[1]);
      const items = linkedPage(url, rows).body.map(toIssue);
      return { body: { total_count: rows.length, incomplete_results: false, items } };
    }
    if (path === "/api/v3/repos/acme/shop/milestones")
      return linkedPage(
        url,
        versions.filter((each) => query.state === "all" || !each.isReleased).map(toMilestone),
      );
    if (path === "/api/v3/repos/acme/shop/releases") {
      if (query.page > 10) return { status: 422, body: { message: "Only the first 1000 results" } };
      return linkedPage(
        url,
        published.map(({ tag, date, isPrerelease = false }) => ({
          tag_name: tag,
          name: TITLE,
          draft: !date,
          prerelease: isPrerelease,
          published_at: date && `${date}T15:00:00Z`,
        })),
      );
    }
    if (path !== "/api/v3/repos/acme/shop/issues") return;
    const rows = changedSince(tickets, query.since)
      .filter(({ closed }) => query.state === "all" || !closed)
      .flatMap((ticket) => [
        toIssue(ticket),
        ...(ticket.id % 10 === 0
          ? [{ ...toIssue({ ...ticket, id: ticket.id + 1e6 }), pull_request: { url: null } }]
          : []),
      ]);
    // Deep pages can be reached only by the cursor in a link.
    if (query.page > 2 && !query.after) return { status: 422, body: { message: "Use a cursor" } };
    url.searchParams.set("after", "Y3Vyc29y");
    return linkedPage(url, rows);
  },
};

function toNode(ticket, query, { hidesDuplicates }) {
  const { id, title, body, user, labels, state, state_reason, ...issue } = toIssue(ticket);
  const nodes = labels.map(({ name }) => ({ name }));
  return {
    ...issue,
    ...(/(?<!\{ )title/.test(query) && { title }),
    labels: { nodes },
    state: state.toUpperCase(),
    state_reason:
      state_reason === "duplicate" && hidesDuplicates && !query.includes("enableDuplicate: true")
        ? "NOT_PLANNED"
        : (state_reason?.toUpperCase() ?? null),
  };
}

/** The same, with GraphQL. Its cursor is the last issue's number. */
export const githubGraph = {
  ...github,
  isTicketPage: (request) => request.body?.query?.includes("nodes") || github.isTicketPage(request),
  ticketsIn: (body) => body.data?.repository.issues.nodes ?? body,
  answer(request, project) {
    if (request.path !== "/api/graphql") return github.answer(request, project);
    const { query, variables } = request.body;
    if (project.lacksTypes && query.includes("issueType"))
      return { body: { errors: [{ message: "Field 'issueType' doesn't exist on type 'Issue'" }] } };
    if (project.lacksDuplicates && query.includes("enableDuplicate"))
      return { body: { errors: [{ message: "Field doesn't accept argument 'enableDuplicate'" }] } };
    const size = Number(/issues\(first: (\d+)/.exec(query)?.[1] ?? 0);
    const all = changedSince(project.tickets, variables.since);
    const rest = all.filter(({ id }) => id > Number(atob(variables.cursor ?? "")));
    const nodes = rest.slice(0, size).map((ticket) => toNode(ticket, query, project));
    const pageInfo = { hasNextPage: rest.length > size, endCursor: btoa(nodes.at(-1)?.number) };
    return {
      body: { data: { repository: { issues: { totalCount: all.length, pageInfo, nodes } } } },
    };
  },
};
