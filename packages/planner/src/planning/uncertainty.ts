import type { PolicyName, Schedule } from "@shipwhen/core-models";
import { predictCount } from "@shipwhen/fitting";
import { findBoundary } from "@shipwhen/numerics";
import { optimizePolicy } from "@shipwhen/optimizer";
import { mapRange, type Range, rangeFrom, rangeOf, type TimeRange, withDates } from "../range";
import { dispersionOf, type Setup } from "../setup/setup";
import { dateOf } from "../setup/time-axis";
import { mapInSlices, type Task } from "../task";
import { quickDecision } from "./best-policies";
import type { FeasiblePolicy } from "./policy";
import { chanceOver, type PlanningProblem, searchOptions, timesOnly } from "./problem";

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
  setup: Setup,
  problem: PlanningProblem,
  plan: FeasiblePolicy,
  task: Task,
): Promise<Uncertainty> {
  const options = searchOptions(setup, "rough");
  const unlimited = timesOnly(problem.constraints);
  const each = await mapInSlices(problem.worlds, "Working out the ranges", task, (world) => {
    const own = problem.within(world);
    const decision = quickDecision(own, options);
    // Leaving out the curves under which nothing is feasible would leave out the worst news.
    const times: Schedule =
      decision[plan.policy] ??
      optimizePolicy({ ...own, constraints: unlimited }, plan.policy, options) ??
      plan;
    const verdict = problem.judge(world, plan);
    const { fieldUsers, postTesting } = verdict.outcome.faults;
    const escaping = Math.max(fieldUsers + postTesting - world.known.fieldUsers, 0);
    return {
      ...world,
      ...problem.risksOf(world, verdict),
      times,
      winner: decision.best?.policy ?? "neither",
      cost: verdict.cost.total,
      escaping,
    };
  });

  const timeRange = (name: "release" | "stopTesting"): TimeRange => {
    const { median, low, high } = rangeOf(
      each.map(({ weight, times }) => ({ weight, value: times[name] })),
    );
    return withDates(setup.axis, {
      median,
      low: Math.min(low, plan[name]),
      high: Math.max(high, plan[name]),
    });
  };
  const mean = (of: (one: (typeof each)[number]) => number): number =>
    each.reduce((sum, one) => sum + one.weight * of(one), 0);
  const cheapest = Math.min(...each.map((one) => one.cost - 5 * one.costDeviation));
  const dearest = Math.max(...each.map((one) => one.cost + 5 * one.costDeviation));
  const costAt = (share: number): number =>
    findBoundary(
      (cost) => mean((one) => chanceOver(cost, one.cost, one.costDeviation)) >= 1 - share,
      cheapest,
      dearest,
      22,
    );
  const escaped = Math.round(mean(({ known }) => known.fieldUsers));
  const wins = (name: string): number => mean(({ winner }) => Number(winner === name));

  return {
    release: timeRange("release"),
    stopTesting: timeRange("stopTesting"),
    cost: rangeFrom({ quantile: costAt }),
    escapedFaults: mapRange(
      rangeFrom(
        predictCount(
          each.map(({ weight, escaping }) => ({ weight, mean: escaping })),
          dispersionOf(setup),
        ),
      ),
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

/** A fiftieth of the way from the worst acceptable outcome to the ideal one. */
const TOLERANCE = 0.02;

/** The releases about the best one that, each with its own best stop, are nearly as good. */
export function nearlyAsGood(
  { axis }: Setup,
  problem: PlanningProblem,
  plan: FeasiblePolicy,
): NearlyAsGood {
  const {
    earliestRelease = 0,
    latestRelease = Infinity,
    latestStop = Infinity,
  } = problem.constraints;
  function isGood(release: number): boolean {
    const fixed = {
      ...problem,
      constraints: { ...problem.constraints, earliestRelease: release, latestRelease: release },
    };
    const best = optimizePolicy(fixed, plan.policy, { gridSize: 3, tolerance: 3e-3 });
    return best !== null && best.utility >= plan.utility - TOLERANCE;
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
