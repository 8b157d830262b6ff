export {
  type CountHistory,
  type FailureTimeHistory,
  type History,
  type HistorySummary,
  historyAfter,
  historyUntil,
  summarizeHistory,
} from "./basics/history";
export { type ChangePoint, testChangePoint } from "./change/test-change-point";
export { laplaceSeries, type Trend, testTrend } from "./change/trend";
export type { FieldRates } from "./field/field-cells";
export type { AssumedRates, FieldOptions } from "./field/field-options";
export {
  type FieldCurve,
  type FieldEstimate,
  type FieldFit,
  fitFieldPhase,
} from "./field/fit-field-phase";
export type { Estimates, Goodness, Unusable } from "./fit/estimates";
export { type EffortFit, fitEffortCurves } from "./fit/fit-effort-curves";
export {
  type FitMethod,
  type FitOptions,
  fitModels,
  type ModelFit,
  type UnusableFit,
  type UsableFit,
} from "./fit/fit-models";
export { type BacktestCut, backtestHistory } from "./forecast/backtest";
export { type CountPrediction, predictCount } from "./forecast/predict-count";
export { weighCurves } from "./forecast/weigh-curves";
export { type CurveSet, expectedBetween, type WeightedCurve } from "./forecast/weighted-curves";
export type { FaultKind, FaultSpans } from "./open-faults/closing-rate";
export {
  forecastOpenFaults,
  type OpenFaultsForecast,
} from "./open-faults/forecast-open-faults";
export type { ReleaseFaults } from "./releases/stretches";
export { type MarkedFaults, type UsersShare, weighUsersShare } from "./releases/users-share";
export { type ReleaseCurves, weighReleases } from "./releases/weigh-releases";
export { fitStream, type StreamFaults, type StreamFit } from "./stream/fit-stream";
export type { Shift } from "./stream/level";
