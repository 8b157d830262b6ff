import { dot, invert, type Matrix, times } from "../basics/matrix";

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
    const { information, pull } = normalEquations(rows, exposures, counts, means);
    const covariance = invert(information);
    if (!covariance) return fit;
    const coefficients = times(covariance, pull);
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

function normalEquations(
  rows: Matrix,
  exposures: readonly number[],
  counts: readonly number[],
  means: readonly number[],
): { information: Matrix; pull: number[] } {
  const information = rows[0].map(() => rows[0].map(() => 0));
  const pull = rows[0].map(() => 0);
  for (let at = 0; at < rows.length; at++) {
    const target = Math.log(means[at] / exposures[at]) + counts[at] / means[at] - 1;
    addRow(information, pull, rows[at], means[at], target);
  }
  return { information, pull };
}

function addRow(
  information: Matrix,
  pull: number[],
  row: number[],
  weight: number,
  target: number,
): void {
  for (let first = 0; first < pull.length; first++) {
    const weighted = row[first] * weight;
    pull[first] += weighted * target;
    for (let second = 0; second < pull.length; second++)
      information[first][second] += weighted * row[second];
  }
}
