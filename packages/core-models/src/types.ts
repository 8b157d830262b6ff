import type { EffortCurve, EffortSpec } from "@shipwhen/effort-functions";
import type { DetectionSpec } from "./create-distribution";
import type { Distribution } from "./families/family";

export type PolicyName = "fieldTesting" | "conventional";

/** When to release and when to stop testing. The conventional policy stops at release. */
export interface Schedule {
  policy: PolicyName;
  release: number;
  stopTesting: number;
}

/** The fields match a scenario file's. Curves and distributions may also be your own. */
export interface FaultModelSpec {
  effort: EffortSpec | EffortCurve;
  /** Cumulative use since release. Defaults to `effort`. */
  usage?: EffortSpec | EffortCurve;
  faults: {
    initial: number;
    /** Defaults to 1. */
    fixProbability?: number;
    /** New faults per fix before release. Defaults to 0. */
    introductionRate?: number;
    /** Defaults to `introductionRate`. */
    fieldIntroductionRate?: number;
  };
  detection: {
    inHouse: DetectionSpec | Distribution;
    fieldTesters: DetectionSpec | Distribution;
    users: DetectionSpec | Distribution;
    /** The share of the faults left at release that testers can find. */
    testerShare: number;
    /** Whether the users' clock goes on (the default) or restarts when testing stops. */
    userClock?: "continue" | "restart";
  };
  /** When support ends. */
  lifecycle: number;
}

export interface FaultsByPhase {
  inHouse: number;
  fieldTesters: number;
  fieldUsers: number;
  postTesting: number;
}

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

/** The lengths of the windows that should be free of failures. */
export interface Windows {
  afterRelease: number;
  afterTesting: number;
}

export interface FaultModel {
  outcome(schedule: Schedule): Outcome;
  /** Expected faults found in each phase by `time`. */
  foundBy(schedule: Schedule, time: number): FaultsByPhase;
  /** The `windows` measure of reliability: the chance of no failure in the windows. */
  windowReliability(schedule: Schedule, windows: Windows): number;
}
