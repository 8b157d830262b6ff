import type { Sample } from "../basics/sample";
import type { Edge } from "../fit/search-spaces";

/** A fitted model's curve. Its axis is cumulative effort, or time where the history has no effort. */
export interface ClassicCurve {
  /** Expected faults from the start up to `effort`. At the history's end it equals the faults found. */
  faultsBy(effort: number): number;
  /** Expected faults per unit of effort at `effort`. Its inverse is the mean time to failure. */
  intensity(effort: number): number;
}

/** The one coordinate that is searched. As for a family, each way to degenerate is one of its ends. */
export interface Profile {
  lower: number;
  upper: number;
  /** What it means for the best fit to lie at the upper end. The lower end is always a limit. */
  atUpper: Edge;
  /** With the curve's height at its best, which is where it expects as many faults as were found. */
  logLikelihood(x: number): number;
  /** In the history's units, for a curve that expects `height` faults by the end. It may have a `total`. */
  estimates(x: number, height: number): Record<string, number>;
}

export interface ClassicModel {
  parameters: readonly string[];
  needsFailureTimes: boolean;
  hasTotal: boolean;
  profile(sample: Sample): Profile;
  curve(estimates: Record<string, number>, sample: Sample): ClassicCurve;
}
