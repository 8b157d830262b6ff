import { combine, invert, type Matrix, times, withWeights } from "../basics/matrix";

export interface Regression {
  coefficients: number[];
  means: number[];
  deviance: number;
  /** The inverse of the information matrix. */
  covariance: Matrix;
}

/** ln(mean) = ln(exposure) + Σ coefficient·column, by reweighted least squares. Null where it is singular. */
export function poissonRegression(
  columns: Matrix,
  exposures: readonly number[],
  counts: readonly number[],
): Regression | null {
  let means = counts.map((count) => count + 0.5);
  let fit: Regression | null = null;
  for (let round = 0; round < 25; round++) {
    const weighted = withWeights(columns, means);
    const covariance = invert(weighted.map((column) => times(columns, column)));
    if (!covariance) return fit;
    const targets = means.map((mean, at) => Math.log(mean / exposures[at]) + counts[at] / mean - 1);
    const coefficients = times(covariance, times(weighted, targets));
    means = combine(columns, coefficients).map((log, at) =>
      Math.max(exposures[at] * Math.exp(log), 1e-10),
    );
    const deviance = means.reduce(
      (total, mean, at) =>
        total +
        2 * (mean - counts[at] + (counts[at] > 0 ? counts[at] * Math.log(counts[at] / mean) : 0)),
      0,
    );
    if (!Number.isFinite(deviance)) return null;
    const isSettled: boolean = fit !== null && Math.abs(fit.deviance - deviance) < 1e-4;
    fit = { coefficients, means, deviance, covariance };
    if (isSettled) break;
  }
  return fit;
}
