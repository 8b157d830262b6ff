// This list imports no tracker's code, so that a program can show its help without loading any.

/** The trackers that can be pulled from. `jira` is both Cloud and Data Center. */
export type TrackerName = "github" | "gitlab" | "azure" | "bugzilla" | "jira" | "redmine";

/**
 * For a program's help: each tracker's name, its title and the variables that sign in to it. An
 * address is tried in this order, so those with the more telling paths come first.
 */
export const trackerList: readonly { name: TrackerName; title: string; signIn: string }[] = [
  {
    name: "github",
    title: "GitHub",
    signIn: "GH_TOKEN or GITHUB_TOKEN; your own server: GH_ENTERPRISE_TOKEN",
  },
  { name: "gitlab", title: "GitLab", signIn: "GITLAB_TOKEN; your own server: GITLAB_HOST too" },
  {
    name: "azure",
    title: "Azure DevOps",
    signIn: "AZURE_DEVOPS_EXT_PAT; your own server: AZURE_DEVOPS_HOST too",
  },
  { name: "bugzilla", title: "Bugzilla", signIn: "BUGZILLA_API_KEY" },
  { name: "jira", title: "Jira", signIn: "JIRA_API_TOKEN; Cloud: JIRA_EMAIL too" },
  { name: "redmine", title: "Redmine", signIn: "REDMINE_API_KEY" },
];
