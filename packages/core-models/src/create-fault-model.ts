import {
  checkFaultModel,
  checkSchedule,
  checkTime,
  checkWindows,
} from "./basics/check-fault-model";
import type { FaultModel, FaultModelSpec } from "./basics/types";
import { ThreePhases } from "./three-phases";

/**
 * The expected faults in the three phases of the life cycle, in closed form. With a initial faults,
 * fixes that work with chance p and bring α new faults each, testing finds a/(1−α)·(1 − S(W(t))^(p·(1−α)))
 * by time t. Testers and users then share what is left at release. The README has those formulas.
 * @example
 * const curve = { family: "exponential", rate: 0.05 } as const;
 * const model = createFaultModel({
 *   effort: (week) => week,
 *   faults: { initial: 200 },
 *   detection: { inHouse: curve, fieldTesters: curve, users: curve, testerShare: 0.6 },
 *   lifecycle: 150,
 * });
 * model.outcome({ policy: "conventional", release: 20, stopTesting: 20 }).faults.inHouse // 126.4
 */
export function createFaultModel(spec: FaultModelSpec): FaultModel {
  checkFaultModel(spec);
  const model = new ThreePhases(spec);
  return {
    outcome(schedule) {
      checkSchedule(schedule);
      return model.outcome(schedule);
    },
    foundBy(schedule, time) {
      checkSchedule(schedule);
      checkTime(time);
      return model.foundBy(schedule, time);
    },
    windowReliability(schedule, windows) {
      checkSchedule(schedule);
      checkWindows(windows, schedule);
      return model.windowReliability(schedule, windows);
    },
  };
}
