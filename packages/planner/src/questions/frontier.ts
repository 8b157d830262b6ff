import type { PolicyName } from "@shipwhen/core-models";
import {
  type Optimum,
  optimizeAtReliability,
  optimizePolicy,
  type Score,
} from "@shipwhen/optimizer";
import { type Belief, isUncertain } from "../belief/belief";
import { pastRelease } from "../belief/inputs/inputs";
import { evenly } from "../belief/inputs/range";
import { COARSE } from "./plan/hills";
import type { Plan, UnwordedPlan } from "./plan/plan";
import { canPlan } from "./plan/plan";
import { type Outlook, summaryOf } from "./plan/policy";
import { createProblem, timesOnly } from "./plan/problem";
import { searchOptions } from "./plan/search";
import type { Result, Unworded } from "./shared/result";
import { mapInSlices, type Task } from "./shared/task";

/** The cheapest schedule that reaches its reliability. */
export type FrontierPoint = Pick<
  Outlook,
  | "policy"
  | "release"
  | "stopTesting"
  | "releaseDate"
  | "stopTestingDate"
  | "reliability"
  | "cost"
  | "costFromNow"
  | "utility"
> & {
  withinBudget: boolean;
};

/** What each level of reliability costs. */
export interface Frontier extends Result {
  status: Plan["status"];
  budget: number | null;
  /** By policy, then by rising reliability. */
  points: FrontierPoint[];
}

const STEPS = 12;
/** Near perfection the cost climbs without bound, so the frontier stops at this many budgets. */
const MOST_BUDGETS = 1.25;

export async function frontier(
  belief: Belief,
  plan: UnwordedPlan,
  task: Task,
): Promise<Unworded<Frontier>> {
  const head = { doubts: plan.doubts, status: plan.status };
  if (!canPlan(belief, plan)) return { ...head, budget: null, points: [] };
  const problem = createProblem(belief);
  // A point that is a little off is still nearly the cheapest at its own reliability, which is what is shown.
  const outline = problem.outline();
  const budget = belief.values["costs.budget"];
  const times = timesOnly(problem.constraints);

  const options = isUncertain(belief) ? COARSE : searchOptions(belief, "rough");
  // Following a level is far quicker than searching the area. It needs a release to choose, and a smooth rise in reliability.
  const canFollowLevel =
    isUncertain(belief) &&
    pastRelease(belief) === undefined &&
    !belief.breakpoints &&
    belief.assumptions.reliability?.measure !== "windows";

  function best(
    policy: PolicyName,
    goal: (score: Score) => number,
    limits: { budget?: number; minReliability?: number },
  ): Optimum | null {
    const score: typeof problem.score = (schedule) => {
      const scored = outline.score(schedule);
      return { utility: goal(scored), cost: scored.cost, reliability: scored.reliability };
    };
    const aimed = { ...outline, score, constraints: { ...times, ...limits } };
    return canFollowLevel && policy === "fieldTesting" && limits.minReliability !== undefined
      ? optimizeAtReliability(aimed, limits.minReliability, options)
      : optimizePolicy(aimed, policy, options);
  }
  const cheapness = ({ cost }: Score): number => -cost / budget;

  const levels = (["fieldTesting", "conventional"] as const).flatMap((policy) => {
    const cheapest = best(policy, cheapness, {});
    const surest =
      cheapest &&
      best(policy, ({ reliability }) => reliability, {
        budget: MOST_BUDGETS * Math.max(budget, Math.abs(cheapest.cost)),
      });
    if (!cheapest || !surest) return [];
    // The levels crowd towards the top, where the curve bends.
    const gap = surest.reliability - cheapest.reliability;
    return evenly(1, 0.05, gap > 1e-6 ? STEPS : 0).map((left) => ({
      policy,
      level: surest.reliability - Math.max(gap, 1e-6) * left ** 1.5,
    }));
  });
  const found = await mapInSlices(levels, "Tracing the frontier", task, ({ policy, level }) =>
    best(policy, cheapness, { minReliability: level }),
  );

  const all = found.flatMap((optimum) =>
    optimum ? [summaryOf(problem, belief.axis, problem.staffed(optimum))] : [],
  );
  const isBeaten = (one: (typeof all)[number], index: number): boolean =>
    all.some(
      (other, at) =>
        at > index &&
        other.policy === one.policy &&
        (other.cost <= one.cost || other.reliability <= one.reliability + 1e-9),
    );
  const points = all
    .filter((one, index) => !isBeaten(one, index))
    .map((point) => ({
      ...point,
      withinBudget: point.cost <= (problem.constraints.budget ?? Infinity),
    }));
  return { ...head, budget: problem.constraints.budget ?? null, points };
}
