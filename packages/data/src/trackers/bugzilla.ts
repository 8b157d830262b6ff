import type { Tracker } from "./tracker";

/** Bugzilla's CSV, with either style of header, its XML and its REST API. */
export const bugzilla: Tracker = {
  name: "Bugzilla",
  marks: [
    ["short_desc|opendate|creation_ts|changeddate|op_sys|target_milestone"],
    ["Bug ID", "Opened|Changed"],
    ["creation_time", "last_change_time|is_open|product|component"],
  ],
  headers: {
    created: "opendate|Opened|creation_time|creation_ts",
    resolved: "cf_last_resolved|Last Resolved",
    title: "short_desc|short_short_desc",
    affects: "Version",
    fixVersions: "Target Milestone",
    isOpen: "is_open",
    changed: "changeddate|delta_ts|last_change_time",
  },
  // Keywords are topics: "good-first-bug" on one ticket says nothing of the others.
  holdsOnlyFaults: true,
  link: (project, id) => project.replace(/buglist\.cgi.*/, `show_bug.cgi?id=${id}`),
  caps: { json: [1000, 10_000], other: [500, 1000, 10_000] },
  howTo: {
    getAll: "Add limit=0 to the search's address, or use shipwhen pull.",
    getClosed: "Clear the Resolution and Status boxes in the advanced search.",
    getCreated: 'Choose Change Columns and add "Opened", which is not there by default.',
  },
};
