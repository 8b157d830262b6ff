export type { EffortCurve, EffortSpec } from "@shipwhen/effort-functions";
export { allFaults } from "./all-faults";
export {
  createDistribution,
  type DetectionFamily,
  type DetectionSpec,
  detectionFamilies,
} from "./create-distribution";
export { createFaultModel } from "./create-fault-model";
export type { ContinuousDistribution, Distribution, ParameterRange } from "./families/family";
export { createPiecewiseModels } from "./piecewise/create-piecewise-models";
export type { PiecewiseCounts, PiecewiseSpec } from "./piecewise/types";
export { createPooledModels } from "./pool/create-pooled-models";
export type { PoolSource, PoolSpec } from "./pool/types";
export type {
  FaultModel,
  FaultModelSpec,
  FaultsByPhase,
  LifeCycle,
  Outcome,
  PolicyName,
  Schedule,
  Windows,
} from "./types";
