import { AUTHOR, changedSince, createdSince, iso, TITLE, TOKEN } from "./project";

const API = "/acme/Web%20Shop/_apis/wit";
const refuse = (message) => ({ status: 400, body: { message } });

function toWorkItem(ticket, wanted) {
  const fields = {
    "System.Title": TITLE,
    "System.CreatedBy": { displayName: AUTHOR },
    "System.CreatedDate": iso(ticket.created),
    "System.ChangedDate": iso(ticket.updated),
    "System.WorkItemType": ticket.isBug ? "Bug" : "Task",
    "System.State": ticket.closed ? "Shipped" : "Active",
    "System.Reason": ticket.closed ? "Verified" : "Approved",
    "System.Tags": "ui; cart",
    "System.IterationPath": `Web Shop${ticket.version ? `\\Releases\\${ticket.version}` : ""}`,
    "System.AreaPath": `Web Shop${ticket.component ? `\\${ticket.component}` : ""}`,
    "Custom.FoundBy": ticket.finder ?? (ticket.isByUser ? "Customer" : "QA"),
    "Custom.Impact": ticket.id % 2 ? "11" : "12",
    "Custom.SeenIn": "1.0",
    "Microsoft.VSTS.Common.Priority": 2,
    "Microsoft.VSTS.Common.Severity": "2 - High",
    ...(ticket.version && { "Microsoft.VSTS.Build.FoundIn": ticket.version }),
    ...(ticket.closed && {
      "Microsoft.VSTS.Common.ClosedDate": iso(ticket.closed),
      "Microsoft.VSTS.Common.ResolvedReason": ticket.isDuplicate ? "Duplicate" : "Fixed",
    }),
  };
  return {
    id: ticket.id,
    fields: Object.fromEntries(Object.entries(fields).filter(([name]) => wanted.includes(name))),
  };
}

function search(wiql, query, { tickets, cap = 20_000, ignoresTop }) {
  if (!wiql.includes("[System.TeamProject] = @project")) return refuse("It spans all projects.");
  const since = /ChangedDate\] >= '(.*?)'/.exec(wiql)?.[1];
  if (since && query.timePrecision !== "true") return refuse("You cannot supply a time.");
  const [low, high] = [/Id\] > (\d+)/.exec(wiql)?.[1], /Id\] <= (\d+)/.exec(wiql)?.[1]];
  const rows = createdSince(
    changedSince(tickets, since),
    /CreatedDate\] >= '(.*?)'/.exec(wiql)?.[1],
  )
    .filter(({ id }) => !(id <= low || id > high))
    .slice(0, ignoresTop ? undefined : query.$top);
  if (rows.length >= cap) return refuse(`VS402337: The number of work items exceeds ${cap}.`);
  return { body: { workItems: rows.map(({ id }) => ({ id })) } };
}

export const azure = {
  tracker: "azure",
  page: "/acme/Web%20Shop/_workitems/edit/12/",
  variables: { AZURE_DEVOPS_EXT_PAT: TOKEN },
  isSignedIn: ({ headers }) => headers.authorization === `Basic ${btoa(`:${TOKEN}`)}`,
  refusal: { status: 203, text: "<html><title>Azure DevOps Services | Sign In</title></html>" },
  isTicketPage: ({ path }) => path.endsWith("/workitemsbatch"),
  ticketsIn: (body) => body.value,
  answer({ path, query, body }, project) {
    if (!(query["api-version"] <= (project.apiVersion ?? 7.1)))
      return refuse("The requested REST API version is out of range for this server.");
    if (path === `${API}/wiql`) return search(body.query, query, project);
    if (path === `${API}/fields`) {
      const value = [
        { referenceName: "System.Title", name: "Title" },
        { referenceName: "System.CreatedBy", name: "Reporter", isIdentity: true },
        { referenceName: "Custom.FoundBy", name: "Found by" },
        { referenceName: "Custom.Impact", name: "Impact" },
        { referenceName: "Custom.SeenIn", name: "Seen in" },
      ];
      return { body: { value } };
    }
    if (path === `${API}/workitemtypes`) {
      const states = [
        { name: "Active", category: "InProgress" },
        { name: "Shipped", category: "Completed" },
      ];
      return { body: { value: ["Bug", "Task"].map((name) => ({ name, states })) } };
    }
    if (path === `${API}/classificationnodes/iterations`) {
      const children = project.versions.map(({ name, date }) => ({
        name,
        ...(date && { attributes: { finishDate: `${date}T00:00:00Z` } }),
      }));
      return {
        body: {
          name: "Web Shop",
          children: query.$depth > 1 ? [{ name: "Releases", children }] : [],
        },
      };
    }
    if (path !== `${API}/workitemsbatch`) return;
    if (body.ids.length > 200) return refuse("VS403474: You requested too many work items.");
    if (body.fields.includes(project.unknownField))
      return refuse(`TF51535: Cannot find field ${project.unknownField}.`);
    const byId = new Map(project.tickets.map((ticket) => [ticket.id, ticket]));
    const value = body.ids.map((id) =>
      byId.has(id) ? toWorkItem(byId.get(id), body.fields) : null,
    );
    return { body: { count: value.length, value } };
  },
};
