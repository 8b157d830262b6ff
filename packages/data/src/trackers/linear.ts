import { isObject, type Tracker } from "./tracker";

/** Linear's CSV and its GraphQL API. It has no types, so labels mark the bugs. */
export const linear: Tracker = {
  name: "Linear",
  marks: [
    ["Cycle Number"],
    ["Triaged", "Completed"],
    ["Team", "Completed", "Canceled"],
    ["identifier", "priorityLabel|stateType"],
  ],
  likeness: [["createdAt", "identifier|priorityLabel"]],
  headers: {
    id: "identifier",
    resolved: "Completed|completedAt|Canceled|canceledAt",
    status: "stateType",
    priority: "priorityLabel",
    fixVersions: "Project Milestone",
  },
  open: "unstarted|started",
  // The API's number for no priority.
  unset: "0",
  priorities: { 1: "Urgent", 2: "High", 3: "Medium", 4: "Low" },
  labelsSay: ["type", "verdict", "severity"],
  caps: { json: [50, 250], other: [250, 2000] },
  howTo: {
    getAll: "Export the whole workspace from the settings, not one view.",
    getClosed:
      "Export the whole workspace from the settings, or show completed issues in the view.",
    getCreated: "Use Linear's own CSV export, which has Created.",
  },
  lift: ({ state, identifier }) =>
    identifier && isObject(state) ? { stateType: state.type } : undefined,
};
