import type { PolicyName } from "@shipwhen/core-models";
import { checkChoice, checkNumber, checkObject } from "@shipwhen/numerics/checks";
import { checkProblem, checkSearchOptions } from "./check-problem";
import { bindingConstraints } from "./constraints";
import { explainInfeasible } from "./explain-infeasible";
import { search } from "./search";
import type { Decision, Infeasible, Optimum, Problem, SearchOptions } from "./types";

/** One policy's global optimum, or null where no schedule meets the constraints. */
export function optimizePolicy(
  problem: Problem,
  policy: PolicyName,
  options: SearchOptions = {},
): Optimum | null {
  checkProblem(problem);
  checkChoice("policy", policy, ["fieldTesting", "conventional"]);
  checkSearchOptions(options);
  const best = search(problem, policy, (score) => score.utility, options);
  return best && { feasible: true, ...best, binding: bindingConstraints(problem, best) };
}

/** The policy with the higher utility. A tie goes to the conventional one, which is simpler to run. */
export function recommend(
  fieldTesting: Optimum | null,
  conventional: Optimum | null,
  options: SearchOptions = {},
): PolicyName | null {
  checkOptimum("fieldTesting", fieldTesting);
  checkOptimum("conventional", conventional);
  checkSearchOptions(options);
  const { tolerance = 1e-12 } = options;
  if (!fieldTesting || !conventional) return (fieldTesting ?? conventional)?.policy ?? null;
  const tie = Math.max(10 * tolerance, 1e-9) * Math.max(Math.abs(conventional.utility), 1);
  return fieldTesting.utility > conventional.utility + tie ? "fieldTesting" : "conventional";
}

function checkOptimum(name: PolicyName, optimum: Optimum | null): void {
  if (optimum === null || optimum === undefined) return;
  checkObject(name, optimum);
  checkNumber(`${name}.utility`, optimum.utility);
}

/**
 * Both policies' optima and the better of them. A policy that can't be met says what is in the way.
 *
 * @example
 * const score = ({ release, stopTesting }: Schedule) => ({
 *   utility: -((release - 20) ** 2) - (stopTesting - 60) ** 2,
 *   cost: release + stopTesting,
 *   reliability: stopTesting / 100,
 * });
 * optimize({ lifecycle: 100, constraints: { budget: 60 }, score }).recommended; // "fieldTesting"
 */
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
