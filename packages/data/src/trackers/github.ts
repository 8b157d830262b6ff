import type { Tracker } from "./tracker";

/** `gh issue list --json`, and GitHub's REST and GraphQL APIs. */
export const github: Tracker = {
  name: "GitHub",
  marks: [
    ["stateReason|state_reason|html_url|pull_request|isPullRequest"],
    ["createdAt", "number"],
  ],
  likeness: [["createdAt", "url"]],
  headers: {
    id: "number",
    foundBy: "author_association",
    // An issue closed as not planned is one that won't be fixed, so it stays a fault.
    verdict: "stateReason",
    pullRequest: "pull_request|isPullRequest",
    url: "html_url|url",
  },
  lacks: ["foundBy"],
  users: "NONE|CONTRIBUTOR|FIRST_TIME_CONTRIBUTOR|FIRST_TIMER",
  marksMembers: true,
  link: (project, id) => `${project}/issues/${id}`,
  emptyTypes: "Issue",
  labelsSay: ["type", "verdict", "severity"],
  caps: { json: [30, 50, 100, 1000], other: [30, 1000] },
  howTo: {
    getAll:
      "With gh, raise the limit to 100000. With the API, fetch every page, or use shipwhen pull.",
    getClosed: "With gh, ask for the state all. With the API, use state=all.",
    getCreated: "Add the field createdAt.",
  },
  lift: ({ __typename }) => (__typename === "PullRequest" ? { isPullRequest: true } : undefined),
};
