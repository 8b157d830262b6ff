import { type Move, movesBetween } from "./moves";
import { causesOf, type Reason, turningPoints } from "./reasons";
import type { NewFaults, Snapshot } from "./step";

/** What changed between the last two steps. */
export interface SinceLast {
  /** The step before the last, and how long ago it was. */
  time: number;
  date: string | null;
  ago: number;
  /** How much later each is now advised, in units of time. Null unless both steps advise one. */
  release: number | null;
  stopTesting: number | null;
  /** The change in the median of `afterRelease`. */
  afterRelease: number | null;
  newFaults: NewFaults;
  /** What is news, weightiest first. An end of testing that stays within its window is not. */
  moves: Move[];
  /** Any turning points, and then what pushed the first of the `moves` its way, weightiest first. */
  reasons: Reason[];
}

export async function sinceLastOf(
  before: Snapshot,
  after: Snapshot,
  newFaults: NewFaults,
): Promise<SinceLast> {
  const [was, is] = [before.step, after.step];
  const moved = (name: "release" | "stopTesting"): number | null =>
    was[name] === null || is[name] === null ? null : is[name] - was[name] - was.offset;
  const [moves, turns] = [movesBetween(before, after), turningPoints(before, after)];
  // Across a release the numbers are of different things.
  const isAlike = moves.length > 0 && was.isReleased === is.isReleased;
  const causes = isAlike ? await causesOf(moves[0], before, after, newFaults) : [];
  return {
    time: was.time,
    date: was.date,
    ago: is.time - was.time,
    release: moved("release"),
    stopTesting: moved("stopTesting"),
    afterRelease:
      was.afterRelease && is.afterRelease && is.afterRelease.median - was.afterRelease.median,
    newFaults,
    moves,
    reasons: [...turns, ...causes],
  };
}
