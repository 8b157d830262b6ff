import type { Language } from "./vocabulary";

/** "Found", "Found on", "Found date" and "Date found", for each verb. */
function dated(verbs: string): string {
  return verbs
    .split("|")
    .flatMap((verb) => [
      `${verb} at`,
      `${verb} on`,
      `${verb} date`,
      `${verb} time`,
      `${verb} on date`,
      `${verb} date time`,
      `date ${verb}`,
      `date of ${verb}`,
      `date time ${verb}`,
    ])
    .join("|");
}

export const english: Language = {
  date: "Date",
  headers: {
    created: `Created|Created UTC|Created At UTC|Opened|Submitted|Reported|Raised|Logged|${dated(
      "created|create|creation|opened|open|opening|reported|report|reporting|found|submitted|submit|submission|raised|raise|logged|log|detected|detection|discovered|discovery|identified|entered|entry|filed|observed",
    )}`,
    resolved: `Resolved|Closed|${dated("resolved|resolve|resolution|closed|close|closing|closure|fixed|fix|completed|completion")}`,
    id: "ID|ID#|#|Key|IID|Number|No|Nr|Num|Ticket|Ref|Reference|S.No|Sr. No|Sl. No",
    title: "Summary|Title|Subject|Description|Short description|Headline|Synopsis",
    component: "Component|Components|Component/s|Module|Subsystem|Area|Functional area",
    type: "Type|Kind|Tracker|Issue type|Work item type|Work type|Type of defect|Type of bug",
    labels: "Label|Labels|Tag|Tags|Keywords",
    verdict:
      "Resolution|Reason|Disposition|Verdict|Closed reason|Close reason|Resolved reason|Resolution type|Resolution status",
    status: "Status|State|Current status",
    severity: "Severity|Severity level|Criticality",
    priority: "Priority|Priority level",
    affects:
      "Version|Versions|Affects version|Affects versions|Affected version|Affected versions|Affected release|Found in|Found in version|Found in release|Found in build|Version found|Detected in version|Detected in release|Reported in version|Product version|App version|Software version|Release|Release version",
    fixVersions:
      "Fix version|Fix versions|Fixed version|Fixed in|Fixed in version|Target version|Target versions|Target release|Target releases|Target milestone|Milestone|Milestones|Planned version|Planned release",
    link: "Permalink|Web URL|URL|Link",
    foundBy: "Found by|Finder|Detected by|Discovered by|Reporter type|Source|Origin",
    changed: `Updated|Updated At UTC|Changed|Modified|Last update|Last updated|Last modified|${dated("updated|changed|modified")}`,
  },
  faultTypes: "Bug|Bugs|Defect|Defects|Fault|Error",
  requests:
    "Enhancement|Feature|New feature|Feature request|Change request|Improvement|Suggestion|Story|User story|Epic|Task|Sub-task|Question",
  rejected:
    "Duplicate|Duplicated|Dup|Invalid|Not a bug|Not bug|Not a defect|Not a problem|Not an issue|Cannot reproduce|Can't reproduce|Could not reproduce|Unable to reproduce|Not able to reproduce|Not reproducible|Non-reproducible|Unreproducible|Irreproducible|No repro|Not repro|Works for me|As designed|By design|Works as designed|Working as designed|Works as intended|Working as intended|Works as expected|Rejected|Removed",
  open: "Open|Opened|New|To do|Backlog|Active|Assigned|Confirmed|Unconfirmed|Acknowledged|Accepted|In progress|Reopened|Reopen|Feedback|Triage|In review|Blocked|On hold|Pending|Deferred|Investigating|Selected for development|Patch available|Not fixed|Unresolved",
  closed:
    "Closed|Close|Done|Resolved|Fixed|Verified|Complete|Completed|Released|Canceled|Cancelled|Won't fix|Won't do|Obsolete",
  unset:
    "None|N/A|NaN|NaT|Null|Unset|Unknown|Unspecified|Undefined|Unresolved|TBD|No priority|No milestone|Not set",
  negations: "No|Not|Without|Undecided|Undetermined|Unassigned|Unversioned",
  users: "User|Users|End user|End users|Customer|Customers|Client|Clients|External|Field",
  severities: {
    blocker: "Blocker|Block|Blocking|Showstopper|Immediate|Fatal|Catastrophic|Emergency",
    critical: "Critical|Highest|Urgent|Crash",
    severe: "Very high|Severe|Serious",
    major: "Major|High|Important",
    normal: "Normal|Medium|Moderate|Average|Med",
    minor: "Minor|Low",
    tweak: "Tweak|Very low|Cosmetic",
    text: "Text",
    trivial: "Trivial|Lowest",
  },
};
