import { allFaults } from "./all-faults";
import { checkSchedule, checkWindows } from "./check-fault-model";
import type { FaultModel, Schedule, Windows } from "./types";

/** The paper's (20) and (21), from any model's faults by time. */
export function windowReliabilityOf(
  model: FaultModel,
  schedule: Schedule,
  windows: Windows,
): number {
  checkSchedule(schedule);
  checkWindows(windows, schedule);
  const { policy, release, stopTesting } = schedule;
  const { afterRelease, afterTesting } = windows;
  const within = (some: Schedule, from: number, length: number): number =>
    allFaults(model.foundBy(some, from + length)) - allFaults(model.foundBy(some, from));
  if (policy === "conventional") return Math.exp(-within(schedule, release, afterRelease));
  const testedOn = { policy, release, stopTesting: release + afterRelease };
  return Math.exp(
    -within(testedOn, release, afterRelease) - within(schedule, stopTesting, afterTesting),
  );
}
