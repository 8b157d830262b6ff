import type { PolicyName, Schedule } from "@shipwhen/core-models";

/** How good a schedule is. One whose figures are not numbers counts as infeasible. */
export interface Score {
  /** What is maximised, on any scale. */
  utility: number;
  /** In the currency of `budget`. */
  cost: number;
  /** On the scale of `minReliability`, usually 0 to 1. */
  reliability: number;
  /** Needed only where `maxRisk` is set. */
  risk?: number;
}

/** Limits on the score (`budget`, `minReliability`, `maxRisk`) and on the times, in the unit of `lifecycle`. */
export interface Constraints {
  budget?: number;
  minReliability?: number;
  maxRisk?: number;
  earliestRelease?: number;
  latestRelease?: number;
  earliestStop?: number;
  latestStop?: number;
}

/** The name of a constraint. */
export type ConstraintName = keyof Constraints;

/** Maximise the utility over 0 ≤ release ≤ stopTesting ≤ lifecycle, within the constraints. */
export interface Problem {
  /** It is called a few thousand times, and must give equal scores for equal schedules. */
  score(schedule: Schedule): Score;
  /** When support ends. Nothing is scheduled later. */
  lifecycle: number;
  constraints?: Constraints;
  /** Give this where the score has kinks or steps, with the times of those that are known. */
  breakpoints?: readonly number[];
}

/** How finely to search. */
export interface SearchOptions {
  /** Points along each axis of the coarse search. Defaults to 24. */
  gridSize?: number;
  /** Differences in utility below this don't matter. Defaults to 1e-12. */
  tolerance?: number;
}

/** The lengths of a compass search's steps, in the unit of `lifecycle`. */
export interface StepSizes {
  /** About a tenth of the distance at which the optimum may lie. */
  firstStep: number;
  /** The search ends once its step is shorter than this. */
  smallestStep: number;
}

/** A policy's best feasible schedule, with its score. */
export interface Optimum extends Schedule, Score {
  feasible: true;
  /** The constraints that the optimum lies on. */
  binding: (ConstraintName | "lifecycle")[];
}

/** A constraint that is in the way, and the nearest value that would work. */
export interface Obstacle {
  constraint: ConstraintName;
  limit: number;
  nearest: number;
}

/** A policy under which no schedule meets the constraints. */
export interface Infeasible {
  feasible: false;
  policy: PolicyName;
  obstacles: Obstacle[];
  /** Whether easing any one of the obstacles is enough, or all of them must give. */
  ease: "any" | "all";
}

/** Each policy's outcome, and the better policy: null where neither is feasible. */
export interface Decision {
  fieldTesting: Optimum | Infeasible;
  conventional: Optimum | Infeasible;
  recommended: PolicyName | null;
}
