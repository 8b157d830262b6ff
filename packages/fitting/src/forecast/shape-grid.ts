import { createDistribution, type Distribution } from "@shipwhen/core-models";
import type { Walls } from "../fit/search-spaces";
import {
  type Agreement,
  agreementOf,
  hazardLogPrior,
  shapeLogPrior,
  type WeightedCounts,
} from "./weighing";

/**
 * A candidate for the growth curve's shape, on an effort axis that ends at 1. Each is a Weibull,
 * which spans long tails (shape under 1), the exponential (1) and S-shapes (over 1).
 */
export interface Shape extends Agreement {
  /** ln of the cumulative hazard at the end of the data, and ln of the shape parameter. */
  logHazard: number;
  logShape: number;
  logPrior: number;
}

/** From 1% of the faults found, as for a fit, to nearly all; shapes from 1/20 to 20. */
export const widestBox: Walls[] = [
  { lower: Math.log(0.01), upper: Math.log(80) },
  { lower: -3, upper: 3 },
];
export const CELLS = 24;

/** The Weibull with this ln of its cumulative hazard at `end`, and this ln of its shape. */
export function weibullAt(logHazard: number, logShape: number, end: number): Distribution {
  const shape = Math.exp(logShape);
  return createDistribution({
    family: "weibull",
    shape,
    scale: end * Math.exp(-logHazard / shape),
  });
}

/** A grid of shapes, each with its prior and its recency-weighted likelihood. */
export function shapeGrid(
  box: readonly Walls[],
  ends: readonly number[],
  weighted: WeightedCounts,
  headway: number,
): Shape[] {
  const [logHazards, logShapes] = box.map(({ lower, upper }) =>
    Array.from({ length: CELLS }, (_, cell) => lower + (cell + 0.5) * ((upper - lower) / CELLS)),
  );
  const powers = logShapes.map((logShape) => powersOf(ends, logShape));
  const shapePriors = logShapes.map(shapeLogPrior);
  const shares = new Float64Array(ends.length);
  const shapes: Shape[] = [];
  for (const logHazard of logHazards) {
    const hazardPrior = hazardLogPrior(logHazard, headway);
    for (let row = 0; row < CELLS; row++) {
      fillShares(shares, Math.exp(logHazard), powers[row]);
      const { logLikelihood, exposure } = agreementOf(shares, weighted);
      const logPrior = hazardPrior + shapePriors[row];
      shapes.push({ logHazard, logShape: logShapes[row], logPrior, logLikelihood, exposure });
    }
  }
  return shapes;
}

/** The share of all faults that a shape puts in each bin. */
export function binShares({ logHazard, logShape }: Shape, ends: readonly number[]): Float64Array {
  return fillShares(new Float64Array(ends.length), Math.exp(logHazard), powersOf(ends, logShape));
}

function powersOf(ends: readonly number[], logShape: number): number[] {
  const shape = Math.exp(logShape);
  return ends.map((end) => end ** shape);
}

/** ln S(w) = −hazard·w^shape, so the shapes in one row of the grid share their powers. */
function fillShares(shares: Float64Array, hazard: number, powers: readonly number[]): Float64Array {
  let before = 0;
  for (let bin = 0; bin < powers.length; bin++) {
    const after = -hazard * powers[bin];
    shares[bin] = Math.max(-Math.exp(before) * Math.expm1(after - before), 1e-300);
    before = after;
  }
  return shares;
}
