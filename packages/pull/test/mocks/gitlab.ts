import {
  AUTHOR,
  changedSince,
  createdSince,
  EMAIL,
  iso,
  linkedPage,
  TITLE,
  TOKEN,
} from "./project";

const API = "/api/v4/projects/acme%2Fweb%2Fshop";
const stamp = (time) => new Date(time).toISOString();

const toMilestone = ({ id, name, date, isReleased }) => ({
  id,
  title: name,
  state: isReleased ? "closed" : "active",
  due_date: date,
});

const toIssue = (ticket, versions) => ({
  id: 9000 + ticket.id,
  iid: ticket.id,
  title: TITLE,
  author: { username: AUTHOR },
  state: ticket.closed ? "closed" : "opened",
  created_at: stamp(ticket.created),
  updated_at: stamp(ticket.updated),
  closed_at: ticket.closed && stamp(ticket.closed),
  issue_type: "issue",
  severity: "UNKNOWN",
  labels: [ticket.isBug ? "type::bug" : "type::feature"],
  milestone: ticket.version && toMilestone(versions.find(({ name }) => name === ticket.version)),
  ...(ticket.isByUser && { service_desk_reply_to: EMAIL }),
  _links: { closed_as_duplicate_of: ticket.isDuplicate ? `${API}/issues/1` : null },
});

export const gitlab = {
  tracker: "gitlab",
  page: "/acme/web/shop/-/issues/?sort=created_date",
  variables: { GITLAB_TOKEN: TOKEN },
  isSignedIn: ({ headers }) => headers["private-token"] === TOKEN,
  refusal: { status: 401, body: { message: "401 Unauthorized" } },
  isTicketPage: ({ path, query }) => path.endsWith("/issues") && query.per_page > 1,
  ticketsIn: (body) => body,
  answer(
    { path, url, query, headers },
    { tickets, versions, published, cap = 50_000, mostCounted = 10_000 },
  ) {
    if (path === `${API}/milestones`)
      return headers["private-token"] ? linkedPage(url, versions.map(toMilestone)) : gitlab.refusal;
    if (path === `${API}/releases`)
      return linkedPage(
        url,
        published.map(({ tag, date }) => ({
          tag_name: tag,
          released_at: date && iso(Date.parse(date)),
          upcoming_release: false,
        })),
      );
    if (path === `${API}/issues_statistics`)
      return {
        body: {
          statistics: { counts: { all: createdSince(tickets, query.created_after).length } },
        },
      };
    if (path !== `${API}/issues`) return;
    if ((query.page ?? 1) * query.per_page > cap)
      return {
        status: 405,
        body: { error: `Offset pagination has a maximum allowed offset of ${cap}` },
      };
    const rows = createdSince(
      changedSince(tickets, query.updated_after),
      query.created_after,
    ).filter(({ version }) => !query.milestone || version === query.milestone);
    const page = Number(query.page ?? 1);
    const reply = linkedPage(url, query.sort === "asc" ? rows : rows.toReversed(), {
      ...(rows.length <= mostCounted && { "x-total": rows.length }),
      "x-next-page": page * query.per_page < rows.length ? page + 1 : "",
    });
    return { ...reply, body: reply.body.map((ticket) => toIssue(ticket, versions)) };
  },
};
