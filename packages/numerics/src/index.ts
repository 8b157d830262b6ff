export { findBoundary } from "./find-boundary";
export { gammaLogSurvival, logGamma } from "./gamma";
export { logOneMinusExp, logOnePlusExp } from "./log-arithmetic";
export { type MinimizeOptions, type Minimum, minimize } from "./minimize";
export { normalLogDensity, normalLogSurvival, normalQuantile } from "./normal";
export { createRandom, type Random } from "./random";
