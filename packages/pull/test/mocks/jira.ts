import { AUTHOR, EMAIL, iso, TITLE, TOKEN } from "./project";

const HOUR = 3_600_000;
/** Replies are an hour ahead of UTC. */
const stamp = (time) => `${iso(time + HOUR).slice(0, -1)}.000+0100`;

function toIssue(ticket, wanted = "") {
  const versions = ticket.version ? [{ name: ticket.version }] : [];
  const fields = {
    summary: TITLE,
    reporter: { displayName: AUTHOR, accountType: ticket.isCustomer ? "customer" : "atlassian" },
    created: stamp(ticket.created),
    updated: stamp(ticket.updated),
    resolutiondate: ticket.closed && stamp(ticket.closed),
    issuetype: { name: ticket.isBug ? "Bug" : "Story" },
    labels: ["ui"],
    priority: { name: "High" },
    resolution: ticket.closed && { name: ticket.isDuplicate ? "Duplicate" : "Fixed" },
    status: ticket.closed
      ? { name: "Closed", statusCategory: { key: "done" } }
      : { name: "To Do", statusCategory: { key: "new" } },
    versions,
    fixVersions: versions,
    components: ticket.component ? [{ name: ticket.component }] : [],
    customfield_6: ticket.target ? [{ name: ticket.target }] : null,
    customfield_1: { value: "S2" },
    customfield_2: TITLE,
    customfield_3: { value: ticket.finder ?? (ticket.isByUser ? "Customer" : "QA") },
    customfield_4: { value: ticket.id % 2 ? "11" : "12" },
    customfield_5: [{ name: "1.0" }],
  };
  const names = [...wanted.split(","), "summary", "reporter"].filter((name) => name in fields);
  return {
    id: String(9000 + ticket.id),
    key: `SHOP-${ticket.id}`,
    fields: Object.fromEntries(names.map((name) => [name, fields[name]])),
  };
}

/** JQL's times are in the user's zone, which is `zone` hours ahead of UTC. */
function matching(jql, { tickets, zone = 1 }) {
  if (!jql.startsWith('project = "SHOP"')) return null;
  return [...jql.matchAll(/(created|updated) >= "([\d-]+) (\d\d:\d\d)"/g)].reduce(
    (rest, [, field, day, clock]) =>
      rest.filter((ticket) => ticket[field] >= Date.parse(`${day}T${clock}Z`) - zone * HOUR),
    tickets,
  );
}

const NO_PROJECT = {
  status: 400,
  body: { errorMessages: ["The value does not exist for the field 'project'."], errors: {} },
};

const OWN_FIELDS = [
  { id: "summary", name: "Title", schema: { type: "string" } },
  { id: "reporter", name: "Reporter", schema: { type: "user" } },
  { id: "customfield_3", name: "Found by", schema: { type: "option" } },
  { id: "customfield_4", name: "Impact", schema: { type: "option" } },
  { id: "customfield_5", name: "Seen in", schema: { type: "array", items: "version" } },
];

function common(path, { versions, hasOwnFields }, deploymentType) {
  if (path === "/rest/api/2/serverInfo") return { body: { deploymentType } };
  if (path === "/rest/api/3/myself") return { body: { displayName: AUTHOR } };
  if (/^\/rest\/api\/[23]\/field$/.test(path))
    return {
      body: [
        { id: "customfield_2", name: "Severity", schema: { type: "string" } },
        { id: "customfield_1", name: "Severity", schema: { type: "option" } },
        {
          id: "customfield_6",
          name: "Target Version/s",
          schema: { type: "array", items: "version" },
        },
        ...(hasOwnFields ? OWN_FIELDS : []),
      ],
    };
  if (/^\/rest\/api\/[23]\/project\/SHOP\/versions$/.test(path))
    return {
      body: versions.map(({ name, date, isReleased }) => ({
        name,
        released: isReleased,
        ...(date && { releaseDate: date }),
      })),
    };
}

const shared = {
  tracker: "jira",
  isTicketPage: ({ path, query }) => path.includes("/search") && query.maxResults > 1,
  ticketsIn: (body) => body.issues,
};

export const jiraCloud = {
  ...shared,
  page: "/jira/software/c/projects/SHOP/boards/1",
  variables: { JIRA_API_TOKEN: TOKEN, JIRA_EMAIL: EMAIL },
  isSignedIn: ({ headers }) => headers.authorization === `Basic ${btoa(`${EMAIL}:${TOKEN}`)}`,
  // What an expired token gets.
  refusal: {
    headers: { "x-seraph-loginreason": "AUTHENTICATED_FAILED" },
    body: { issues: [], isLast: true },
  },
  answer({ path, query, body }, project) {
    if (/^\/rest\/api\/[23]\/search$/.test(path))
      return { status: 410, body: { errorMessages: ["The requested API has been removed."] } };
    if (path === "/rest/api/3/search/approximate-count")
      return { body: { count: matching(body.jql, project)?.length ?? 0 } };
    if (path !== "/rest/api/3/search/jql") return common(path, project, "Cloud");
    const rows = matching(query.jql, project) ?? [];
    const start = query.nextPageToken ? Number(atob(query.nextPageToken)) : 0;
    const end = start + Math.min(100, query.maxResults ?? 50);
    return {
      body: {
        issues: rows.slice(start, end).map((ticket) => toIssue(ticket, query.fields)),
        isLast: end >= rows.length,
        ...(end < rows.length && { nextPageToken: btoa(String(end)) }),
      },
    };
  },
};

export const jiraDataCenter = {
  ...shared,
  page: "/browse/SHOP-12",
  variables: { JIRA_API_TOKEN: TOKEN },
  isSignedIn: ({ headers }) => headers.authorization === `Bearer ${TOKEN}`,
  refusal: { headers: { "x-ausername": "anonymous" }, body: { issues: [], total: 0 } },
  answer({ path, query }, project) {
    if (path !== "/rest/api/2/search") return common(path, project, "Server");
    const { cap = 10_000, perPage = 100, pastCap = "empty" } = project;
    const rows = matching(query.jql, project);
    if (!rows) return NO_PROJECT;
    const [startAt, maxResults] = [Number(query.startAt ?? 0), Math.min(perPage, query.maxResults)];
    if (startAt + maxResults > cap && pastCap !== "empty")
      return { status: 500, body: { errorMessages: [pastCap] } };
    const issues = rows
      .slice(startAt, Math.min(cap, startAt + maxResults))
      .map((ticket) => toIssue(ticket, query.fields));
    return { body: { startAt, maxResults, total: rows.length, issues } };
  },
};
