import { checkOptions } from "@shipwhen/numerics/checks";
import { checkReleases } from "./check-releases";
import { evenDraws } from "./even-draws";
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

const HALF_A_YEAR = 182;
/** A further standard deviation in the log of the whole forecast: a product that the prior has not met is more often a surprise. */
const SURPRISE = 0.25;

/**
 * Forecasts a release's faults from its own so far and from the product's `earlier` releases, oldest
 * first. Later ones count more. With few or none, it leans on what releases typically look like.
 * The curves are the same whatever the `seed`.
 *
 * @example
 * const last = { days: [-30, 10, 60], faults: [40, 20, 10], seenFrom: -90, seenUntil: 180 };
 * const next = { days: [-20], faults: [55], seenFrom: -270, seenUntil: 0 };
 * const { days, curves } = weighReleases(next, [last]);
 */
export function weighReleases(
  current: ReleaseFaults,
  earlier: readonly ReleaseFaults[],
  options: { seed?: number } = {},
): ReleaseCurves {
  checkReleases(current, earlier);
  checkOptions("options", options, ["seed"]);
  return weighReleasesWith(releasePrior, current, earlier);
}

export function weighReleasesWith(
  prior: ReleasePrior,
  current: ReleaseFaults,
  earlier: readonly ReleaseFaults[],
): ReleaseCurves {
  const [used, coming] = [withFaults(earlier), comingStretches(current)];
  const { means, covariance } = ratesGiven(prior, seenStretches(current, used), coming);
  const soon = coming.filter(
    ({ from }) => from < Math.max(current.seenUntil, 0) + HALF_A_YEAR,
  ).length;

  const draws = evenDraws(
    { means, covariance: covariance.map((row) => row.map((value) => value + SURPRISE ** 2)) },
    soon,
  );
  const { ends, spread } = smoothingOf(coming);
  return {
    days: [current.seenUntil, ...ends],
    curves: draws.map(spread),
    releasesUsed: Math.min(used.length, MOST_EARLIER_RELEASES),
  };
}
