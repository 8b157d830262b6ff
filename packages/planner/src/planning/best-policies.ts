import type { PolicyName } from "@shipwhen/core-models";
import {
  type Infeasible,
  type Optimum,
  optimize,
  optimizePolicy,
  type Problem,
  recommend,
  type SearchOptions,
} from "@shipwhen/optimizer";
import type { Setup } from "../setup/setup";
import { describeObstacles } from "../words/obstacles";
import { infeasiblePolicy, outlookOf, type Policy } from "./policy";
import { type PlanningProblem, searchOptions } from "./problem";

export interface BestPolicies {
  policies: Record<PolicyName, Policy>;
  recommended: PolicyName | null;
}

export function bestPolicies(setup: Setup, problem: PlanningProblem): BestPolicies {
  const { axis, values, assumptions } = setup;
  const decision = optimize(problem, searchOptions(setup, "full"));
  const isReleased = values.released !== undefined;

  /** Nobody can move the present, or a release that has happened. */
  function canGive(constraint: string, limit: number): boolean {
    if (isReleased)
      return !["earliestRelease", "latestRelease", "earliestStop"].includes(constraint);
    return constraint !== "earliestRelease" || limit !== axis.now || Boolean(assumptions.hindsight);
  }

  function describe(result: Optimum | Infeasible): Policy {
    if (result.feasible) {
      const binding = result.binding.filter((name) => !isReleased || !name.endsWith("Release"));
      return { feasible: true, ...outlookOf(problem, axis, result), binding };
    }
    if (
      result.policy === "conventional" &&
      (problem.constraints.earliestStop ?? 0) > values.released
    ) {
      return infeasiblePolicy(
        result.policy,
        "released",
        "Testing has already gone on past the release.",
      );
    }
    const obstacles = result.obstacles.filter(({ constraint, limit }) =>
      canGive(constraint, limit),
    );
    return infeasiblePolicy(
      result.policy,
      obstacles[0]?.constraint ?? null,
      describeObstacles(axis, obstacles, result.ease),
      obstacles,
    );
  }

  return {
    policies: {
      fieldTesting: describe(decision.fieldTesting),
      conventional: describe(decision.conventional),
    },
    recommended: decision.recommended,
  };
}

/** Both optima and the better one, without the cost of explaining a policy that can't be met. */
export function quickDecision(
  problem: Problem,
  options: SearchOptions,
): Record<PolicyName | "best", Optimum | null> {
  const optima = {
    fieldTesting: optimizePolicy(problem, "fieldTesting", options),
    conventional: optimizePolicy(problem, "conventional", options),
  };
  const winner = recommend(optima.fieldTesting, optima.conventional, options);
  return { ...optima, best: winner && optima[winner] };
}
