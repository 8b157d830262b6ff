import { sum } from "../basics/lists";
import { type Place, stretched } from "./release-prior";

/** One release's faults by day. Days count from its release: day 0 is that day, and ends at time 0. */
export interface ReleaseFaults {
  /** The days on which faults were reported. */
  days: readonly number[];
  /** The faults reported on each of them. */
  faults: readonly number[];
  /** The first and the last day on which the tracker was watched. */
  seenFrom: number;
  seenUntil: number;
}

export interface Stretch extends Place {
  /** It holds the days after `from`, up to and including `to`. */
  from: number;
  to: number;
}

export interface SeenStretch extends Stretch {
  faults: number;
}

const inDays = (weeks: number[]): number[] => weeks.map((week) => 7 * week);
const FINE = inDays([-52, -26, -13, -8, -4, -2, 0, 2, 4, 8, 13, 26, 52, 104, 208]);
const COARSE = inDays([-26, -8, 0, 4, 13, 26, 52, 104]);
/** Releases before these would add next to nothing. */
export const MOST_EARLIER_RELEASES = 8;

/** A version with no faults at all was not in use in the tracker, and says nothing of this one. */
export function withFaults<Release extends ReleaseFaults>(releases: readonly Release[]): Release[] {
  return releases.filter(({ days, faults, seenUntil }) =>
    faults.some((count, at) => count > 0 && days[at] <= seenUntil),
  );
}

/** From `from` to `to`, cut at each edge that leaves no sliver. The release day always cuts. */
function stretchesOf(edges: readonly number[], from: number, to: number, age: number): Stretch[] {
  if (to <= from) return [];
  const cuts = [from];
  for (const edge of edges.toSorted((a, b) => a - b)) {
    const room = Math.min(edge - cuts[cuts.length - 1], to - edge);
    if (room > (edge === 0 ? 0 : 3)) cuts.push(edge);
  }
  return cuts.map((start, at) => {
    const end = cuts[at + 1] ?? to;
    return { from: start, to: end, age, at: (stretched(start) + stretched(end)) / 2 };
  });
}

function counted({ days, faults }: ReleaseFaults, stretches: Stretch[]): SeenStretch[] {
  return stretches.map((stretch) => ({
    ...stretch,
    faults: sum(faults.filter((_, at) => days[at] > stretch.from && days[at] <= stretch.to)),
  }));
}

/** What has been seen. A release that is still in the field counts as far as it has got. */
export function seenStretches(
  current: ReleaseFaults,
  earlier: readonly ReleaseFaults[],
): SeenStretch[] {
  const now = current.seenUntil;
  const start = Math.max(Math.min(COARSE[0], now - 91), current.seenFrom - 1);
  const own = counted(current, stretchesOf([...FINE, now - 28, now - 14], start, now, 0));
  const latestFirst = earlier.slice(-MOST_EARLIER_RELEASES).reverse();
  return own.concat(
    ...latestFirst.map((release, at) => {
      const from = Math.max(Math.min(COARSE[0], now - 91), release.seenFrom - 1);
      const to = Math.min(release.seenUntil, Math.max(COARSE[COARSE.length - 1], 2 * now));
      return counted(release, stretchesOf(COARSE, from, to, at + 1));
    }),
  );
}

/** What is to come: until four years after the release, or further for one that is already old. */
export function comingStretches({ seenUntil: now }: ReleaseFaults): Stretch[] {
  return stretchesOf([...FINE, now + 28], now, Math.max(FINE[FINE.length - 1], 2 * now), 0);
}
