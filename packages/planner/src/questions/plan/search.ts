import type { PolicyName, Schedule } from "@shipwhen/core-models";
import {
  brokenConstraints,
  type Constraints,
  type Optimum,
  optimizePolicy,
  type Problem,
  recommend,
  type SearchOptions,
} from "@shipwhen/optimizer";
import { type Belief, isUncertain } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { outlineOf } from "../../belief/outline";
import { climb } from "./climb";
import { type PlanningProblem, timesOnly } from "./problem";

export type Precision = "full" | "rough";

/** For one model, or a few. */
export const COARSE: SearchOptions = { gridSize: 6, tolerance: 1e-4 };

/** An average over many curves is smoother than one, and each point of it costs far more. */
export function searchOptions(belief: Belief, precision: Precision): SearchOptions {
  if (precision === "rough")
    return isUncertain(belief)
      ? { gridSize: 8, tolerance: 1e-5 }
      : { gridSize: 16, tolerance: 1e-8 };
  return isUncertain(belief) ? { gridSize: 12, tolerance: 1e-8 } : {};
}

/** A policy's best schedule, or null where none meets the constraints. */
export function searchPolicy(
  belief: Belief,
  problem: PlanningProblem,
  policy: PolicyName,
  precision: Precision,
  constraints = problem.constraints,
): Optimum | null {
  const quick =
    isUncertain(belief) && !belief.breakpoints
      ? byOutline(belief, problem, policy, precision, constraints)
      : null;
  const best =
    quick ?? optimizePolicy({ ...problem, constraints }, policy, searchOptions(belief, precision));
  return best && problem.staffed(best);
}

/** A schedule that loses less than this may be on a hill whose top is the best. */
const CLEAR_LEAD = 0.02;
/** The few models are trusted where they say that a schedule loses this much. */
const HOPELESS = 0.1;

/**
 * Finds the right hill on a few of the models, and climbs it on them all. Null where a limit on cost,
 * reliability or risk is in the way, which takes the whole search.
 */
