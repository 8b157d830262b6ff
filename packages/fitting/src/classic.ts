export type { Bins, Sample } from "./basics/sample";
export { classicCurve } from "./classic-models/classic-curve";
export { type ClassicFamily, classicFamilies } from "./classic-models/classic-families";
export type { ClassicCurve, ClassicModel, Profile } from "./classic-models/classic-model";
export {
  type ClassicFit,
  type ClassicOptions,
  fitClassicModels,
  type UsableClassicFit,
} from "./classic-models/fit-classic-models";
export type { Edge } from "./fit/search-spaces";
