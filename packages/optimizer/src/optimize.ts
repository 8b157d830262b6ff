import { bindingConstraints } from "./constraints";
import { explainInfeasible } from "./explain-infeasible";
import { search } from "./search";
import type { Decision, Infeasible, Optimum, PolicyName, Problem, SearchOptions } from "./types";

/** One policy's global optimum, or null where no schedule meets the constraints. */
export function optimizePolicy(
  problem: Problem,
  policy: PolicyName,
  options: SearchOptions = {},
): Optimum | null {
  if (!(Number.isFinite(problem.lifecycle) && problem.lifecycle > 0)) {
    throw new RangeError(`lifecycle must be a number above 0, not ${problem.lifecycle}.`);
  }
  const best = search(problem, policy, (score) => score.utility, options);
  return best && { feasible: true, ...best, binding: bindingConstraints(problem, best) };
}

/** The policy with the higher utility. A tie goes to the conventional one, which is simpler to run. */
export function recommend(
  fieldTesting: Optimum | null,
  conventional: Optimum | null,
  { tolerance = 1e-12 }: SearchOptions = {},
): PolicyName | null {
  if (!fieldTesting || !conventional) return (fieldTesting ?? conventional)?.policy ?? null;
  const tie = Math.max(10 * tolerance, 1e-9) * Math.max(Math.abs(conventional.utility), 1);
  return fieldTesting.utility > conventional.utility + tie ? "fieldTesting" : "conventional";
}

/** Both policies' optima and the better of them. A policy that can't be met says what is in the way. */
export function optimize(problem: Problem, options: SearchOptions = {}): Decision {
  const fieldTesting = optimizePolicy(problem, "fieldTesting", options);
  const conventional = optimizePolicy(problem, "conventional", options);
  const explain = (policy: PolicyName): Infeasible => explainInfeasible(problem, policy, options);
  return {
    fieldTesting: fieldTesting ?? explain("fieldTesting"),
    conventional: conventional ?? explain("conventional"),
    recommended: recommend(fieldTesting, conventional, options),
  };
}
