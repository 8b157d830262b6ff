import type { PolicyName, Schedule } from "@shipwhen/core-models";
import { findBoundary } from "@shipwhen/numerics";
import { brokenConstraints, optimizePolicy } from "@shipwhen/optimizer";
import { dateOf } from "../../assumptions/time-axis";
import { type Belief, predict } from "../../belief/belief";
import { escapingIn } from "../../belief/future";
import {
  mapRange,
  type Range,
  rangeFrom,
  rangeOf,
  SHARES,
  type TimeRange,
  withDates,
} from "../../belief/inputs/range";
import { mapInSlices, type Task } from "../shared/task";
import { COARSE } from "./hills";
import type { FeasiblePolicy } from "./policy";
import { bare, chanceOver, type PlanningProblem, releasingAt, timesOnly } from "./problem";
import { asConventional, searchForOneModel, searchPolicy, withBest } from "./search";

/** How sure the recommended plan is. Ranges are 90%. */
export interface Uncertainty {
  /** Where the best times would lie, were the true curve known. */
  release: TimeRange;
  stopTesting: TimeRange;
  /** What following the plan will bring. Escaped faults are all those that users find. */
  cost: Range;
  escapedFaults: Range;
  overBudget: number;
  /** The share of the curves under which each policy is the better, or neither is feasible. */
  wins: Record<PolicyName | "neither", number>;
}

export interface NearlyAsGood {
  from: number;
  to: number;
  fromDate: string | null;
  toDate: string | null;
  /** The most utility that a release in this span gives up. */
  tolerance: number;
}

export async function uncertaintyOf(
  belief: Belief,
  problem: PlanningProblem,
  plan: FeasiblePolicy,
  task: Task,
): Promise<Uncertainty> {
  const unlimited = timesOnly(problem.constraints);
  const schedule = bare(plan);
  const bestIn = searchForOneModel(belief, problem);
  const cases = await mapInSlices(problem.models, "Working out the ranges", task, (each) => {
    const own = problem.within(each);
    const testedOn = bestIn(own, "fieldTesting");
    const conventional = asConventional(belief, testedOn) ?? bestIn(own, "conventional");
    const decision = withBest(testedOn, conventional, COARSE);
    // Leaving out the curves under which nothing is feasible would leave out the worst news.
    const times: Schedule =
      decision[plan.policy] ??
      optimizePolicy({ ...own, constraints: unlimited }, plan.policy, COARSE) ??
      plan;
    const result = problem.judge(each, schedule);
    return {
      ...each,
      ...problem.risksOf(each, result),
      times: problem.staffed(times),
      winner: decision.best?.policy ?? "neither",
      cost: result.cost.total,
    };
  });

  const timeRange = (name: "release" | "stopTesting"): TimeRange => {
    const { median, low, high } = rangeOf(
      cases.map(({ weight, times }) => ({ weight, value: times[name] })),
    );
    return withDates(belief.axis, {
      median,
      low: Math.min(low, plan[name]),
      high: Math.max(high, plan[name]),
    });
  };
  const mean = (of: (one: (typeof cases)[number]) => number): number =>
    cases.reduce((sum, one) => sum + one.weight * of(one), 0);
  const escaped = Math.round(mean(({ known }) => known.fieldUsers));
  const wins = (name: string): number => mean(({ winner }) => Number(winner === name));

  return {
    release: timeRange("release"),
    stopTesting: timeRange("stopTesting"),
    cost: costRange(cases),
    escapedFaults: mapRange(
      rangeFrom(predict(belief, (each) => escapingIn(each, schedule))),
      (count) => count + escaped,
    ),
    overBudget: plan.risk.overBudget,
    wins: {
      fieldTesting: wins("fieldTesting"),
      conventional: wins("conventional"),
      neither: wins("neither"),
    },
  };
}

/** The range of a mixture of normal costs. Each end lies between those of the cases' lowest and highest costs. */
function costRange(
  cases: readonly { weight: number; cost: number; costDeviation: number }[],
): Range {
  const [lowest, highest] = [-5, 5].map((deviations) =>
    rangeOf(
      cases.map((one) => ({
        weight: one.weight,
        value: one.cost + deviations * one.costDeviation,
      })),
    ),
  );
  const chanceOfMore = (limit: number): number =>
    cases.reduce(
      (sum, one) => sum + one.weight * chanceOver(limit, one.cost, one.costDeviation),
      0,
    );
  return mapRange(SHARES, (share, end) =>
    findBoundary((cost) => chanceOfMore(cost) >= 1 - share, lowest[end], highest[end], 12),
  );
}

/** A fiftieth of the way from the worst acceptable outcome to the ideal one. */
const TOLERANCE = 0.02;

/** The releases about the best one that, each with its own best stop, are nearly as good. */
export function nearlyAsGood(
  belief: Belief,
  problem: PlanningProblem,
  plan: FeasiblePolicy,
): NearlyAsGood {
  const {
    earliestRelease = 0,
    latestRelease = Infinity,
    latestStop = Infinity,
  } = problem.constraints;
  const { axis } = belief;
  const least = plan.utility - TOLERANCE;
  function isGood(release: number): boolean {
    const fixed = releasingAt(problem.constraints, release);
    const rough = optimizePolicy(
      { ...problem.outline(), constraints: timesOnly(fixed) },
      plan.policy,
      { gridSize: 3, tolerance: 3e-3 },
    );
    const near = rough && { ...rough, ...problem.score(rough) };
    const isClear = near && (near.utility < least || brokenConstraints(fixed, near).length === 0);
    const best = isClear
      ? near
      : near && searchPolicy(belief, problem, plan.policy, "rough", fixed);
    return best !== null && best.utility >= least;
  }
  function edgeTowards(limit: number): number {
    const at = (position: number): number => plan.release + (limit - plan.release) * position ** 3;
    return limit === plan.release || isGood(limit)
      ? limit
      : at(findBoundary((position) => isGood(at(position)), 0, 1, 9));
  }
  const [from, to] = [earliestRelease, Math.min(latestRelease, latestStop, problem.lifecycle)].map(
    edgeTowards,
  );
  return { from, to, fromDate: dateOf(axis, from), toDate: dateOf(axis, to), tolerance: TOLERANCE };
}