function byOutline(
  belief: Belief,
  problem: PlanningProblem,
  policy: PolicyName,
  precision: Precision,
  constraints: Constraints,
): Optimum | null {
  const start = bestInOutline(problem, policy, constraints);
  const [whole, few] = [
    { ...problem, constraints },
    { ...problem.outline(), constraints: timesOnly(constraints) },
  ];
  let best = start && summitFrom(belief, whole, start, precision);
  if (!best) return null;
  // The few may prefer a hill that all of them together do not.
  if (precision === "full") {
    const seen = few.score(best);
    const [higher] = rungsFrom(belief, few, best)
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

function bestInOutline(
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
  { earliestRelease = 0 }: Constraints,
  top: Optimum,
): Schedule[] {
  const { policy, release, stopTesting } = top;
  const soonest = Math.min(Math.max(earliestRelease, belief.costs.lateness?.from ?? 0), release);
  const length = futureOf(belief).scale / 4;
  const sooner = Math.max(release - length / 2, soonest);
  const towards = (part: number): Schedule => ({
    policy,
    release: release + part * (sooner - release),
    stopTesting: stopTesting + part * (sooner + length - stopTesting),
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
function rungsFrom(belief: Belief, problem: Problem, top: Schedule): Schedule[] {
  const { policy, release, stopTesting } = top;
  const times = problem.constraints ?? {};
  const { earliestRelease = 0, earliestStop = 0 } = times;
  const [span, length] = [
    Math.max(belief.values.lifecycle - release, 0) / 2,
    stopTesting - release,
  ];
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
        rung.stopTesting <= problem.lifecycle &&
        brokenConstraints(times, rung as Optimum).length === 0,
    );
}

/** The top of the hill that `start` is on. Null where that breaks a limit on cost, reliability or risk. */
function summitFrom(
  belief: Belief,
  problem: Problem,
  start: Schedule,
  precision: Precision,
): Optimum | null {
  const { constraints = {} } = problem;
  const times = timesOnly(constraints);
  const { now, scale } = futureOf(belief);
  const first = Math.max(Math.abs(start.stopTesting - now), scale / 2) / 16;
  const top = climb({ ...problem, constraints: times }, start, {
    first,
    last: first / (precision === "full" ? 100 : 30),
  });
  if (brokenConstraints(constraints, top).length > 0) return null;
  const limits = {
    earliestRelease: top.release,
    latestRelease: top.release,
    earliestStop: top.stopTesting,
    latestStop: top.stopTesting,
  };
  const binding: Optimum["binding"] = (Object.keys(limits) as (keyof typeof limits)[]).filter(
    (name) => constraints[name] === limits[name],
  );
  return {
    feasible: true,
    ...top,
    binding: top.stopTesting === problem.lifecycle ? [...binding, "lifecycle"] : binding,
  };
}

/**
 * Finds a policy's best schedule under any one of the belief's models. A few of them get a whole
 * search, and each of the rest climbs from whichever of those results suits it best.
 */
export function searchForOneModel(
  belief: Belief,
  problem: PlanningProblem,
): (own: Problem, policy: PolicyName) => Optimum | null {
  const constraints = timesOnly(problem.constraints);
  const startsFor = (policy: PolicyName): Schedule[] =>
    outlineOf(belief).models.flatMap(
      (each) => optimizePolicy({ ...problem.within(each), constraints }, policy, COARSE) ?? [],
    );
  const starts = {
    fieldTesting: startsFor("fieldTesting"),
    conventional: startsFor("conventional"),
  };
  return (own, policy) => {
    const [best] = starts[policy]
      .map((start) => ({ start, utility: own.score(start).utility }))
      .sort((a, b) => b.utility - a.utility);
    const quick = best && !belief.breakpoints ? summitFrom(belief, own, best.start, "rough") : null;
    return quick ?? optimizePolicy(own, policy, COARSE);
  };
}

/** A field-testing optimum that stops at the release is the conventional policy's too, where both are scored alike. */
export function asConventional({ assumptions }: Belief, testedOn: Optimum | null): Optimum | null {
  const isAlike = assumptions.reliability?.measure !== "windows";
  return isAlike && testedOn && testedOn.stopTesting === testedOn.release
    ? { ...testedOn, policy: "conventional" }
    : null;
}

/** The better policy's optimum, which is often quicker to find than both. */
export function searchBest(
  belief: Belief,
  problem: PlanningProblem,
  precision: Precision,
  constraints = problem.constraints,
): Optimum | null {
  const testedOn = searchPolicy(belief, problem, "fieldTesting", precision, constraints);
  // Stopping at the release is one way of testing on, so only a near thing takes a search of its own.
  const rival =
    testedOn &&
    belief.assumptions.reliability?.measure !== "windows" &&
    testedOn.stopTesting > testedOn.release + futureOf(belief).period &&
    bestInOutline(problem, "conventional", constraints);
  if (rival && problem.lossOf(problem.score(rival), testedOn) > CLEAR_LEAD) return testedOn;
  const conventional =
    asConventional(belief, testedOn) ??
    searchPolicy(belief, problem, "conventional", precision, constraints);
  // A tie is judged as the plan judges it, or the two would change their minds at different values.
  return withBest(testedOn, conventional, searchOptions(belief, "full")).best;
}

export function withBest(
  fieldTesting: Optimum | null,
  conventional: Optimum | null,
  options: SearchOptions,
): Record<PolicyName | "best", Optimum | null> {
  const optima = { fieldTesting, conventional };
  // Stopping at release is the conventional policy, however closely each search came to its top.
  const isSame =
    conventional &&
    fieldTesting &&
    fieldTesting.stopTesting === fieldTesting.release &&
    fieldTesting.utility < conventional.utility + 1e-3;
  const winner = isSame ? "conventional" : recommend(fieldTesting, conventional, options);
  return { ...optima, best: winner && optima[winner] };
}
