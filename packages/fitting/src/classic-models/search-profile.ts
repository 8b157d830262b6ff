import { derivatives, invert } from "../basics/matrix";
import { simplex } from "../fit/search-family";
import type { Edge } from "../fit/search-spaces";
import { likelihoodVariance, standardErrors } from "../fit/standard-errors";
import type { Profile } from "./classic-model";

const GRID = 24;
const STEP = 1e-3;

/** The best coordinate, and the end that it lies on, if any. Null where no likelihood is a number. */
export function searchProfile(profile: Profile): { x: number; edge: Edge | null } | null {
  const { lower, upper, atUpper, logLikelihood } = profile;
  const loss = ([x]: readonly number[]): number => {
    const value = -logLikelihood(x);
    return Number.isFinite(value) ? value : Infinity;
  };
  // The grid is denser towards the lower end, where real histories lie.
  const grid = Array.from(
    { length: GRID + 1 },
    (_, at) => lower + (upper - lower) * (at / GRID) ** 2,
  );
  const losses = grid.map((x) => loss([x]));
  const start = [grid[losses.indexOf(Math.min(...losses))]];
  // A long history's likelihood is large, and a fixed tolerance would be lost in its rounding.
  const tolerance = Math.max(1e-10, 1e-12 * Math.abs(Math.min(...losses)));
  const { point, value } = simplex(loss, start, [profile], tolerance, 0.1);
  if (!Number.isFinite(value)) return null;
  // The likelihood may flatten towards an end, so an end that is as good is the answer.
  if (losses[0] <= value + 1e-8) return { x: lower, edge: "limit" };
  if (losses[GRID] <= value + 1e-8) return { x: upper, edge: atUpper };
  return { x: point[0], edge: null };
}

/** Null where the fit is too flat. */
export function profileErrors(
  { logLikelihood, estimates }: Profile,
  x: number,
  faults: number,
): Record<string, number> | null {
  const { hessian } = derivatives(([at]) => -logLikelihood(at), [x], STEP);
  const variance = likelihoodVariance(invert(hessian), faults);
  return standardErrors(([at], factor) => estimates(at, factor * faults), [x], variance);
}
