import { isObject, type Tracker } from "./tracker";

/** GitLab's CSV, and its REST and GraphQL APIs. */
export const gitlab: Tracker = {
  name: "GitLab",
  marks: [
    ["iid|web_url|Author Username"],
    ["Created At (UTC)", "Title|Labels"],
    ["issue_type", "created_at", "labels", "confidential"],
  ],
  headers: {
    id: "iid|Issue ID",
    foundBy: "service_desk",
    duplicateOf: "closed_as_duplicate_of",
    url: "web_url|URL",
  },
  lacks: ["foundBy"],
  users: "yes",
  link: (project, id) => `${project}/-/issues/${id}`,
  emptyTypes: "Issue|Incident",
  labelsSay: ["type", "verdict", "severity"],
  caps: { json: [20, 100] },
  howTo: {
    getAll: "Fetch every page, or use shipwhen pull.",
    getClosed: "Choose All in the issue list before you export.",
    getCreated: "Export the issue list as CSV, which has Created At.",
  },
  lift: ({ _links }) =>
    isObject(_links) ? { closed_as_duplicate_of: _links.closed_as_duplicate_of } : undefined,
};
