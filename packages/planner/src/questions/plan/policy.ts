import type { FaultsByPhase, PolicyName, Schedule } from "@shipwhen/core-models";
import type { Cost } from "@shipwhen/cost";
import type { ConstraintName, Infeasible, Obstacle, Optimum } from "@shipwhen/optimizer";
import { dateOf, type TimeAxis } from "../../assumptions/time-axis";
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
  /** The paper's total, with what is already spent. */
  cost: number;
  /** The expected cost of what is still to come. Null for a scenario. */
  costFromNow: number | null;
  costs: Cost["components"];
  faults: FaultsByPhase;
  /** The chances of going over budget, of missing the reliability floor, and of either. */
  risk: { overBudget: number; underFloor: number; either: number };
}

/** A policy's best schedule, with the constraints that it lies on. */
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

export type UnwordedPolicy =
  FeasiblePolicy | (Omit<InfeasiblePolicy, "reason"> & { ease: Infeasible["ease"] });

/** The best schedule of one policy, or what rules it out. */
export type Policy = FeasiblePolicy | InfeasiblePolicy;

/** The part of an outlook that needs no look at each model's details. */
export function summaryOf(
  problem: PlanningProblem,
  axis: TimeAxis,
  { policy, release, stopTesting }: Schedule,
): Omit<Outlook, "faults" | "costs" | "risk" | "reliabilityMeasures"> {
  const { utility, reliability, cost } = problem.score({ policy, release, stopTesting });
  return {
    policy,
    release,
    stopTesting,
    releaseDate: dateOf(axis, release),
    stopTestingDate: dateOf(axis, stopTesting),
    utility,
    reliability,
    cost,
    costFromNow: problem.spent && cost - problem.spent.total,
  };
}

export function outlookOf(
  problem: PlanningProblem,
  axis: TimeAxis,
  { policy, release, stopTesting }: Schedule,
): Outlook {
  const schedule = { policy, release, stopTesting };
  const judged = problem.models.map((each) => {
    const result = problem.judge(each, schedule);
    const { costDeviation: _, ...risk } = problem.risksOf(each, result);
    const measures = {
      removed: result.outcome.removed,
      windows: problem.windowReliability(each, schedule),
    };
    return {
      weight: each.weight,
      faults: result.outcome.faults,
      costs: result.cost.components,
      risk,
      measures,
    };
  });
  function mean<Key extends string>(
    pick: (one: (typeof judged)[number]) => Record<Key, number>,
  ): Record<Key, number> {
    const keys = Object.keys(pick(judged[0])) as Key[];
    return Object.fromEntries(
      keys.map((key) => [key, judged.reduce((sum, one) => sum + one.weight * pick(one)[key], 0)]),
    ) as Record<Key, number>;
  }

  return {
    ...summaryOf(problem, axis, schedule),
    reliabilityMeasures: mean((one) => one.measures),
    costs: mean((one) => one.costs),
    faults: mean((one) => one.faults),
    risk: mean((one) => one.risk),
  };
}

export function infeasiblePolicy(
  policy: PolicyName,
  constraint: InfeasiblePolicy["constraint"],
  obstacles: Obstacle[] = [],
  ease: Infeasible["ease"] = "any",
): UnwordedPolicy {
  return {
    feasible: false,
    policy,
    constraint,
    obstacles,
    ease,
    release: null,
    stopTesting: null,
    releaseDate: null,
    stopTestingDate: null,
    utility: null,
    reliability: null,
    reliabilityMeasures: null,
    cost: null,
    costFromNow: null,
    costs: null,
    faults: null,
    risk: null,
  };
}
