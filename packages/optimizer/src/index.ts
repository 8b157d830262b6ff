export { brokenConstraints } from "./constraints";
export { optimize, optimizePolicy, recommend } from "./optimize";
export type {
  ConstraintName,
  Constraints,
  Decision,
  Infeasible,
  Obstacle,
  Optimum,
  PolicyName,
  Problem,
  Schedule,
  Score,
  SearchOptions,
} from "./types";
