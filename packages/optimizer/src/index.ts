export type { PolicyName, Schedule } from "@shipwhen/core-models";
export { compassSearch } from "./compass-search";
export type { Point } from "./constraints";
export { brokenConstraints } from "./constraints";
export { optimize, optimizePolicy, recommend } from "./optimize";
export { optimizeAtReliability } from "./optimize-at-reliability";
export type {
  ConstraintName,
  Constraints,
  Decision,
  Infeasible,
  Obstacle,
  Optimum,
  Problem,
  Score,
  SearchOptions,
  StepSizes,
} from "./types";
