import { clamp } from "../basics/lists";

/**
 * What releases look like before any of a product's own are seen. The log of the weekly fault rate
 * is a Gaussian process over the releases and the time from each one's day. The constants are learnt
 * by `npm run study releases` from 11 Eclipse and Apache products; docs/forecasts.md credits the data.
 */
export const releasePrior = {
  /** The typical log rate at each of `KNOTS`. */
  typical: [0.4, 0.7, 0.5, 1, 0.1, -2.2],
  /**
   * How much the log rate after release falls from one release to the next, for the same rate before
   * it. Products mature. Without this trend a forecast repeats the earlier releases' larger ratio of
   * later to earlier faults, and runs about 1.3 times too high.
   */
  maturing: 0.12,
  /** Standard deviations of what a product's releases share: its size, its shape, and its decay after release. */
  productLevel: 0.61,
  productShape: 0.77,
  productDecay: 0.12,
  /** How much of the shared shape and decay carries over from one release to the next. */
  likeness: 0.89,
  /** Standard deviations of what is one release's own: its size, its shape, its rise, and its decay. */
  releaseLevel: 0.77,
  releaseShape: 0.26,
  releaseRise: 0.28,
  releaseDecay: 0.22,
  /** How far along the stretched axis a departure in shape lasts. */
  productReach: 1.81,
  releaseReach: 1.83,
  /** What is peculiar to one stretch of one release. */
  noise: 0.12,
  /** Added to the log of every forecast rate, since the most probable rates lie above the typical ones. */
  lean: -0.03,
};

export type ReleasePrior = typeof releasePrior;

/** A stretch of one release. */
export interface Place {
  /** 0 for the release in question, 1 for the one before it, and so on. */
  age: number;
  /** Its middle, on the stretched axis. */
  at: number;
}

/** Days from the release, on an axis that is even within a month of it and logarithmic further off. */
export function stretched(days: number): number {
  return Math.asinh(days / 28);
}

/** About 18 and 6 weeks before the release, its day, and 5, 18 and 73 weeks after. */
const KNOTS = [-2.2, -1.2, 0, 1, 2.2, 3.6];
/** Beyond a year a release's rise and decay are not known to part further from the typical. */
const FARTHEST = stretched(365);

/** The typical course is that of the release at `middleAge`, halfway through those in view. */
export function priorMean(
  { typical, maturing }: ReleasePrior,
  { at, age }: Place,
  middleAge: number,
): number {
  const passed = KNOTS.findLastIndex((each) => each <= at);
  const knot = clamp(passed, 0, KNOTS.length - 2);
  const along = (at - KNOTS[knot]) / (KNOTS[knot + 1] - KNOTS[knot]);
  // The trend sets in over a month on each side of the day. A step there would inflate the weeks before it.
  const trend = maturing * (age - middleAge) * clamp((at + 1) / 2, 0, 1);
  return typical[knot] + along * (typical[knot + 1] - typical[knot]) + trend;
}

const since = (at: number): number => clamp(at, 0, FARTHEST);

export function priorCovariance(prior: ReleasePrior, a: Place, b: Place): number {
  const apart = Math.abs(a.at - b.at);
  const decay = since(a.at) * since(b.at);
  const shared =
    prior.productShape ** 2 * Math.exp(-apart / prior.productReach) +
    prior.productDecay ** 2 * decay;
  if (a.age !== b.age)
    return prior.productLevel ** 2 + prior.likeness ** Math.abs(a.age - b.age) * shared;
  return (
    prior.productLevel ** 2 +
    shared +
    prior.releaseLevel ** 2 +
    prior.releaseShape ** 2 * Math.exp(-apart / prior.releaseReach) +
    prior.releaseRise ** 2 * since(-a.at) * since(-b.at) +
    prior.releaseDecay ** 2 * decay +
    (a === b ? prior.noise ** 2 : 0)
  );
}
