import { checkChoice, checkFunction, checkNumber, checkObject } from "@shipwhen/numerics/checks";
import type { FaultModelSpec, LifeCycle, Schedule, Windows } from "./types";

const SPEC_FIELDS = ["effort", "usage", "faults", "detection", "lifecycle", "support"];
export const LIFE_CYCLE_FIELDS = ["effort", "lifecycle", "support", "neverSurface"];
const FAULT_FIELDS = ["initial", "fixProbability", "introductionRate", "fieldIntroductionRate"];
const DETECTION_FIELDS = ["inHouse", "fieldTesters", "users", "testerShare", "userClock"];

export function checkFaultModel(spec: FaultModelSpec): void {
  checkObject("The fault model", spec, SPEC_FIELDS);
  const { faults, detection, lifecycle } = spec;
  if (typeof spec.effort !== "function") checkObject("effort", spec.effort);
  if (typeof spec.usage !== "function") checkObject("usage", spec.usage ?? {});
  checkObject("faults", faults, FAULT_FIELDS);
  checkObject("detection", detection, DETECTION_FIELDS);

  const { initial, fixProbability = 1, introductionRate = 0, fieldIntroductionRate = 0 } = faults;
  const { testerShare, userClock = "continue" } = detection;
  checkNumber("faults.initial", initial, { above: 0 });
  checkNumber("faults.fixProbability", fixProbability, { above: 0, atMost: 1 });
  checkNumber("faults.introductionRate", introductionRate, { atLeast: 0, below: 1 });
  checkNumber("faults.fieldIntroductionRate", fieldIntroductionRate, { atLeast: 0, below: 1 });
  checkNumber("detection.testerShare", testerShare, { atLeast: 0, atMost: 1 });
  checkChoice("detection.userClock", userClock, ["continue", "restart"]);
  checkNumber("lifecycle", lifecycle, { above: 0 });
  if (spec.support !== undefined) checkNumber("support", spec.support, { above: 0 });
  checkDistribution("detection.inHouse", detection.inHouse);
  checkDistribution("detection.fieldTesters", detection.fieldTesters);
  checkDistribution("detection.users", detection.users);
}

export function checkLifeCycle({ effort, lifecycle, support, neverSurface = 0 }: LifeCycle): void {
  checkFunction("effort", effort);
  checkNumber("lifecycle", lifecycle, { above: 0 });
  if (support !== undefined) checkNumber("support", support, { above: 0 });
  checkNumber("neverSurface", neverSurface, { atLeast: 0, below: 1 });
}

/** A family's parameters are checked as it is made. */
function checkDistribution(name: string, given: FaultModelSpec["detection"]["users"]): void {
  checkObject(name, given);
  if ("logSurvival" in given && typeof given.logSurvival !== "function")
    checkFunction(`${name}.logSurvival`, given.logSurvival);
}

// A search makes the checks below millions of times, so each first tries a test that costs nothing.

export function checkSchedule(schedule: Schedule): void {
  if (schedule && isSound(schedule)) return;
  checkObject("schedule", schedule, ["policy", "release", "stopTesting"]);
  const { policy, release, stopTesting } = schedule;
  checkChoice("policy", policy, ["fieldTesting", "conventional"]);
  checkNumber("release", release, { atLeast: 0, endless: true });
  checkNumber("stopTesting", stopTesting, { endless: true });
  const wanted =
    policy === "conventional"
      ? "the release time under the conventional policy"
      : "no earlier than the release";
  throw new RangeError(`stopTesting must be ${wanted} (${release}), not ${stopTesting}.`);
}

export function checkTime(time: number): void {
  if (typeof time !== "number" || Number.isNaN(time)) checkNumber("time", time);
}

function isSound({ policy, release, stopTesting }: Schedule): boolean {
  return (
    typeof release === "number" &&
    typeof stopTesting === "number" &&
    release >= 0 &&
    (policy === "fieldTesting"
      ? stopTesting >= release
      : policy === "conventional" && stopTesting === release)
  );
}

/** The conventional policy has no second window, so it needs no length for one. */
export function checkWindows(windows: Windows, { policy }: Schedule): void {
  const isLength = (value: number): boolean => typeof value === "number" && value >= 0;
  if (windows && isLength(windows.afterRelease) && isLength(windows.afterTesting)) return;
  checkObject("windows", windows, ["afterRelease", "afterTesting"]);
  checkNumber("windows.afterRelease", windows.afterRelease, { atLeast: 0, endless: true });
  if (policy === "fieldTesting" || windows.afterTesting !== undefined)
    checkNumber("windows.afterTesting", windows.afterTesting, { atLeast: 0, endless: true });
}
