import type { PolicyName, Schedule } from "@shipwhen/core-models";
import {
  brokenConstraints,
  type Constraints,
  type Optimum,
  optimizePolicy,
  type Problem,
  recommend,
  type Score,
  type SearchOptions,
} from "@shipwhen/optimizer";
import { type Belief, isUncertain } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { outlineOf } from "../../belief/outline";
import { climb } from "./climb";
import { type PlanningProblem, timesOnly } from "./problem";

/** A `glance` is over the few models that stand for them all. */
export type Precision = "full" | "rough" | "glance";

/** For one model, or a few. */
export const COARSE: SearchOptions = { gridSize: 6, tolerance: 1e-4 };

/** An average over many curves is smoother than one, and each point of it costs far more. */
export function searchOptions(belief: Belief, precision: Precision): SearchOptions {
  if (precision !== "full")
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
  const canClimb = isUncertain(belief) && !belief.breakpoints;
  const best =
    precision === "glance"
      ? optimizePolicy({ ...problem.outline(), constraints }, policy, COARSE)
      : (canClimb && byOutline(belief, problem, policy, precision, constraints)) ||
        optimizePolicy({ ...problem, constraints }, policy, searchOptions(belief, precision));
  return best && problem.staffed(best);
}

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
  const times = timesOnly(constraints);
  const start = optimizePolicy({ ...problem.outline(), constraints: times }, policy, COARSE);
  const whole = { ...problem, constraints };
  const top = start && summitFrom(belief, whole, start, precision);
  if (!top || precision === "rough") return top;
  // The few may prefer a hill that all of them together do not.
  const [higher] = [...otherHills(belief, whole, top)].sort((a, b) => b.utility - a.utility);
  const best = higher?.utility > top.utility ? summitFrom(belief, whole, higher, precision) : top;
  const twin = best && twinOf(belief, whole, best);
  return twin && twin.utility > best.utility ? twin : best;
}

/** Shipping when testing ends has a twin that is often as good: shipping as soon as is free, and testing on as long. */
function twinOf(
  belief: Belief,
  problem: Problem,
  { policy, release, stopTesting }: Schedule,
): Optimum | null {
  const sooner = Math.max(
    problem.constraints?.earliestRelease ?? 0,
    belief.costs.lateness?.from ?? 0,
  );
  if (policy === "conventional" || stopTesting > release || sooner >= release) return null;
  return summitFrom(belief, problem, { policy, release: sooner, stopTesting }, "full");
}

const RUNGS = [0, 1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1];

/** Schedules far from this one in their release or in their length of testing, within the constraints on time. */
function* otherHills(belief: Belief, problem: Problem, top: Schedule): Generator<Schedule & Score> {
  const { policy, release, stopTesting } = top;
  const times = timesOnly(problem.constraints ?? {});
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
  for (const [release, stopTesting] of tries) {
    const schedule = { policy, release, stopTesting };
    const isAllowed =
      stopTesting <= problem.lifecycle &&
      brokenConstraints(times, { ...top, ...schedule } as Optimum).length === 0;
    if (isAllowed) yield { ...problem.score(schedule), ...schedule };
  }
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

/** The two policies may be on hills of their own, and the few models can miss a top by about this much. */
const CLEAR_LEAD = 0.02;

/** The better policy's optimum, which is often quicker to find than both. */
export function searchBest(
  belief: Belief,
  problem: PlanningProblem,
  precision: Precision,
  constraints = problem.constraints,
): Optimum | null {
  const bestOf = (policy: PolicyName): Optimum | null =>
    searchPolicy(belief, problem, policy, precision, constraints);
  const testedOn = bestOf("fieldTesting");
  // Stopping at the release is one way of testing on, so only a near thing takes a search of its own.
  if (testedOn && belief.assumptions.reliability?.measure !== "windows") {
    const length = testedOn.stopTesting - testedOn.release;
    if (length === 0 && testedOn.binding.includes("earliestRelease"))
      return { ...testedOn, policy: "conventional" };
    const isClear = (): boolean => {
      const rival = searchPolicy(belief, problem, "conventional", "glance", timesOnly(constraints));
      return !rival || problem.lossOf(problem.score(rival), testedOn) > CLEAR_LEAD;
    };
    if (length > futureOf(belief).period && (precision === "glance" || isClear())) return testedOn;
  }
  // A tie is judged as the plan judges it, or the two would change their minds at different values.
  return withBest(testedOn, bestOf("conventional"), searchOptions(belief, "full")).best;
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
