import type { FaultModel, LifeCycle } from "../basics/types";

/** What a set of pooled models have in common. */
export interface PoolSpec extends LifeCycle {
  /** The testers' pace after the release, where present staffing is 1: a number, or its mean between two times. Defaults to 1. */
  pace?: number | ((from: number, to: number) => number);
  /** The odds that a fault found so long after the release is a user's find, at present staffing. Defaults to each model's own. */
  usersOdds?: (sinceRelease: number) => number;
  /** The release that the hazards are taken from. Any other then meets more or fewer faults, which surface alike. By default each release has its own. */
  plannedRelease?: number;
  /** Up to this time the faults are the source model's, as where the release is past. Defaults to 0. */
  knownUntil?: number;
  /** The hazards are integrated in steps that are even up to about this time, and then grow. It is at most a fiftieth of `lifecycle`, the default. */
  timeScale?: number;
}

/** A model that a pool takes its faults and hazards from. */
export interface PoolSource {
  /** It gives the faults up to the release, and how many are left then. */
  model: FaultModel;
  /** The same model with testers who stay on at present staffing, which gives the hazards. Defaults to `model`. */
  atPresentStaffing?: FaultModel;
  /** A factor on the odds that a fault is a user's find. Defaults to 1. */
  oddsFactor?: number;
}
