import { dayOfIso, isoDate } from "../basics/calendar";
import type { Tally, TallyGroup } from "../basics/types";
import { assignVersions, narrowingVersions } from "../releases/assign-versions";
import { isPreview, parseVersion } from "../releases/version-name";
import { isStream } from "./is-stream";

export const OPEN = "o";
export const FIXED = "f";
/** Closed, on a day that the export does not give. */
export const CLOSED = "c";
export const REJECTED = "r";

/** One fault of a group. */
export interface Fault {
  found: number;
  outcome: string;
  /** The days until it was fixed or rejected. */
  wait: number;
}

export function faultsOf({ gaps, outcomes, waits }: TallyGroup): Fault[] {
  let found = 0;
  return gaps.map((gap, at) => {
    found += gap;
    return { found, outcome: outcomes[at], wait: waits[at] };
  });
}

/** In one order whatever the export's, so that equal faults give an equal tally. */
export function packFaults(faults: Fault[]): Pick<TallyGroup, "gaps" | "outcomes" | "waits"> {
  faults.sort(
    (a, b) =>
      a.found - b.found || a.outcome.charCodeAt(0) - b.outcome.charCodeAt(0) || a.wait - b.wait,
  );
  return {
    gaps: faults.map(({ found }, at) => found - (at > 0 ? faults[at - 1].found : 0)),
    outcomes: faults.map(({ outcome }) => outcome).join(""),
    waits: faults.map(({ wait }) => wait),
  };
}

/** The tally as it stood at the end of a day: later faults are gone, and later verdicts are not yet given. */
export function tallyAsOf(tally: Tally, day: number): Tally {
  const groups = tally.groups.flatMap((group) => {
    const faults = faultsOf(group)
      .filter(({ found }) => found <= day)
      .map((fault) =>
        fault.found + fault.wait > day ? { ...fault, outcome: OPEN, wait: 0 } : fault,
      );
    return faults.length > 0 ? [{ ...group, ...packFaults(faults) }] : [];
  });
  const end = isoDate(day);
  const cut = { ...tally, end, groups };
  const planned = new Set(assignVersions(cut).current?.rows);
  // With no version asked for, a stream is about its next release.
  const next = tally.dates?.find((row) => row.date > end && !isPreview(parseVersion(row.version)));
  if (next && narrowingVersions(tally.chosen).length === 0 && isStream(cut)) planned.add(next);
  return {
    ...cut,
    dates: tally.dates?.filter((row) => dayOfIso(row.date) <= day || planned.has(row)) ?? null,
  };
}

/** Without release dates, other versions' faults serve no answer, and a shared link does without them. */
export function withoutIdleGroups(tally: Tally): Tally {
  if (tally.dates || narrowingVersions(tally.chosen).length === 0) return tally;
  const { isInQuestion } = assignVersions(tally);
  return { ...tally, groups: tally.groups.filter((_, at) => isInQuestion[at]) };
}
