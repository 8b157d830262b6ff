import type { ContinuousDistribution, Distribution } from "@shipwhen/core-models";
import { logGamma } from "@shipwhen/numerics";
import { runningTotals, sum } from "../basics/lists";
import { isTimed, mergeBins, type Sample } from "../basics/sample";

/** What a fit minimises, with `total` already at its closed-form best. */
export interface Criterion {
  loss(distribution: ContinuousDistribution): number;
  total(distribution: Distribution): number;
  logLikelihood(loss: number): number;
  /** How many parameters it has of its own, such as a variance. */
  further?: number;
}

export function shareFound(distribution: Distribution, effort: number): number {
  return -Math.expm1(distribution.logSurvival(effort));
}

/** ln(1 − e^(−hazard)). Most bins hold little hazard, and there a series is as exact and quicker. */
function logCaught(hazard: number): number {
  if (!(hazard < 0.1)) return Math.log(-Math.expm1(-hazard));
  const square = hazard * hazard;
  return Math.log(hazard) - hazard / 2 + square * (1 / 24 - square * (1 / 2880 - square / 181440));
}

/** Minus the log of the chance that the faults fell where they did, given how many there were. */
export function binnedLoss(
  distribution: ContinuousDistribution,
  { ends, counts, exact, faults }: Sample,
): number {
  let logLikelihood = 0;
  let before = 0;
  for (let bin = 0; bin < ends.length; bin++) {
    const after = distribution.logSurvival(ends[bin]);
    // S(a) − S(b) in logs, so that a far tail neither underflows nor cancels.
    if (counts[bin] > 0) logLikelihood += counts[bin] * (before + logCaught(before - after));
    before = after;
  }
  for (let index = 0; index < exact.length; index++)
    logLikelihood += distribution.logDensity(exact[index]);
  return faults * Math.log(shareFound(distribution, 1)) - logLikelihood;
}

/** The Poisson likelihood. Given the rest, the best total is N/F(end). */
export function likelihood(sample: Sample): Criterion {
  const { faults, span } = sample;
  const { ends, counts } = mergeBins(
    sample,
    (bin, count) => count > 0 || sample.counts[bin + 1] > 0,
  );
  const merged = { ...sample, ends, counts };
  const constant = isTimed(sample)
    ? -faults * Math.log(span) - sum(counts.map((count, bin) => count * Math.log(ends[bin])))
    : -sum(counts.map((count) => logGamma(count + 1)));

  return {
    loss: (distribution) => binnedLoss(distribution, merged),
    total: (distribution) => faults / shareFound(distribution, 1),
    logLikelihood: (loss) => faults * Math.log(faults) - faults - loss + constant,
  };
}

/** Points on a cumulative curve, over an axis that ends at 1. */
export interface Points {
  x: readonly number[];
  y: readonly number[];
}

export function cumulativePoints(sample: Sample): Points {
  const { exact, counts, ends } = sample;
  if (!isTimed(sample)) return { x: ends, y: runningTotals(counts) };
  const atZero = sum(counts);
  return { x: exact, y: exact.map((_, index) => atZero + index + 1) };
}

/** Least squares, as a Gaussian likelihood. Given the rest, the best total is Σ y·F / Σ F². */
export function leastSquares({ x, y }: Points): Criterion {
  const shares = new Float64Array(x.length);
  // A perfect fit would have a loss of minus infinity.
  const floor = x.length * (1e-9 * y[y.length - 1]) ** 2;

  function total(distribution: Distribution): number {
    let [cross, square] = [0, 0];
    for (let index = 0; index < x.length; index++) {
      shares[index] = shareFound(distribution, x[index]);
      cross += y[index] * shares[index];
      square += shares[index] * shares[index];
    }
    return cross / square;
  }

  return {
    further: 1,
    total,
    loss(distribution) {
      const height = total(distribution);
      let squares = floor;
      for (let index = 0; index < x.length; index++)
        squares += (y[index] - height * shares[index]) ** 2;
      return (x.length / 2) * Math.log(squares / x.length);
    },
    logLikelihood: (loss) => -loss - (x.length / 2) * (Math.log(2 * Math.PI) + 1),
  };
}

/** How closely a curve follows the points. R² doesn't exist where the points don't vary. */
export function closeness(
  { x, y }: Points,
  curve: (x: number) => number,
): { rmse: number; r2: number | null } {
  const mean = sum(y) / y.length;
  let [squares, spread] = [0, 0];
  for (let index = 0; index < y.length; index++) {
    squares += (y[index] - curve(x[index])) ** 2;
    spread += (y[index] - mean) ** 2;
  }
  return { rmse: Math.sqrt(squares / y.length), r2: spread > 0 ? 1 - squares / spread : null };
}
