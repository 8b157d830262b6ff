import type { PolicyName } from "@shipwhen/core-models";
import { type Infeasible, type Optimum, optimize } from "@shipwhen/optimizer";
import type { Belief } from "../../belief/belief";
import { pastRelease } from "../../belief/inputs/inputs";
import { type FeasiblePolicy, infeasiblePolicy, outlookOf, type UnwordedPolicy } from "./policy";
import type { PlanningProblem } from "./problem";
import { asConventional, searchOptions, searchPolicy, withBest } from "./search";

export interface BestPolicies {
  policies: Record<PolicyName, UnwordedPolicy>;
  recommended: PolicyName | null;
}

export function bestPolicies(belief: Belief, problem: PlanningProblem): BestPolicies {
  const { axis, assumptions } = belief;
  const testedOn = searchPolicy(belief, problem, "fieldTesting", "full");
  const conventional =
    asConventional(belief, testedOn) ?? searchPolicy(belief, problem, "conventional", "full");
  const optima = withBest(testedOn, conventional, searchOptions(belief, "full"));
  const fixed = pastRelease(belief);

  /** Nobody can move the present, or a release that has happened. */
  function canGive(constraint: string, limit: number): boolean {
    if (fixed !== undefined)
      return !["earliestRelease", "latestRelease", "earliestStop"].includes(constraint);
    return constraint !== "earliestRelease" || limit !== axis.now || Boolean(assumptions.hindsight);
  }

  function policyOf(result: Optimum | Infeasible): UnwordedPolicy {
    if (result.feasible) {
      const hasTesters = result.stopTesting < problem.lastStop;
      const binding = result.binding.filter((name) =>
        name.endsWith("Release")
          ? fixed === undefined
          : hasTesters || !/lifecycle|latestStop/.test(name),
      );
      return { feasible: true, ...outlookOf(problem, axis, result), binding };
    }
    const obstacles = result.obstacles.filter(({ constraint, limit }) =>
      canGive(constraint, limit),
    );
    return infeasiblePolicy(
      result.policy,
      obstacles[0]?.constraint ?? null,
      obstacles,
      result.ease,
    );
  }

  let explained: ReturnType<typeof optimize> | undefined;
  function bestOf(policy: PolicyName): UnwordedPolicy {
    const optimum = optima[policy];
    if (optimum) return policyOf(optimum);
    if (policy === "conventional" && (problem.constraints.earliestStop ?? 0) > (fixed ?? Infinity))
      return infeasiblePolicy(policy, "released");
    explained ??= optimize(problem, searchOptions(belief, "full"));
    return policyOf(explained[policy]);
  }

  return {
    policies: { fieldTesting: bestOf("fieldTesting"), conventional: bestOf("conventional") },
    recommended: optima.best?.policy ?? null,
  };
}

export function recommendedIn(plan: {
  policies: Record<PolicyName, FeasiblePolicy | { feasible: false }>;
  recommended: PolicyName | null;
}): FeasiblePolicy | null {
  const policy = plan.recommended && plan.policies[plan.recommended];
  return policy?.feasible ? policy : null;
}
