export {
  createDistribution,
  type DetectionFamily,
  type DetectionSpec,
  detectionFamilies,
} from "./create-distribution";
export { createFaultModel } from "./create-fault-model";
export type { ContinuousDistribution, Distribution } from "./families/family";
export type {
  FaultModel,
  FaultModelSpec,
  FaultsByPhase,
  Outcome,
  PolicyName,
  Schedule,
  Windows,
} from "./types";
