import type { LifeCycle } from "../basics/types";

/** What a set of piecewise models have in common. */
export interface PiecewiseSpec extends LifeCycle {
  /** The ends of the intervals before the planned release, in time since testing began. The last is that release. */
  inHouseEnds: readonly number[];
  /** The ends of the intervals after it, in time since the release. */
  fieldEnds: readonly number[];
  /** The share of the faults left at release that testers can find. */
  testerShare: number;
  /** How much testing is done by each time, as time at the pace that the counts assume. Defaults to the time itself. */
  testingTime?: (time: number) => number;
}

/** The faults that one model expects, where the release is as planned and testing goes on after it. */
export interface PiecewiseCounts {
  /** One count for each of `inHouseEnds`. */
  inHouse: readonly number[];
  /** One count for each of `fieldEnds`, whoever finds them. */
  field: readonly number[];
  /** The faults after the last interval, above 0. They start at its rate, which decays exponentially. */
  tail: number;
}
