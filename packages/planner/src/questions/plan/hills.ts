import type { PolicyName, Schedule } from "@shipwhen/core-models";
import {
  brokenConstraints,
  type Constraints,
  compassSearch,
  type Optimum,
  optimizePolicy,
  type Problem,
  type SearchOptions,
} from "@shipwhen/optimizer";
import type { Belief } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { type PlanningProblem, timesOnly } from "./problem";

export type Precision = "full" | "rough";

/** For one model, or a few. */
export const COARSE: SearchOptions = { gridSize: 6, tolerance: 1e-4 };

/** A schedule that loses less than this may be on a hill whose top is the best. */
export const CLEAR_LEAD = 0.02;
/** The few models are trusted where they say that a schedule loses this much. */
const HOPELESS = 0.1;

/**
 * Finds the right hill on a few of the models, and climbs it on them all. Null where a limit on cost,
 * reliability or risk is in the way, which takes the whole search.
 */
export function byOutline(
  belief: Belief,
  problem: PlanningProblem,
  policy: PolicyName,
  precision: Precision,
  constraints: Constraints,
): Optimum | null {
  const start = bestInOutline(problem, policy, constraints);
  const whole = { ...problem, constraints };
  let best = start && summitFrom(belief, whole, start, precision);
  if (!best) return null;
  // The few may prefer a hill that all of them together do not.
  if (precision === "full") {
    const few = problem.outline();
    const seen = few.score(best);
    const [higher] = rungsFrom(best, problem.lifecycle, timesOnly(constraints))
      .filter((rung) => problem.lossOf(few.score(rung), seen) < HOPELESS)
      .map((rung) => ({ ...problem.score(rung), ...rung }))
      .sort((a, b) => b.utility - a.utility);
    if (higher?.utility > best.utility) best = summitFrom(belief, whole, higher, precision);
  }
  if (!best || policy === "conventional" || best.stopTesting > best.release) return best;
  for (const start of twinsOf(belief, problem, constraints, best)) {
    const twin = summitFrom(belief, whole, start, precision);
    if (twin && twin.utility > best.utility) best = twin;
  }
  return best;
}

export function bestInOutline(
  problem: PlanningProblem,
  policy: PolicyName,
  constraints: Constraints,
): Optimum | null {
  return optimizePolicy(
    { ...problem.outline(), constraints: timesOnly(constraints) },
    policy,
    COARSE,
  );
}

/** Shipping when testing ends may have a twin beyond a dip: shipping as soon as is free, or somewhat sooner, and testing on. */
function twinsOf(
  belief: Belief,
  problem: PlanningProblem,
  { earliestRelease = 0, latestStop = Infinity }: Constraints,
  top: Optimum,
): Schedule[] {
  const { policy, release, stopTesting } = top;
  const soonest = Math.min(Math.max(earliestRelease, belief.costs.lateness?.from ?? 0), release);
  const length = futureOf(belief).scale / 4;
  const sooner = Math.max(release - length / 2, soonest);
  const later = Math.min(sooner + length, latestStop, problem.lifecycle);
  const towards = (part: number): Schedule => ({
    policy,
    release: release + part * (sooner - release),
    stopTesting: stopTesting + part * (later - stopTesting),
  });
  const lossAt = (part: number): number => problem.lossOf(problem.score(towards(part)), top);
  const loss = lossAt(1);
  return [
    ...(soonest < release ? [{ policy, release: soonest, stopTesting }] : []),
    // On the top's own hill, the loss grows ever faster.
    ...(loss < CLEAR_LEAD && loss < 8 * lossAt(1 / 8) ? [towards(1)] : []),
  ];
}

const RUNGS = [0, 1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1];

/** Schedules far from this one in their release or in their length of testing, within the constraints on time. */
function rungsFrom(top: Schedule, lifecycle: number, times: Constraints): Schedule[] {
  const { policy, release, stopTesting } = top;
  const { earliestRelease = 0, earliestStop = 0 } = times;
  const [span, length] = [Math.max(lifecycle - release, 0) / 2, stopTesting - release];
  const tries = [
    ...(policy === "conventional" ? [] : RUNGS).map((rung) => [
      release,
      Math.max(release, earliestStop) + rung * span,
    ]),
    ...RUNGS.map((rung) => [0, length].map((more) => earliestRelease + (rung * span) / 2 + more)),
  ];
  return tries
    .map(([release, stopTesting]) => ({ policy, release, stopTesting }))
    .filter(
      (rung) =>
        rung.stopTesting <= lifecycle && brokenConstraints(times, rung as Optimum).length === 0,
    );
}

/** The top of the hill that `start` is on. Null where that breaks a limit on cost, reliability or risk. */
export function summitFrom(
  belief: Belief,
  problem: Problem,
  start: Schedule,
  precision: Precision,
): Optimum | null {
  const { score, lifecycle, constraints, breakpoints } = problem;
  const { now, scale } = futureOf(belief);
  const { policy, release, stopTesting } = start;
  const firstStep = Math.max(Math.abs(stopTesting - now), scale / 2) / 16;
  // Further fields would each be checked for a misspelling, for every one of the models.
  return compassSearch(
    { score, lifecycle, constraints, breakpoints },
    { policy, release, stopTesting },
    { firstStep, smallestStep: firstStep / (precision === "full" ? 100 : 30) },
  );
}
