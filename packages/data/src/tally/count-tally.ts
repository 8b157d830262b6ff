import { dayOfIso, isoDate } from "../basics/calendar";
import type { CountHistory, Release, Tally } from "../basics/types";
import { type Assignment, assignVersions, type Line } from "../releases/assign-versions";
import { type Fault, FIXED, faultsOf, OPEN, REJECTED, withoutIdleGroups } from "./faults";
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

interface Group {
  severity: string;
  isByUser: boolean;
  faults: Fault[];
}

/** A tally's history by period, with its releases, severities and backlog. A stream has no faults by release. */
export function countTally(tally: Tally, asStream = isStream(tally)): Counted {
  const assignment = assignVersions(asStream ? { ...tally, chosen: [], dates: null } : tally);
  const { lines, current, isInQuestion } = assignment;
  const end = dayOfIso(tally.end);
  const since = tally.since === null ? null : dayOfIso(tally.since);
  const whole: Group[] = tally.groups.map((group) => ({
    ...group,
    faults: faultsOf(group).filter(({ outcome }) => outcome !== REJECTED),
  }));
  // Other releases are compared whole, so `since` narrows only the faults in question.
  const groups = whole.map((group, at) =>
    isInQuestion[at] && since !== null ? from(group, since) : group,
  );
  const own = groups.filter((_, at) => isInQuestion[at]);
  const days = Array.from(sortedDays(own));

  const isMarked = tally.hasFinders || whole.some((group) => group.isByUser && group.faults.length);
  const releaseOf = (line: Line, day: number): Release =>
    countRelease(
      line,
      day,
      line.groups.map((at) => groups[at]),
      isMarked,
    );
  const others = lines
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
  const byUsers = own.filter(({ isByUser }) => isByUser).flatMap(daysOf);
  const history: CountHistory = {
    time,
    faults: count(days),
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
  const severities = bySeverity(own.map((group) => from(group, start)));
  if (severities.length > 0)
    history.severities = severities.map(({ name, faults }) => ({ name, faults: faults.length }));
  const backlog = countBacklog(tally, whole, own, count);
  if (backlog) history.backlog = backlog;
  history.tally = asStream ? tally : withoutIdleGroups(tally);
  return {
    ...assignment,
    history,
    isStream: asStream,
    sizes: whole.map(({ faults }) => faults.length),
    thinStart: days.filter((day) => day < start),
  };
}

function from(group: Group, day: number): Group {
  return { ...group, faults: group.faults.filter(({ found }) => found >= day) };
}

function daysOf({ faults }: Group): number[] {
  return faults.map(({ found }) => found);
}

function sortedDays(groups: readonly Group[]): Int32Array {
  const days = new Int32Array(groups.reduce((sum, { faults }) => sum + faults.length, 0));
  let at = 0;
  for (const { faults } of groups) for (const { found } of faults) days[at++] = found;
  return days.sort();
}

/** In the groups' order. Empty where no fault has a severity. */
function bySeverity(groups: readonly Group[]): { name: string; faults: Fault[] }[] {
  const named = new Map<string, Fault[]>();
  for (const { severity, faults } of groups) {
    if (faults.length === 0) continue;
    const list = named.get(severity) ?? [];
    for (const fault of faults) list.push(fault);
    named.set(severity, list);
  }
  if (named.size === 1 && named.has("")) return [];
  return [...named].map(([name, faults]) => ({ name: name || "unset", faults }));
}

function countRelease(
  { name, rows }: Line,
  released: number,
  groups: readonly Group[],
  isMarked: boolean,
): Release {
  const [days, counts]: number[][] = [[], []];
  for (const day of sortedDays(groups)) {
    if (days.at(-1) === day - released) counts[counts.length - 1]++;
    else counts[days.push(day - released) - 1] = 1;
  }
  const byUsers = new Map(days.map((day) => [day, 0]));
  for (const day of groups.filter(({ isByUser }) => isByUser).flatMap(daysOf))
    byUsers.set(day - released, (byUsers.get(day - released) ?? 0) + 1);
  const date = isoDate(released);
  const firstPlanned = rows.find((row) => row.date === date && row.firstPlanned)?.firstPlanned;
  return {
    version: name,
    date,
    days,
    faults: counts,
    ...(isMarked && { byUsers: [...byUsers.values()] }),
    ...(firstPlanned && firstPlanned < date && { firstPlanned }),
    severities: bySeverity(groups).map(({ name, faults }) => {
      const before = faults.filter(({ found }) => found <= released).length;
      return { name, before, after: faults.length - before };
    }),
  };
}

/** A fault of the thin start counts here: old or not, it is open. */
function countBacklog(
  { hasStates, hasResolutionDates }: Tally,
  everyVersion: readonly Group[],
  groups: readonly Group[],
  count: (days: readonly number[]) => number[],
): CountHistory["backlog"] {
  const open = new Map<string, number>();
  const fixes: number[] = [];
  let hasUndated = false;
  for (const { severity, faults } of groups) {
    let left = open.get(severity) ?? 0;
    for (const { outcome, found, wait } of faults) {
      if (outcome === FIXED) fixes.push(found + wait);
      else if (outcome === OPEN) left++;
      else hasUndated = true;
    }
    if (faults.length > 0) open.set(severity, left);
  }
  // A column of resolution dates that nobody filled in does not mean that everything is open.
  const hasFix = ({ faults }: Group): boolean => faults.some(({ outcome }) => outcome === FIXED);
  if (!hasStates && !everyVersion.some(hasFix)) return undefined;
  const isSplit = [...open.keys()].some(Boolean);
  return {
    open: isSplit
      ? [...open].map(([name, faults]) => ({ name: name || "unset", faults }))
      : [{ name: "all", faults: open.get("") ?? 0 }],
    fixed: fixes.length > 0 || (hasResolutionDates && !hasUndated) ? count(fixes) : null,
  };
}
