import { AUTHOR, changedSince, createdSince, iso, TITLE, TOKEN } from "./project";

const STATUSES = [
  { id: 1, name: "New", is_closed: false },
  { id: 5, name: "Closed", is_closed: true },
  { id: 6, name: "Rejected", is_closed: true },
];

/** The entries of a key/value list. Their ids collide with those of the versions. */
const ENTRIES = { 11: "Minor", 12: 'Major, "urgent"', 13: "4.0" };

/** Each custom field's name, kind and stored value. A test may add its own, as `project.fields`. */
function fieldsOf(ticket, { versions, fields = [] }) {
  const version = versions.find((each) => each.name === ticket.version);
  return [
    ["Affected version", "version", version ? String(version.id) : ""],
    ["Customer", "string", AUTHOR],
    ["Found by", "string", ticket.finder ?? (ticket.isByUser ? "Customer" : "QA")],
    ["Impact", "list", ticket.id % 2 ? "11" : "12"],
    ["Seen in", "version", ["11"]],
    ...fields,
  ].map(([name, kind, value], at) => ({ id: at + 1, name, kind, value }));
}

function toIssue(ticket, project) {
  const { id, name } = STATUSES[ticket.closed ? (ticket.isDuplicate ? 2 : 1) : 0];
  const version = project.versions.find((each) => each.name === ticket.version);
  return {
    id: ticket.id,
    project: { id: ticket.isInSubproject ? 2 : 1 },
    subject: TITLE,
    author: { name: AUTHOR },
    tracker: { name: ticket.isBug ? "Bug" : "Feature" },
    status: { id, name },
    priority: { name: "Normal" },
    ...(ticket.component && { category: { name: ticket.component } }),
    ...(version && { fixed_version: { id: version.id, name: version.name } }),
    custom_fields: fieldsOf(ticket, project).map(({ kind, ...field }) => field),
    created_on: iso(ticket.created),
    updated_on: iso(ticket.updated),
    // A reopened issue keeps the date on which it was closed.
    closed_on: iso(ticket.closed ?? ticket.created),
  };
}

/** The list of some issues with one field's column, as a page or as CSV. */
function listing(isPage, query, project) {
  const fieldIn = (ticket) =>
    fieldsOf(ticket, project).find(({ id }) => `cf_${id}` === query["c[]"]);
  const tickets = project.tickets.filter(({ id }) => query.issue_id.split(",").includes(`${id}`));
  const { name, kind } = fieldIn(tickets[0]);
  if (isPage) return { text: `<table><th class="${query["c[]"]} ${kind}">${name}</th></table>` };
  const labelOf = (value) =>
    ({
      enumeration: ENTRIES[value],
      version: project.versions.find(({ id }) => `${id}` === value)?.name,
      user: AUTHOR,
    })[kind] ?? value;
  const rows = tickets.map((ticket) => {
    const shown = [fieldIn(ticket).value].flat().map(labelOf).join(", ");
    return `${ticket.id},"${shown.replaceAll('"', '""')}"`;
  });
  return { text: `\uFEFF#,${name}\n${rows.join("\n")}\n` };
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
  answer({ path, query }, project) {
    const { versions } = project;
    const tickets = project.tickets.filter(
      ({ isInSubproject }) => !isInSubproject || query.subproject_id !== "!*",
    );
    if (path === "/custom_fields.json") return { status: 403, text: "" };
    if (/^\/issues\.(html|csv)$/.test(path)) return listing(path.endsWith("html"), query, project);
    if (path === "/users/current.json")
      return { body: { user: { login: AUTHOR, api_key: TOKEN } } };
    // It leaves out the fields that every project has.
    if (path === "/projects/shop.json") return { body: { project: { issue_custom_fields: [] } } };
    if (path === "/issue_statuses.json") return { body: { issue_statuses: STATUSES } };
    if (path === "/projects/shop/versions.json")
      return {
        body: {
          versions: versions.map(({ id, name, date, isReleased, owner = { id: 1 } }) => ({
            id,
            project: owner,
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
    const issues = rows.slice(offset, offset + limit).map((ticket) => toIssue(ticket, project));
    return { body: { issues, total_count: rows.length, offset, limit } };
  },
};
