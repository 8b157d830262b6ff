import type { FaultsByPhase, PolicyName, Schedule } from "@shipwhen/core-models";
import type { Cost } from "@shipwhen/cost";
import type { ConstraintName, Obstacle, Optimum } from "@shipwhen/optimizer";
import { dateOf, type TimeAxis } from "../setup/time-axis";
import type { PlanningProblem } from "./problem";

/** What a schedule is expected to bring. */
export interface Outlook {
  policy: PolicyName;
  release: number;
  stopTesting: number;
  /** Null where the history has no dates. */
  releaseDate: string | null;
  stopTestingDate: string | null;
  utility: number;
  /** By the chosen measure. */
  reliability: number;
  reliabilityMeasures: { removed: number; windows: number };
  cost: number;
  costs: Cost["components"];
  faults: FaultsByPhase;
  /** The chances of going over budget, of missing the reliability floor, and of either. */
  risk: { overBudget: number; underFloor: number; either: number };
}

export interface FeasiblePolicy extends Outlook {
  feasible: true;
  binding: Optimum["binding"];
}

export type InfeasiblePolicy = Record<Exclude<keyof Outlook, "policy">, null> & {
  feasible: false;
  policy: PolicyName;
  /** The constraint in the way. Null where the data allows no plan at all. */
  constraint: ConstraintName | "released" | null;
  obstacles: Obstacle[];
  reason: string;
};

export type Policy = FeasiblePolicy | InfeasiblePolicy;

export function outlookOf(
  problem: PlanningProblem,
  axis: TimeAxis,
  { policy, release, stopTesting }: Schedule,
): Outlook {
  const schedule = { policy, release, stopTesting };
  const each = problem.worlds.map((world) => {
    const verdict = problem.judge(world, schedule);
    const { costDeviation: _, ...risk } = problem.risksOf(world, verdict);
    const measures = {
      removed: verdict.outcome.removed,
      windows: problem.windowReliability(world, schedule),
    };
    return {
      weight: world.weight,
      faults: verdict.outcome.faults,
      costs: verdict.cost.components,
      risk,
      measures,
    };
  });
  function mean<Key extends string>(
    pick: (one: (typeof each)[number]) => Record<Key, number>,
  ): Record<Key, number> {
    const keys = Object.keys(pick(each[0])) as Key[];
    return Object.fromEntries(
      keys.map((key) => [key, each.reduce((sum, one) => sum + one.weight * pick(one)[key], 0)]),
    ) as Record<Key, number>;
  }

  const { utility, reliability, cost } = problem.score(schedule);
  return {
    ...schedule,
    releaseDate: dateOf(axis, release),
    stopTestingDate: dateOf(axis, stopTesting),
    utility,
    reliability,
    reliabilityMeasures: mean((one) => one.measures),
    cost,
    costs: mean((one) => one.costs),
    faults: mean((one) => one.faults),
    risk: mean((one) => one.risk),
  };
}

export function infeasiblePolicy(
  policy: PolicyName,
  constraint: InfeasiblePolicy["constraint"],
  reason: string,
  obstacles: Obstacle[] = [],
): InfeasiblePolicy {
  return {
    feasible: false,
    policy,
    constraint,
    obstacles,
    reason,
    release: null,
    stopTesting: null,
    releaseDate: null,
    stopTestingDate: null,
    utility: null,
    reliability: null,
    reliabilityMeasures: null,
    cost: null,
    costs: null,
    faults: null,
    risk: null,
  };
}
