export { createEffortCurve } from "./create-effort-curve";
export { createPacedCurve } from "./create-paced-curve";
export type { EffortCurve, EffortFamily, EffortSpec } from "./families";
export { effortFamilies } from "./families";
