import { createRandom } from "@shipwhen/numerics";
import { sum } from "../basics/lists";
import { dot } from "../basics/matrix";
import { normalSlices } from "../forecast/weighing";
import { CURVES_IN_A_SET } from "../forecast/weighted-curves";
import { cholesky } from "./cholesky";
import type { Normal } from "./latent-given";

/**
 * A fixed set of curves that stands for log-normal counts, smallest first. The size of the first
 * `soon` counts takes each of its equally likely slices once, neighbours mirror each other in all
 * else, and every count has exactly its true mean. Free draws would let a seed move a date by weeks.
 */
export function evenDraws({ means, covariance }: Normal, soon: number): number[][] {
  const expected = means.map((mean, at) => Math.exp(mean + covariance[at][at] / 2));
  const weights = expected.map((count, at) => (at < soon ? count : 0));
  const withSize = covariance.map((row) => dot(row, weights));
  const sizeDeviation = Math.sqrt(dot(weights, withSize));
  const along = withSize.map((value) => value / sizeDeviation);
  const across = cholesky(
    means.length,
    (row, column) =>
      covariance[row][column] - along[row] * along[column] + (row === column ? 1e-6 : 0),
  );

  const { normal } = createRandom(1);
  const draws = Array.from({ length: CURVES_IN_A_SET / 2 }, (_, pair) => {
    const normals = means.map(normal);
    const offsets = across.map((row) =>
      row.reduce((total, value, at) => total + value * normals[at], 0),
    );
    return [1, -1].map((sign, side) => {
      const size = normalSlices()[2 * pair + side];
      return offsets.map((offset, at) => Math.exp(size * along[at] + sign * offset));
    });
  }).flat();
  const scales = expected.map(
    (count, at) => (count * draws.length) / sum(draws.map((draw) => draw[at])),
  );
  return draws.map((draw) => draw.map((value, at) => value * scales[at]));
}
