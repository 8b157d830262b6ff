import type { DetectionFamily, DetectionSpec } from "@shipwhen/core-models";
import type { EffortFamily, EffortSpec } from "@shipwhen/effort-functions";
import type { FitMethod } from "@shipwhen/fitting";
import type { ClassicFamily } from "@shipwhen/fitting/classic";

/** A time in the history's unit, or where the history has dates, one such as "2026-05-15" or "May 15". */
export type Time = number | string;

/** An amount as a number, or as people write it: "$5,000", "5k", or for a rate "9000/week". */
export type Money = number | string;

/** Arithmetic that stands in for a cost or a curve. */
export interface Formula {
  formula: string;
  /** Names of your own for the formula to use. */
  variables?: Record<string, Time>;
}

/** Any part of a scenario. With a history none of it is needed; docs/scenarios.md says what is without one. */
export interface Assumptions {
  $schema?: string;
  version?: 1;
  name?: string;
  unit?: string;
  /** What a team knows. They stand for the six `costs` and the `lifecycle`. */
  figures?: {
    testingCost?: Money;
    lateCost?: Money;
    /** One amount, or one for each severity, with "other" for the rest. */
    escapeCost?: Money | Record<string, Money>;
    due?: Time;
    fixCost?: Money;
    /** A length of time, such as "1 year". */
    support?: Time;
    /** Of the faults reported after a release, the share that come from users: 0.6 or "60%". */
    usersShare?: number | string;
    /** The team's rule for open faults: "blocker=0, critical=3", or a number for all of them. */
    maxOpen?: number | string;
  };
  effort?: EffortSpec | Formula;
  usage?: EffortSpec | Formula;
  futureEffort?: { pace?: number; staffing?: { from: Time; pace: number }[] };
  faults?: {
    initial?: number;
    fixProbability?: number;
    introductionRate?: number;
    fieldIntroductionRate?: number;
    neverSurface?: number;
  };
  detection?: {
    inHouse?: DetectionSpec;
    fieldTesters?: DetectionSpec;
    users?: DetectionSpec;
    testerShare?: number;
    testerHazardRatio?: number;
    userHazardRatio?: number;
    userClock?: "continue" | "restart";
    /** Whether testers and users look for the same faults after a release, or have the paper's shares of them. */
    afterRelease?: "pool" | "split";
  };
  costs?: {
    effort?: number;
    delay?: number | Formula;
    inHouseFix?: number;
    fieldTesterFix?: number;
    fieldUserFix?: number;
    postTestingFix?: number;
    extra?: Formula;
    budget?: number;
  };
  lifecycle?: Time;
  released?: Time;
  hindsight?: boolean;
  reliability?: { measure?: "removed" | "windows"; afterRelease?: number; afterTesting?: number };
  preferences?: {
    reliabilityWeight?: number;
    reliabilityRange?: [number, number];
    costRange?: [number, number];
    riskWeight?: number;
    reliabilityRiskAversion?: number;
    costRiskAversion?: number;
  };
  constraints?: {
    earliestRelease?: Time;
    latestRelease?: Time;
    latestStop?: Time;
    minReliability?: number;
    maxRisk?: number;
  };
  fit?: {
    model?: DetectionFamily | ClassicFamily;
    method?: FitMethod;
    effortCurve?: EffortFamily | "best";
  };
  /** By dotted path. A field that still has the value listed here is reported as a placeholder. */
  placeholders?: Record<string, number | number[] | string>;
}
