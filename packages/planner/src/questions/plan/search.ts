import type { PolicyName, Schedule } from "@shipwhen/core-models";
import {
  type Optimum,
  optimizePolicy,
  type Problem,
  recommend,
  type SearchOptions,
} from "@shipwhen/optimizer";
import { type Belief, isUncertain } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { outlineOf } from "../../belief/outline";
import { bestInOutline, byOutline, CLEAR_LEAD, COARSE, type Precision, summitFrom } from "./hills";
import { type PlanningProblem, timesOnly } from "./problem";

/** An average over many curves is smoother than one, and each point of it costs far more. */
export function searchOptions(belief: Belief, precision: Precision): SearchOptions {
  if (precision === "rough")
    return isUncertain(belief)
      ? { gridSize: 8, tolerance: 1e-5 }
      : { gridSize: 16, tolerance: 1e-8 };
  return isUncertain(belief) ? { gridSize: 12, tolerance: 1e-8 } : {};
}

const canClimb = (belief: Belief): boolean => isUncertain(belief) && !belief.breakpoints;

/** A policy's best schedule, or null where none meets the constraints. */
export function searchPolicy(
  belief: Belief,
  problem: PlanningProblem,
  policy: PolicyName,
  precision: Precision,
  constraints = problem.constraints,
): Optimum | null {
  const quick = canClimb(belief)
    ? byOutline(belief, problem, policy, precision, constraints)
    : null;
  const best =
    quick ?? optimizePolicy({ ...problem, constraints }, policy, searchOptions(belief, precision));
  return best && problem.staffed(best);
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

/**
 * A field-testing optimum that stops at the release is the conventional policy's too, where both are
 * scored alike. That saves a search on many curves. One curve is quick to search, and a formula's kinks need it.
 */
export function asConventional(belief: Belief, testedOn: Optimum | null): Optimum | null {
  const isAlike = canClimb(belief) && belief.assumptions.reliability?.measure !== "windows";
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
