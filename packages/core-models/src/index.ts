export type { EffortCurve, EffortSpec } from "@shipwhen/effort-functions";
export { allFaults } from "./basics/all-faults";
export type {
  FaultModel,
  FaultModelSpec,
  FaultsByPhase,
  LifeCycle,
  Outcome,
  PolicyName,
  Schedule,
  Windows,
} from "./basics/types";
export { createFaultModel } from "./create-fault-model";
export {
  createDistribution,
  type DetectionFamily,
  type DetectionSpec,
  detectionFamilies,
} from "./families/create-distribution";
export type { ContinuousDistribution, Distribution, ParameterRange } from "./families/family";
export { createPiecewiseModels } from "./piecewise/create-piecewise-models";
export type { PiecewiseCounts, PiecewiseSpec } from "./piecewise/types";
export { createPooledModels } from "./pool/create-pooled-models";
export type { PoolSource, PoolSpec } from "./pool/types";
