import type { DetectionFamily, DetectionSpec } from "@shipwhen/core-models";
import type { EffortFamily, EffortSpec } from "@shipwhen/effort-functions";
import type { FitMethod } from "@shipwhen/fitting";

/** A time in the history's unit, or a date (YYYY-MM-DD) where the history has dates. */
export type Time = number | string;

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
  effort?: EffortSpec | Formula;
  usage?: EffortSpec | Formula;
  futureEffort?: { pace?: number; staffing?: { from: Time; pace: number }[] };
  faults?: {
    initial?: number;
    fixProbability?: number;
    introductionRate?: number;
    fieldIntroductionRate?: number;
  };
  detection?: {
    inHouse?: DetectionSpec;
    fieldTesters?: DetectionSpec;
    users?: DetectionSpec;
    testerShare?: number;
    testerHazardRatio?: number;
    userHazardRatio?: number;
    userClock?: "continue" | "restart";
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
  fit?: { model?: DetectionFamily; method?: FitMethod; effortCurve?: EffortFamily | "best" };
  /** By dotted path. A field that still has the value listed here is reported as a placeholder. */
  placeholders?: Record<string, number | number[] | string>;
}
