import { azure } from "./azure";
import { bugzilla } from "./bugzilla";
import { github } from "./github";
import { gitlab } from "./gitlab";
import { jira } from "./jira";
import { redmine } from "./redmine";
import type { Tracker } from "./tracker";

/** Those with the more telling paths come first. */
const BY_NAME = { github, gitlab, azure, bugzilla, jira, redmine };

/** The trackers that can be pulled from. `jira` is both Cloud and Data Center. */
export type TrackerName = keyof typeof BY_NAME;

export const trackers: readonly (Tracker & { name: TrackerName })[] = Object.entries(BY_NAME).map(
  ([name, tracker]) => ({ ...tracker, name: name as TrackerName }),
);

/** For a program's help: each tracker's name, its title and the variables that sign in to it. */
export const trackerList: readonly { name: TrackerName; title: string; signIn: string }[] =
  trackers.map(({ name, title, signIn }) => ({ name, title, signIn }));
