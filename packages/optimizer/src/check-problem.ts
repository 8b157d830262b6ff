import type { Schedule } from "@shipwhen/core-models";
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkNumbers,
  checkObject,
  checkOptions,
} from "@shipwhen/numerics/checks";
import { checkConstraints } from "./constraints";
import type { Constraints, Problem, Score, SearchOptions } from "./types";

export function checkProblem(problem: Problem): void {
  checkObject("problem", problem, ["score", "lifecycle", "constraints", "breakpoints"]);
  const { score, lifecycle, constraints = {}, breakpoints = [] } = problem;
  checkFunction("score", score);
  checkNumber("lifecycle", lifecycle, { above: 0 });
  checkConstraints(constraints);
  checkNumbers("breakpoints", breakpoints, { endless: true });
}

export function checkStart(start: Schedule): void {
  checkObject("start", start, ["policy", "release", "stopTesting"]);
  checkChoice("start.policy", start.policy, ["fieldTesting", "conventional"]);
  checkNumber("start.release", start.release, { atLeast: 0 });
  const atMost = start.policy === "conventional" ? start.release : undefined;
  checkNumber("start.stopTesting", start.stopTesting, { atLeast: start.release, atMost });
}

export function checkSearchOptions(options: SearchOptions): void {
  checkOptions("options", options, ["gridSize", "tolerance"]);
  const { gridSize = 2, tolerance = 1 } = options;
  checkNumber("options.gridSize", gridSize, { whole: true, atLeast: 2 });
  checkNumber("options.tolerance", tolerance, { above: 0 });
}

/** Names the figure that a score lacks, of those that the search needs. */
export function checkScore(score: Score, { budget, minReliability, maxRisk }: Constraints): void {
  checkObject("What score returns", score, ["utility", "cost", "reliability"]);
  const check = (name: keyof Score): void =>
    checkNumber(`The score's ${name}`, score[name], { endless: true });
  check("utility");
  if (budget !== undefined) check("cost");
  if (minReliability !== undefined) check("reliability");
  if (maxRisk !== undefined) check("risk");
}
