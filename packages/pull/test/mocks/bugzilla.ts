import { AUTHOR, changedSince, createdSince, iso, TITLE, TOKEN } from "./project";

function toBug(ticket, wanted) {
  const bug = {
    id: ticket.id,
    summary: TITLE,
    creator: AUTHOR,
    creation_time: iso(ticket.created),
    last_change_time: iso(ticket.updated),
    cf_last_resolved: ticket.closed && iso(ticket.closed),
    is_open: !ticket.closed,
    keywords: ["regression"],
    severity: ticket.isBug ? "major" : "enhancement",
    priority: "---",
    status: ticket.closed ? "RESOLVED" : "CONFIRMED",
    resolution: ticket.closed ? (ticket.isDuplicate ? "DUPLICATE" : "FIXED") : "",
    version: ticket.version ?? "unspecified",
    target_milestone: ticket.version ?? "---",
    component: ticket.component ?? "---",
    target_release: [ticket.target ?? "---"],
  };
  return Object.fromEntries(Object.entries(bug).filter(([name]) => wanted.includes(name)));
}

export const bugzilla = {
  tracker: "bugzilla",
  page: "/buglist.cgi?product=Web%20Shop&resolution=---",
  variables: { BUGZILLA_API_KEY: TOKEN },
  isSignedIn: ({ path, query, headers }, { release = "5.2" }) =>
    path === "/rest/version" ||
    (release === "5.2" ? query.api_key : headers["x-bugzilla-api-key"]) === TOKEN,
  refusal: {
    status: 400,
    body: { error: true, code: 306, message: "The API key you specified is invalid." },
  },
  isTicketPage: ({ path, query }) => path === "/rest/bug" && query.include_fields !== "id",
  ticketsIn: (body) => body.bugs,
  answer({ path, query }, { tickets, release = "5.2" }) {
    if (path === "/rest/version") return { body: { version: release } };
    if (path !== "/rest/bug") return;
    const lowest = `${query.f1} ${query.o1}` === "bug_id greaterthaneq" ? Number(query.v1) : 0;
    const rows = createdSince(
      changedSince(tickets, query.last_change_time),
      query.creation_time,
    ).filter(({ id }) => query.product === "Web Shop" && id >= lowest);
    // The site's own limit shortens a page without a word.
    const [offset, limit] = [Number(query.offset), Math.min(100, query.limit)];
    const wanted = query.include_fields.split(",");
    return { body: { bugs: rows.slice(offset, offset + limit).map((bug) => toBug(bug, wanted)) } };
  },
};
