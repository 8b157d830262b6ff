import { dot, type Matrix } from "../basics/matrix";
import { cholesky, forwardSolve, solve, type Triangle } from "./cholesky";

/** Several values, as one normal distribution. */
export interface Normal {
  means: number[];
  covariance: Matrix;
}

export interface GaussianProcess<Place> {
  mean(place: Place): number;
  covariance(a: Place, b: Place): number;
}

/** What the counts at a place say of the process's value there. */
export interface Likelihood<Seen> {
  start(seen: Seen): number;
  /** The first derivative of the log-likelihood at this value, and minus the second. */
  near(seen: Seen, value: number): { slope: number; curvature: number };
}

const MOST_ROUNDS = 20;

/**
 * The process at the coming places, given the counts at those seen. This is Laplace's approximation:
 * each round takes the counts as normal about the last round's values.
 */
export function latentGiven<Place, Seen extends Place>(
  { mean, covariance }: GaussianProcess<Place>,
  likelihood: Likelihood<Seen>,
  seen: readonly Seen[],
  coming: readonly Place[],
): Normal {
  const among = seen.map((a, row) => seen.slice(0, row + 1).map((b) => covariance(a, b)));
  const expected = seen.map(mean);
  let values = seen.map(likelihood.start);
  let [lower, pulls]: [Triangle, number[]] = [[], []];
  for (let round = 0, moved = Infinity; round < MOST_ROUNDS && moved > 0.05; round++) {
    const near = seen.map((place, at) => likelihood.near(place, values[at]));
    const targets = near.map(({ slope, curvature }, at) => values[at] + slope / curvature);
    lower = cholesky(
      seen.length,
      (row, column) => among[row][column] + (row === column ? 1 / near[row].curvature : 0),
    );
    pulls = solve(
      lower,
      targets.map((target, at) => target - expected[at]),
    );
    const next = targets.map((target, at) => target - pulls[at] / near[at].curvature);
    moved = Math.max(0, ...next.map((value, at) => Math.abs(value - values[at])));
    values = next;
  }

  const links = coming.map((a) => seen.map((b) => covariance(a, b)));
  const explained = links.map((link) => forwardSolve(lower, link));
  return {
    means: coming.map((place, at) => mean(place) + dot(links[at], pulls)),
    covariance: coming.map((a, row) =>
      coming.map((b, column) => covariance(a, b) - dot(explained[row], explained[column])),
    ),
  };
}
