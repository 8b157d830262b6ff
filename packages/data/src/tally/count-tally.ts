import { dayOfIso, isoDate } from "../basics/calendar";
import { sum, totalsBy } from "../basics/lists";
import type { CountHistory, Release, Tally, TallyGroup } from "../basics/types";
import { type Assignment, assignVersions, type Line } from "../releases/assign-versions";
import { isCovered } from "./coverage";
import { FIXED, OPEN, REJECTED } from "./faults";
import { isStream } from "./is-stream";
import { periodsBetween, startOfPeriod } from "./periods";
import { endOfThinStart } from "./thin-start";

export interface Counted extends Assignment {
  history: CountHistory;
  /** How many faults each group holds, less those rejected. */
  sizes: number[];
  isStream: boolean;
  /** The days of the faults that were cut as a thin start, rising. */
  thinStart: number[];
}

/** A group's faults from some day on, less those rejected. */
interface Group extends Pick<TallyGroup, "severity" | "isByUser"> {
  /** The days on which they were found. */
  days: number[];
  /** The days on which some were fixed. */
  fixes: number[];
  open: number;
}

/** A tally's history by period, with its releases, severities and backlog. A stream has no faults by release. */
export function countTally(tally: Tally, asStream = isStream(tally)): Counted {
  const assignment = asStream
    ? { lines: [], current: null, isInQuestion: tally.groups.map(() => true) }
    : assignVersions(tally);
  const { lines, current, isInQuestion } = assignment;
  const end = dayOfIso(tally.end);
  const since = tally.since === null ? null : dayOfIso(tally.since);
  const whole = tally.groups.map((group) => unpack(group));
  // Other releases are compared whole, so `since` narrows only the faults in question.
  const groups = whole.map((group, at) =>
    isInQuestion[at] && since !== null ? unpack(tally.groups[at], since) : group,
  );
  const own = groups.filter((_, at) => isInQuestion[at]);
  const days = sortedDays(own);

  const isMarked = tally.hasFinders || whole.some((group) => group.isByUser && group.days.length);
  const releaseOf = (line: Line, day: number): Release => countRelease(line, day, groups, isMarked);
  const others = lines
    .filter((line) => isCovered(line, lines, tally))
    .flatMap((line) => (line !== current && line.day !== null ? [releaseOf(line, line.day)] : []))
    .filter((release) => release.days.length > 0);
  const released = current?.day ?? null;

  // With no fault yet, the version has been quiet since the release before it.
  const first =
    days.length > 0
      ? endOfThinStart(days, end, released ?? end)
      : Math.min(dayOfIso(others.at(-1)?.date ?? tally.end), released ?? end);
  const start = since ?? startOfPeriod(tally.period, first);
  const { calendar, time, count } = periodsBetween(tally.period, Math.min(start, end), end);
  const byUsers = own.filter((group) => group.isByUser && group.days.length > 0).map(daysOf);
  const history: CountHistory = {
    time,
    faults: count(own.map(daysOf)),
    effort: null,
    userFaults: tally.hasFinders || byUsers.length > 0 ? count(byUsers) : null,
    unit: tally.period,
    calendar,
  };
  if (tally.dates && !asStream)
    history.releases = {
      current: current && released !== null ? releaseOf(current, released) : null,
      others,
    };
  const severities = bySeverity(
    own.filter((group) => group.days.some((day) => day >= start)),
    start - 1,
  );
  if (severities.length > 0)
    history.severities = severities.map(({ name, after }) => ({ name, faults: after }));
  const backlog = countBacklog(tally, whole, own, count);
  if (backlog) history.backlog = backlog;
  history.tally = tally;
  return {
    ...assignment,
    history,
    isStream: asStream,
    sizes: whole.map((group) => group.days.length),
    thinStart: days[0] < start ? Array.from(days.filter((day) => day < start)) : [],
  };
}

function unpack(
  { severity, isByUser, gaps, outcomes, waits }: TallyGroup,
  since = -Infinity,
): Group {
  const group: Group = { severity, isByUser, days: [], fixes: [], open: 0 };
  for (let at = 0, found = 0; at < gaps.length; at++) {
    found += gaps[at];
    if (found < since || outcomes[at] === REJECTED) continue;
    group.days.push(found);
    if (outcomes[at] === FIXED) group.fixes.push(found + waits[at]);
    else if (outcomes[at] === OPEN) group.open++;
  }
  return group;
}

function daysOf({ days }: Group): number[] {
  return days;
}

function sortedDays(groups: readonly Group[]): Int32Array {
  const all = new Int32Array(sum(groups.map(({ days }) => days.length)));
  let at = 0;
  for (const { days } of groups) {
    all.set(days, at);
    at += days.length;
  }
  return all.sort();
}

/** The faults up to a day and after it, in the groups' order. Empty where no fault has a severity. */
function bySeverity(groups: readonly Group[], day: number): Release["severities"] {
  const named = new Map<string, Release["severities"][number]>();
  for (const { severity, days } of groups) {
    if (days.length === 0) continue;
    const row = named.get(severity) ?? { name: severity || "unset", before: 0, after: 0 };
    const before = days.reduce((sum, found) => sum + Number(found <= day), 0);
    row.before += before;
    row.after += days.length - before;
    named.set(severity, row);
  }
  return named.size === 1 && named.has("") ? [] : [...named.values()];
}

function countRelease(
  { name, rows, groups: places }: Line,
  released: number,
  everyVersion: readonly Group[],
  isMarked: boolean,
): Release {
  const groups = places.map((at) => everyVersion[at]);
  const perDay = (some: readonly Group[]) => totalsBy(sortedDays(some), (day) => day - released);
  const [all, byUsers] = [perDay(groups), perDay(groups.filter(({ isByUser }) => isByUser))];
  const days = [...all.keys()];
  const date = isoDate(released);
  const firstPlanned = rows.find((row) => row.date === date && row.firstPlanned)?.firstPlanned;
  return {
    version: name,
    date,
    days,
    faults: [...all.values()],
    ...(isMarked && { byUsers: days.map((day) => byUsers.get(day) ?? 0) }),
    ...(firstPlanned && firstPlanned < date && { firstPlanned }),
    severities: bySeverity(groups, released),
  };
}

/** A fault of the thin start counts here: old or not, it is open. */
function countBacklog(
  { hasStates, hasResolutionDates }: Tally,
  everyVersion: readonly Group[],
  groups: readonly Group[],
  count: (lists: readonly number[][]) => number[],
): CountHistory["backlog"] {
  const open = new Map<string, number>();
  for (const group of groups)
    if (group.days.length > 0)
      open.set(group.severity, (open.get(group.severity) ?? 0) + group.open);
  const fixes = groups.map((group) => group.fixes).filter((days) => days.length > 0);
  const hasUndated = groups.some((group) => group.open + group.fixes.length < group.days.length);
  // A column of resolution dates that nobody filled in does not mean that everything is open.
  if (!hasStates && !everyVersion.some((group) => group.fixes.length > 0)) return undefined;
  const isSplit = [...open.keys()].some(Boolean);
  return {
    open: isSplit
      ? [...open].map(([name, faults]) => ({ name: name || "unset", faults }))
      : [{ name: "all", faults: open.get("") ?? 0 }],
    fixed: fixes.length > 0 || (hasResolutionDates && !hasUndated) ? count(fixes) : null,
  };
}
