import { AUTHOR, changedSince, createdSince, iso, TITLE, TOKEN } from "./project";

const STATUSES = [
  { id: 1, name: "New", is_closed: false },
  { id: 5, name: "Closed", is_closed: true },
  { id: 6, name: "Rejected", is_closed: true },
];

function toIssue(ticket, versions) {
  const { id, name } = STATUSES[ticket.closed ? (ticket.isDuplicate ? 2 : 1) : 0];
  const version = versions.find((each) => each.name === ticket.version);
  return {
    id: ticket.id,
    subject: TITLE,
    author: { name: AUTHOR },
    tracker: { name: ticket.isBug ? "Bug" : "Feature" },
    status: { id, name },
    priority: { name: "Normal" },
    ...(version && { fixed_version: { id: version.id, name: version.name } }),
    custom_fields: [
      { name: "Affected version", value: version ? String(version.id) : "" },
      { name: "Customer", value: AUTHOR },
      { name: "Found by", value: ticket.finder ?? (ticket.isByUser ? "Customer" : "QA") },
      { name: "Impact", value: ticket.id % 2 ? "11" : "12" },
      { name: "Seen in", value: ["11"] },
    ],
    created_on: iso(ticket.created),
    updated_on: iso(ticket.updated),
    // A reopened issue keeps the date on which it was closed.
    closed_on: iso(ticket.closed ?? ticket.created),
  };
}

export const redmine = {
  tracker: "redmine",
  page: "/projects/shop/issues?set_filter=1",
  variables: { REDMINE_API_KEY: TOKEN },
  // On a public project, a bad key is passed over everywhere but here.
  isSignedIn: ({ path, headers }) =>
    path !== "/users/current.json" || headers["x-redmine-api-key"] === TOKEN,
  refusal: { status: 401, text: "" },
  isTicketPage: ({ path, query }) =>
    path === "/issues.json" && query.limit > 1 && query.sort !== "id:desc",
  ticketsIn: (body) => body.issues,
  answer({ path, query }, { tickets, versions }) {
    if (path === "/users/current.json")
      return { body: { user: { login: AUTHOR, api_key: TOKEN } } };
    // It leaves out the fields that every project has.
    if (path === "/projects/shop.json") return { body: { project: { issue_custom_fields: [] } } };
    if (path === "/issue_statuses.json") return { body: { issue_statuses: STATUSES } };
    if (path === "/projects/shop/versions.json")
      return {
        body: {
          versions: versions.map(({ id, name, date, isReleased }) => ({
            id,
            name,
            due_date: date,
            status: isReleased ? "closed" : "open",
          })),
        },
      };
    if (path !== "/issues.json" || query.project_id !== "shop") return;
    const created = createdSince(tickets, query.created_on?.replace(">=", ""));
    const rows = changedSince(created, query.updated_on?.replace(">=", "")).filter(
      ({ closed }) => query.status_id === "*" || !closed,
    );
    const [offset, limit] = [Number(query.offset), Math.min(100, query.limit)];
    const issues = rows.slice(offset, offset + limit).map((ticket) => toIssue(ticket, versions));
    return { body: { issues, total_count: rows.length, offset, limit } };
  },
};
