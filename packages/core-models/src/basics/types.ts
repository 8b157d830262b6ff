import type { EffortCurve, EffortSpec } from "@shipwhen/effort-functions";
import type { DetectionSpec } from "../families/create-distribution";
import type { Distribution } from "../families/family";

/** `conventional` stops testing at release. `fieldTesting` may go on after it. */
export type PolicyName = "fieldTesting" | "conventional";

/** When to release and when to stop testing, as times since testing began, in any one unit. */
export interface Schedule {
  policy: PolicyName;
  release: number;
  /** No earlier than `release`, and equal to it under the conventional policy. */
  stopTesting: number;
}

/** The fields match a scenario file's. Curves and distributions may also be your own. */
export interface FaultModelSpec {
  /** Cumulative test effort by each time, W(t). */
  effort: EffortSpec | EffortCurve;
  /** Cumulative use since release. Defaults to `effort`. */
  usage?: EffortSpec | EffortCurve;
  faults: {
    /** Faults at the start of testing. */
    initial: number;
    /** The chance that a fix works. Defaults to 1. */
    fixProbability?: number;
    /** New faults per fix before release. Defaults to 0. */
    introductionRate?: number;
    /** New faults per fix after release. Defaults to `introductionRate`. */
    fieldIntroductionRate?: number;
  };
  detection: {
    /** The test effort that it takes to find a fault before release. */
    inHouse: DetectionSpec | Distribution;
    /** The same after release, on the same clock: effort since testing began. */
    fieldTesters: DetectionSpec | Distribution;
    /** The use since release that it takes to meet a fault. */
    users: DetectionSpec | Distribution;
    /** The share of the faults left at release that testers can find. */
    testerShare: number;
    /** Whether the users' clock goes on (the default) or restarts when testing stops. */
    userClock?: "continue" | "restart";
  };
  /** When support ends, as a time since testing began. */
  lifecycle: number;
  /** How long support lasts, counted from the release. Where it is given, support ends then, and not at `lifecycle`. */
  support?: number;
}

/** What piecewise and pooled models are both told of the product's life. */
export interface LifeCycle {
  /** Cumulative test effort by each time, which an outcome reports. */
  effort: EffortCurve;
  /** When support ends, as a time since testing began. */
  lifecycle: number;
  /** How long support lasts, counted from the release. Where it is given, support ends then, and not at `lifecycle`. */
  support?: number;
  /** The share of the faults left at release that would never be reported. Defaults to 0. */
  neverSurface?: number;
}

/** Numbers of faults, by who finds them and when. */
export interface FaultsByPhase {
  /** By testers, before release. */
  inHouse: number;
  /** By testers, after release. */
  fieldTesters: number;
  /** By users, while testing goes on. */
  fieldUsers: number;
  /** By users, after testing has stopped. */
  postTesting: number;
}

/** What a schedule is expected to lead to. */
export interface Outcome {
  /** Expected faults found in each phase, up to the end of support. */
  faults: FaultsByPhase;
  /** Effort spent when testing stops. */
  effort: number;
  /** Faults left when testing stops. */
  remaining: number;
  /** The `removed` measure of reliability: the share of all faults gone when testing stops. */
  removed: number;
}

/** The lengths of the windows that should be free of failures, in units of time. */
export interface Windows {
  afterRelease: number;
  afterTesting: number;
}

/** The expected faults and reliability under any schedule. */
export interface FaultModel {
  /** The faults up to the end of support, and the effort and reliability when testing stops. */
  outcome(schedule: Schedule): Outcome;
  /** Expected faults found in each phase by `time`. */
  foundBy(schedule: Schedule, time: number): FaultsByPhase;
  /** The `windows` measure of reliability: the chance of no failure in the windows. */
  windowReliability(schedule: Schedule, windows: Windows): number;
}
