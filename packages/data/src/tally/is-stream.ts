import { dayOfIso } from "../basics/calendar";
import { runningTotal, sum } from "../basics/lists";
import type { Tally, TallyGroup } from "../basics/types";
import { narrowingVersions } from "../releases/assign-versions";
import { endOfThinStart } from "./thin-start";

/** Under this share of faults with an affected version, no release can be followed by it. */
const ENOUGH = 0.2;
const LATELY = 182;
const YEAR = 365;

function daysOf(groups: readonly TallyGroup[]): number[] {
  return groups.flatMap(({ gaps }) => runningTotal(gaps));
}

/** The latest half year counts by itself too, for a team that has only begun to mark versions. */
function namesVersions({ groups, end, isByFixVersion }: Tally): boolean {
  const named = groups.filter(({ versions }) => versions.length > 0);
  if (isByFixVersion || named.length === 0) return false;
  const since = dayOfIso(end) - LATELY;
  const all = (list: TallyGroup[]): number => sum(list.map(({ gaps }) => gaps.length));
  const lately = (list: TallyGroup[]): number => daysOf(list).filter((day) => day > since).length;
  return all(named) >= ENOUGH * all(groups) || lately(named) > ENOUGH * lately(groups);
}

/** Whether the tickets are reports about whatever version is in use, and not one release's or one test phase's. */
export function isStream(tally: Tally): boolean {
  const { dates, since, end, groups } = tally;
  const asked = narrowingVersions(tally.chosen);
  if (asked.length > 1 || asked[0]?.trim() === "" || groups.length === 0) return false;
  if (namesVersions(tally)) return false;
  // A pull always holds its release dates, so a start after the latest of them is its way to name a test phase.
  if (dates)
    return (
      since === null || asked.length > 0 || dates.some(({ date }) => date >= since && date <= end)
    );
  if (since !== null) return false;
  const [days, last] = [Int32Array.from(daysOf(groups)).sort(), dayOfIso(end)];
  return last - endOfThinStart(days, last, last) > YEAR;
}

/** A part of a stream is one too, though it is young or happens to name versions. */
export function asStream(tally: Tally): Tally {
  if (isStream(tally)) return tally;
  const groups = tally.groups.map((group) => ({
    ...group,
    versions: [],
    ...(group.versions.length > 0 && { foundIn: group.versions }),
  }));
  return {
    ...tally,
    dates: tally.dates ?? [],
    groups: tally.isByFixVersion ? tally.groups : groups,
  };
}
