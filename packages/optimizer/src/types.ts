export type PolicyName = "fieldTesting" | "conventional";

export interface Schedule {
  policy: PolicyName;
  release: number;
  stopTesting: number;
}

export interface Score {
  utility: number;
  cost: number;
  reliability: number;
  /** Needed only where `maxRisk` is set. */
  risk?: number;
}

export interface Constraints {
  budget?: number;
  minReliability?: number;
  maxRisk?: number;
  earliestRelease?: number;
  latestRelease?: number;
  earliestStop?: number;
  latestStop?: number;
}

export type ConstraintName = keyof Constraints;

export interface Problem {
  score(schedule: Schedule): Score;
  /** When support ends. Nothing is scheduled later. */
  lifecycle: number;
  constraints?: Constraints;
  /** Give this where the score has kinks or steps, with the times of those that are known. */
  breakpoints?: readonly number[];
}

export interface SearchOptions {
  /** Points along each axis of the coarse search. Defaults to 24. */
  gridSize?: number;
  /** Differences in utility below this don't matter. Defaults to 1e-12. */
  tolerance?: number;
}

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

export interface Infeasible {
  feasible: false;
  policy: PolicyName;
  obstacles: Obstacle[];
  /** Whether easing any one of the obstacles is enough, or all of them must give. */
  ease: "any" | "all";
}

export interface Decision {
  fieldTesting: Optimum | Infeasible;
  conventional: Optimum | Infeasible;
  recommended: PolicyName | null;
}
