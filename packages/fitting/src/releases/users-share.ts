/**
 * Who finds a release's faults. On day t after the release, the log-odds that a fault is a user's are
 *   level + rise · (t / (t + 182) − 1/3),
 * with t = 0, less a jump, for all days before it. A product's releases have these three in common. The
 * level drifts from one release to the next, and each release departs from it.
 */
import { checkNumber } from "@shipwhen/numerics/checks";
import { checkCounts, checkReleases } from "./check-releases";
import { type Likelihood, latentGiven } from "./latent-given";
import { MOST_EARLIER_RELEASES, type ReleaseFaults, withFaults } from "./stretches";

export interface MarkedFaults extends ReleaseFaults {
  /** How many of each day's faults users found. Left out where the release's tickets don't say. */
  byUsers?: readonly number[];
}

export interface UsersShare {
  /** The log-odds that a fault reported this long after the release comes from a user. */
  logitAt(daysAfterRelease: number): number;
  /** One standard deviation of those log-odds, to be drawn once for all days. */
  spread: number;
  /** How many faults with a known finder it rests on. */
  faults: number;
}

/** Those after `productRise` are chosen by `npm run study finders`. The rest are round numbers. */
export const sharePrior = {
  level: Math.log(0.4 / 0.6),
  /** Standard deviations between products. Wide, since the products studied are all open source. */
  productLevel: 1.2,
  /** Where nobody outside the team can try a version before its release, the jump is large. */
  productJump: 1.5,
  productRise: 0.7,
  rise: 1.5,
  /** Standard deviations of the level from one release to the next, of one release, and of one stretch. */
  drift: 0.1,
  releaseLevel: 0.3,
  noise: 0.45,
};

export type SharePrior = typeof sharePrior;

interface Place {
  /** 0 for the release in question, 1 for the one before it, and so on. */
  age: number;
  risen: number;
  isBefore: boolean;
}

interface Seen extends Place {
  faults: number;
  byUsers: number;
}

/** The last day of each stretch. */
const ENDS = [-56, 0, 28, 91, 182, 364, Infinity];

/** How much of the rise has come by then, less what has come by 13 weeks. */
const risenBy = (days: number): number => 2 / 3 - 182 / (Math.max(days, 0) + 182);

const binomial: Likelihood<Seen> = {
  start: ({ faults, byUsers }) => Math.log((byUsers + 0.5) / (faults - byUsers + 0.5)),
  near({ faults, byUsers }, logit) {
    const share = 1 / (1 + Math.exp(-logit));
    return { slope: byUsers - faults * share, curvature: faults * share * (1 - share) };
  },
};

/**
 * The users' share of a release's faults, from its own so far and from the product's `earlier`
 * releases, oldest first. Later ones count more. With no marks it is about 40%, with a wide spread.
 *
 * @example
 * const last = { days: [10, 60], faults: [20, 10], byUsers: [12, 8], seenFrom: -90, seenUntil: 180 };
 * const next = { days: [-5], faults: [9], byUsers: [3], seenFrom: -270, seenUntil: 0 };
 * const share = 1 / (1 + Math.exp(-weighUsersShare(next, [last]).logitAt(30)));
 */
export function weighUsersShare(
  current: MarkedFaults,
  earlier: readonly MarkedFaults[],
): UsersShare {
  checkReleases(current, earlier, (name, { faults, byUsers }) => {
    if (byUsers === undefined) return;
    checkCounts(`${name}.byUsers`, byUsers, faults.length);
    const over = byUsers.findIndex((count, at) => count > faults[at]);
    if (over >= 0) checkNumber(`${name}.byUsers[${over}]`, byUsers[over], { atMost: faults[over] });
  });
  return weighUsersShareWith(sharePrior, current, earlier);
}

export function weighUsersShareWith(
  prior: SharePrior,
  current: MarkedFaults,
  earlier: readonly MarkedFaults[],
): UsersShare {
  const seen = [...withFaults(earlier).slice(-MOST_EARLIER_RELEASES), current]
    .reverse()
    .flatMap((release, age) => stretchesOf(release, age));
  const oldest = Math.max(0, ...seen.map(({ age }) => age));
  const { means, covariance } = latentGiven<Place, Seen>(
    {
      mean: ({ risen }) => prior.level + prior.rise * risen,
      covariance: (a, b) =>
        prior.productLevel ** 2 +
        prior.productRise ** 2 * a.risen * b.risen +
        (a.isBefore && b.isBefore ? prior.productJump ** 2 : 0) +
        prior.drift ** 2 * (oldest - Math.max(a.age, b.age)) +
        (a.age === b.age ? prior.releaseLevel ** 2 : 0) +
        (a === b ? prior.noise ** 2 : 0),
    },
    binomial,
    seen,
    [0, 1].map((risen) => ({ age: 0, risen, isBefore: false })),
  );
  const [level, rise] = [means[0], means[1] - means[0]];
  return {
    logitAt: (days) => level + rise * risenBy(days),
    spread: Math.sqrt(covariance[0][0]),
    faults: seen.reduce((total, { faults }) => total + faults, 0),
  };
}

function stretchesOf({ days, faults, byUsers, seenUntil }: MarkedFaults, age: number): Seen[] {
  if (!byUsers) return [];
  const totals = ENDS.map((end) => ({ age, isBefore: end <= 0, risen: 0, faults: 0, byUsers: 0 }));
  for (const [at, day] of days.entries()) {
    if (day > seenUntil) continue;
    const total = totals[ENDS.findIndex((end) => day <= end)];
    total.risen += faults[at] * risenBy(day);
    total.faults += faults[at];
    total.byUsers += byUsers[at];
  }
  return totals
    .filter((total) => total.faults > 0)
    .map((total) => ({ ...total, risen: total.risen / total.faults }));
}
