import { logOneMinusExp, logOnePlusExp, normalQuantile, type Random } from "@shipwhen/numerics";
import { sum } from "../basics/lists";
import { CURVES_IN_A_SET } from "./weighted-curves";

// The rules by which curves are weighed. They are the same before and after a release.

/** Logistic in the log of the shape: half the prior lies between shapes of about 3/4 and 4/3. */
const SHAPE_SPREAD = 0.275;

/** The prior of a Weibull, by ln of its cumulative hazard at the end of the data. */
export function hazardLogPrior(logHazard: number, headway: number): number {
  const hazard = Math.exp(logHazard);
  // The share found so far, 1 − e^(−hazard), is Beta(headway, 1).
  return (headway - 1) * logOneMinusExp(-hazard) - hazard + logHazard;
}

/** The prior of ln of its shape, which is independent of the hazard's. */
export function shapeLogPrior(logShape: number): number {
  const z = logShape / SHAPE_SPREAD;
  return z - 2 * logOnePlusExp(z);
}

/** How much each bin counts, given the bins' ends on an axis that ends at 1. */
export function recencyOf(ends: readonly number[], halfLife: number): number[] {
  return ends.map((end, bin) => 0.5 ** ((1 - (end + (ends[bin - 1] ?? 0)) / 2) / halfLife));
}

/** Counts, with how much each one counts. */
export interface WeightedCounts {
  counts: readonly number[];
  recency: readonly number[];
}

export interface Agreement {
  /** With the curve's height at its best. */
  logLikelihood: number;
  /** The recency-weighted share of the faults that the curve puts within the data. */
  exposure: number;
}

/** How well a curve agrees with the counts, given the share of all faults that it puts in each. */
export function agreementOf(
  shares: ArrayLike<number>,
  { counts, recency }: WeightedCounts,
): Agreement {
  let exposure = 0;
  let faults = 0;
  let logLikelihood = 0;
  for (let bin = 0; bin < counts.length; bin++) {
    exposure += recency[bin] * shares[bin];
    faults += recency[bin] * counts[bin];
    if (counts[bin] > 0) logLikelihood += recency[bin] * counts[bin] * Math.log(shares[bin]);
  }
  return { exposure, logLikelihood: logLikelihood - faults * Math.log(exposure) };
}

const recentFaults = ({ counts, recency }: WeightedCounts): number =>
  sum(counts.map((count, bin) => count * recency[bin]));

/** Pearson's estimate about one curve, weighted like the likelihood, and never under Poisson's 1. */
export function dispersionAbout(
  shares: ArrayLike<number>,
  weighted: WeightedCounts,
  parameters: number,
): number {
  const { counts, recency } = weighted;
  const height = recentFaults(weighted) / agreementOf(shares, weighted).exposure;
  const squares = counts.map(
    (count, bin) =>
      (recency[bin] * (count - height * shares[bin]) ** 2) / Math.max(height * shares[bin], 0.5),
  );
  const freedom = counts.length / Math.max(counts.length - parameters, 1);
  return Math.max((sum(squares) / sum(recency)) * freedom, 1);
}

/**
 * Given its shape, a curve's height is `faults` over its exposure. That has a gamma posterior
 * (Jeffreys prior), taken here as log-normal so that it and the drift make one factor for each curve.
 */
export function drawHeights(
  weighted: WeightedCounts,
  dispersion: number,
  drift: number,
  random: Random,
): { faults: number; factors: number[] } {
  const information = recentFaults(weighted) / dispersion + 1 / 2;
  const spread = Math.sqrt(1 / information + drift ** 2);
  return {
    faults: (information - 1 / 3) * dispersion,
    factors: evenNormals(random).map((normal) => Math.exp(spread * normal)),
  };
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
let slices: number[] | undefined;

/** A standard normal for each curve of a set, one from each equally likely slice, smallest first. */
export function normalSlices(): readonly number[] {
  slices ??= Array.from({ length: CURVES_IN_A_SET }, (_, rank) =>
    normalQuantile((rank + 0.5) / CURVES_IN_A_SET),
  );
  return slices;
}

/**
 * The slices in an order that spreads every run of them evenly. A small set then stands for the
 * distribution far better than free draws would.
 */
function evenNormals(random: Random): number[] {
  const [normals, offset] = [normalSlices(), random.uniform()];
  const keys = Float64Array.from(normals, (_, index) => (offset + index * GOLDEN) % 1);
  const sorted = keys.toSorted();
  return Array.from(keys, (key) => normals[sorted.indexOf(key)]);
}
