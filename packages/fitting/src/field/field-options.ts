import { type DetectionFamily, detectionFamilies } from "@shipwhen/core-models";
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkObject,
  checkOptions,
} from "@shipwhen/numerics/checks";

/** What stands until the data says otherwise. The users' ratio is to the mean in-house hazard. */
export interface AssumedRates {
  testerHazardRatio: number;
  userHazardRatio: number;
  testerShare: number;
}

/** What `fitFieldPhase` needs to know of a release. */
export interface FieldOptions {
  /** The time of the release, on the history's axis. */
  released: number;
  /** Cumulative use, by time since release. */
  usage: (time: number) => number;
  assumed: AssumedRates;
  /** (1 − α₁)/(1 − α₂), where the two introduction rates differ. */
  poolGrowth?: number;
  /** One in-house family, with all periods counting alike. Left out, the weighted curves are used. */
  family?: DetectionFamily;
  seed?: number;
}

export function checkFieldOptions(options: FieldOptions, now: number): void {
  checkOptions("options", options, [
    "released",
    "usage",
    "assumed",
    "poolGrowth",
    "family",
    "seed",
  ]);
  const { released, usage, assumed, family, poolGrowth = 1 } = options;
  checkNumber("released", released, { above: 0, atMost: now });
  checkFunction("usage", usage);
  checkObject("assumed", assumed, ["testerHazardRatio", "userHazardRatio", "testerShare"]);
  checkNumber("assumed.testerHazardRatio", assumed.testerHazardRatio, { above: 0 });
  checkNumber("assumed.userHazardRatio", assumed.userHazardRatio, { above: 0 });
  checkNumber("assumed.testerShare", assumed.testerShare, { atLeast: 0, atMost: 1 });
  checkNumber("poolGrowth", poolGrowth, { above: 0 });
  if (family !== undefined) checkChoice("family", family, Object.keys(detectionFamilies));
}
