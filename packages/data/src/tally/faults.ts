import { dayOfIso, isoDate } from "../basics/calendar";
import { runningTotal } from "../basics/lists";
import type { Tally, TallyGroup } from "../basics/types";
import { assignVersions, finalReleases, narrowingVersions } from "../releases/assign-versions";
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
  return runningTotal(gaps).map((found, at) => ({ found, outcome: outcomes[at], wait: waits[at] }));
}

const OUTCOMES = [CLOSED, FIXED, OPEN, REJECTED];
/** More days than lie between any two dates. */
const WAITS = 2 ** 22;

/** A fault as one number, which sorts by its day, outcome and wait. A large export has too many for an object each. */
export function faultCode(found: number, outcome: string, wait = 0): number {
  return (4 * found + OUTCOMES.indexOf(outcome)) * WAITS + wait;
}

/** In one order whatever the export's, so that equal faults give an equal tally. */
export function packFaults(codes: number[]): Pick<TallyGroup, "gaps" | "outcomes" | "waits"> {
  const [gaps, waits]: number[][] = [[], []];
  const outcomes: string[] = [];
  const sorted = new Float64Array(codes).sort();
  for (let at = 0, before = 0; at < sorted.length; at++) {
    const kind = Math.floor(sorted[at] / WAITS);
    const found = kind >> 2;
    gaps.push(found - before);
    outcomes.push(OUTCOMES[kind & 3]);
    waits.push((sorted[at] - kind * WAITS) | 0);
    before = found;
  }
  return { gaps, outcomes: outcomes.join(""), waits };
}

/** The tally as it stood at the end of a day: later faults are gone, and later verdicts are not yet given. */
export function tallyAsOf(tally: Tally, day: number): Tally {
  const groups = tally.groups.flatMap((group) => {
    const faults = faultsOf(group)
      .filter(({ found }) => found <= day)
      .map(({ found, outcome, wait }) =>
        found + wait > day ? faultCode(found, OPEN) : faultCode(found, outcome, wait),
      );
    return faults.length > 0 ? [{ ...group, ...packFaults(faults) }] : [];
  });
  const end = isoDate(day);
  const cut = { ...tally, end, groups };
  const planned = new Set(assignVersions(cut).current?.rows);
  // With no version asked for, a stream is about its next release.
  const next = finalReleases(tally).find(({ date }) => date > end);
  if (next && narrowingVersions(tally.chosen).length === 0 && isStream(cut)) planned.add(next);
  return {
    ...cut,
    dates: tally.dates?.filter((row) => dayOfIso(row.date) <= day || planned.has(row)) ?? null,
  };
}

/** Names a group's severity for people: a blank is "unset", or "all" where no fault has one. */
export function severityNamer({ groups }: Tally): (severity: string) => string {
  const blank = groups.some(({ severity }) => severity !== "") ? "unset" : "all";
  return (severity) => severity || blank;
}
