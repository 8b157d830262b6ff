import { createDistribution, type Distribution } from "@shipwhen/core-models";
import { logOnePlusExp } from "@shipwhen/numerics";
import type { Bins } from "../sample";

/** One light tail and one heavy. The exponential is the Weibull of shape 1. */
export const forecastFamilies = ["weibull", "loglogistic"] as const;

/** A candidate for the shape of the growth curve, on an effort axis that ends at 1. */
export interface Shape {
  family: (typeof forecastFamilies)[number];
  /** ln of the cumulative hazard at the end of the data, and ln of the family's shape parameter. */
  at: [number, number];
  distribution: Distribution;
  /** Of the grid cell, so that grids of different fineness can be compared. */
  logPrior: number;
  logLikelihood: number;
  /** The recency-weighted share of the faults that the curve puts within the data. */
  exposure: number;
}

export type Box = [from: number, to: number][];

/** From 1% of the faults found, as for a fit, to nearly all; shapes from 1/20 to 20. */
export const widestBox: Box = [
  [Math.log(0.01), Math.log(80)],
  [-3, 3],
];
export const CELLS = 18;

/** Logistic in the log of the shape: half the prior lies between shapes of about 3/4 and 4/3. */
const SHAPE_SPREAD = 0.275;

/** A grid of one family's shapes, each with its recency-weighted likelihood. */
export function shapeGrid(
  family: Shape["family"],
  box: Box,
  bins: Bins,
  recency: readonly number[],
): Shape[] {
  const [across, up] = box.map(([from, to]) => (to - from) / CELLS);
  return Array.from({ length: CELLS * CELLS }, (_, cell): Shape => {
    const logHazard = box[0][0] + (Math.floor(cell / CELLS) + 0.5) * across;
    const logShape = box[1][0] + ((cell % CELLS) + 0.5) * up;
    const [hazard, shape] = [Math.exp(logHazard), Math.exp(logShape)];
    const logAtEnd = family === "weibull" ? logHazard : Math.log(Math.expm1(hazard));
    const distribution = createDistribution({
      family,
      shape,
      scale: Math.exp(Math.max(-logAtEnd / shape, -700)),
    });

    // Any share of the faults is as likely to have been found as any other: e^(−hazard) is uniform.
    const z = logShape / SHAPE_SPREAD;
    const logPrior = logHazard - hazard + z - 2 * logOnePlusExp(z) + Math.log(across * up);
    return {
      family,
      at: [logHazard, logShape],
      distribution,
      logPrior,
      ...score(distribution, bins, recency),
    };
  });
}

/** The share of all faults that a shape puts in each bin. */
export function binShares(distribution: Distribution, ends: readonly number[]): Float64Array {
  const shares = new Float64Array(ends.length);
  let before = 0;
  for (let bin = 0; bin < ends.length; bin++) {
    const after = distribution.logSurvival(ends[bin]);
    shares[bin] = Math.max(-Math.exp(before) * Math.expm1(after - before), 1e-300);
    before = after;
  }
  return shares;
}

function score(
  distribution: Distribution,
  { ends, counts }: Bins,
  recency: readonly number[],
): Pick<Shape, "logLikelihood" | "exposure"> {
  const shares = binShares(distribution, ends);
  let [exposure, faults, logLikelihood] = [0, 0, 0];
  for (let bin = 0; bin < ends.length; bin++) {
    exposure += recency[bin] * shares[bin];
    faults += recency[bin] * counts[bin];
    if (counts[bin] > 0) logLikelihood += recency[bin] * counts[bin] * Math.log(shares[bin]);
  }
  return { exposure, logLikelihood: logLikelihood - faults * Math.log(exposure) };
}
