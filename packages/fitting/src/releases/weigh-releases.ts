import { createRandom } from "@shipwhen/numerics";
import { checkOptions } from "@shipwhen/numerics/checks";
import { sum } from "../basics/history";
import { CURVES_IN_A_SET } from "../forecast/weighted-curves";
import { checkReleases } from "./check-releases";
import { cholesky } from "./cholesky";
import { ratesGiven } from "./rates-given";
import { type ReleasePrior, releasePrior } from "./release-prior";
import { smoothingOf } from "./smooth";
import {
  comingStretches,
  MOST_EARLIER_RELEASES,
  type ReleaseFaults,
  seenStretches,
  withFaults,
} from "./stretches";

/** The ways in which a release's faults could go on coming, all equally likely. */
export interface ReleaseCurves {
  /** The edges of the stretches to come, in days from the release. The first is the last day seen. */
  days: number[];
  /** For each curve, the faults expected in each stretch. */
  curves: number[][];
  /** How many of the earlier releases were used: the latest that have any faults. */
  releasesUsed: number;
}

const DRAWS_PER_CURVE = 8;
const HALF_A_YEAR = 182;
/** A further standard deviation in the log of the whole forecast: a product that the prior has not met is more often a surprise. */
const SURPRISE = 0.25;

/**
 * Forecasts a release's faults from its own so far and from the product's `earlier` releases, oldest
 * first. Later ones count more. With few or none, it leans on what releases typically look like.
 */
export function weighReleases(
  current: ReleaseFaults,
  earlier: readonly ReleaseFaults[],
  options: { seed?: number } = {},
): ReleaseCurves {
  checkReleases(current, earlier);
  checkOptions("options", options, ["seed"]);
  return weighReleasesWith(releasePrior, current, earlier, options.seed ?? 1);
}

export function weighReleasesWith(
  prior: ReleasePrior,
  current: ReleaseFaults,
  earlier: readonly ReleaseFaults[],
  seed: number,
): ReleaseCurves {
  const [used, coming] = [withFaults(earlier), comingStretches(current)];
  const { means, covariance } = ratesGiven(prior, seenStretches(current, used), coming);
  const lower = cholesky(means.length, (row, column) => covariance[row][column]);
  const { normal } = createRandom(seed);
  const soon = coming.filter(
    ({ from }) => from < Math.max(current.seenUntil, 0) + HALF_A_YEAR,
  ).length;

  // Mirrored pairs, thinned in order of size, stand for the distribution far better than free draws.
  const draws = Array.from({ length: (CURVES_IN_A_SET * DRAWS_PER_CURVE) / 2 }, () => {
    const [normals, surprise] = [means.map(normal), SURPRISE * normal()];
    const offsets = lower.map((row) =>
      row.reduce((total, value, at) => total + value * normals[at], 0),
    );
    return [1, -1].map((sign) => {
      const faults = means.map((mean, at) => Math.exp(mean + sign * (offsets[at] + surprise)));
      return { faults, size: sum(faults.slice(0, soon)) };
    });
  }).flat();
  const { ends, spread } = smoothingOf(coming);
  return {
    days: [current.seenUntil, ...ends],
    curves: draws
      .sort((a, b) => a.size - b.size)
      .filter((_, at) => at % DRAWS_PER_CURVE === DRAWS_PER_CURVE / 2)
      .map(({ faults }) => spread(faults)),
    releasesUsed: Math.min(used.length, MOST_EARLIER_RELEASES),
  };
}
