import type { Schedule } from "@shipwhen/core-models";
import {
  type Optimum,
  optimizePolicy,
  type Problem,
  type Score,
  type SearchOptions,
} from "@shipwhen/optimizer";

/** How far over its level a reliability may be. */
const MARGIN = 1e-7;
const MOST_TRIES = 60;

/**
 * The best field testing that just reaches a reliability, which must not fall as testing goes on.
 * Each release then has one stop, so the search is along a line and not over an area.
 */
export function bestAlongLevel(
  problem: Problem,
  level: number,
  options: SearchOptions,
): Optimum | null {
  const lastStop = Math.min(problem.constraints?.latestStop ?? Infinity, problem.lifecycle);
  function reaching({ release }: Schedule): Score & { stopTesting: number } {
    const at = (stopTesting: number): Score & { stopTesting: number } => {
      const schedule = { policy: "fieldTesting", release, stopTesting } as const;
      const { utility, cost, reliability } = problem.score(schedule);
      return { utility, cost, reliability, stopTesting };
    };
    let low = at(release);
    if (low.reliability >= level) return low;
    let high = at(lastStop);
    // False position, with Anderson and Björck's remedy for an end that never moves.
    const gapOf = ({ reliability }: Score): number => reliability - level - MARGIN / 2;
    let [under, over] = [gapOf(low), gapOf(high)];
    for (let tries = 0; tries < MOST_TRIES && high.reliability > level + MARGIN; tries++) {
      const next = at((low.stopTesting * over - high.stopTesting * under) / (over - under));
      const gap = gapOf(next);
      if (next.reliability >= level) {
        under *= gap < over ? 1 - gap / over : 0.5;
        [high, over] = [next, gap];
      } else {
        over *= gap > under ? 1 - gap / under : 0.5;
        [low, under] = [next, gap];
      }
    }
    return high;
  }
  // The conventional policy is the search over releases alone.
  const constraints = { ...problem.constraints, minReliability: level };
  const best = optimizePolicy(
    { ...problem, constraints, score: reaching },
    "conventional",
    options,
  );
  return best && { ...best, ...reaching(best), policy: "fieldTesting" };
}
