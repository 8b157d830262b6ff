import type { Schedule } from "@shipwhen/core-models";
import { checkNumber } from "@shipwhen/numerics/checks";
import { checkProblem } from "./check-problem";
import { optimizePolicy } from "./optimize";
import type { Optimum, Problem, Score, SearchOptions } from "./types";

/** How far over its level a reliability may be. */
const MARGIN = 1e-7;
const MOST_TRIES = 60;

/**
 * The best field-testing schedule among those that stop as soon as reliability reaches `level`, or
 * null where none is feasible. Reliability must not fall as testing goes on. Each release then has
 * one stop, so the search is along a line and not over an area. Calling it for a series of levels
 * traces the trade-off between utility and reliability, which is the ε-constraint method.
 */
export function optimizeAtReliability(
  problem: Problem,
  level: number,
  options: SearchOptions = {},
): Optimum | null {
  checkProblem(problem);
  checkNumber("level", level);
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
