import { dot, invert, type Matrix, times } from "../matrix";

export interface Regression {
  coefficients: number[];
  means: number[];
  deviance: number;
  /** The inverse of the information matrix. */
  covariance: Matrix;
}

/** ln(mean) = ln(exposure) + row·coefficients, by reweighted least squares. Null where it is singular. */
export function poissonRegression(
  rows: Matrix,
  exposures: readonly number[],
  counts: readonly number[],
): Regression | null {
  let means = counts.map((count) => count + 0.5);
  let fit: Regression | null = null;
  for (let round = 0; round < 25; round++) {
    const weights = means;
    const columns = rows[0].map((_, column) => rows.map((row, at) => row[column] * weights[at]));
    const covariance = invert(
      columns.map((weighted) =>
        rows[0].map((_, column) =>
          dot(
            weighted,
            rows.map((row) => row[column]),
          ),
        ),
      ),
    );
    if (!covariance) return fit;
    const targets = weights.map(
      (mean, at) => Math.log(mean / exposures[at]) + counts[at] / mean - 1,
    );
    const coefficients = times(covariance, times(columns, targets));
    means = rows.map((row, at) =>
      Math.max(exposures[at] * Math.exp(dot(row, coefficients)), 1e-10),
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
