import { createEffortCurve, type EffortCurve, type EffortSpec } from "@shipwhen/effort-functions";
import { checkFunction, checkNumber, checkObject } from "@shipwhen/numerics/checks";
import { checkFaultModel, checkSchedule, checkWindows } from "./check-fault-model";
import { createDistribution } from "./create-distribution";
import type { Distribution } from "./families/family";
import type { FaultModel, FaultModelSpec, Schedule } from "./types";

/**
 * The expected faults in the three phases of the life cycle, in closed form. With a initial faults,
 * fixes that work with chance p and bring α new faults each, testing finds a/(1−α)·(1 − S(W(t))^(p·(1−α)))
 * by time t. Testers and users then share what is left at release. The README has those formulas.
 * Bracketed numbers in the source are the paper's equations.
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
  const effort = toCurve(spec.effort);
  const usage = spec.usage ? toCurve(spec.usage) : effort;
  const inHouse = toDistribution(spec.detection, "inHouse");
  const testers = toDistribution(spec.detection, "fieldTesters");
  const users = toDistribution(spec.detection, "users");
  const { lifecycle, support } = spec;
  const { testerShare, userClock } = spec.detection;
  const { initial, fixProbability = 1, introductionRate = 0 } = spec.faults;
  const { fieldIntroductionRate = introductionRate } = spec.faults;
  const netFixInHouse = fixProbability * (1 - introductionRate);
  const netFixInField = fixProbability * (1 - fieldIntroductionRate);

  // A search tries many stop times for one release, so what the release alone decides is kept.
  let lastRelease = Number.NaN;
  let foundInHouse = 0;
  let pool = 0;
  let spentAtRelease = 0;
  let testersAtRelease = 0;
  let usersAtEnd = 0;

  function releaseAt(release: number): void {
    if (release === lastRelease) return;
    const spent = effort(release);
    const logLeft = netFixInHouse * inHouse.logSurvival(spent);
    foundInHouse = (initial / (1 - introductionRate)) * (0 - Math.expm1(logLeft)); // (2)
    pool = (initial * Math.exp(logLeft)) / (1 - fieldIntroductionRate);
    testersAtRelease = Number.NaN;
    spentAtRelease = spent;
    usersAtEnd = Number.NaN;
    lastRelease = release;
  }

  /** 1 − (S(to)/S(from))^q₂. Once S(from) is 0 the hazard is endless, and all is found at once. */
  function shareFound(logFrom: number, logTo: number): number {
    if (logTo === Number.NEGATIVE_INFINITY) return 1;
    return Math.max(-Math.expm1(netFixInField * (logTo - logFrom)), 0);
  }

  /** (5), by the effort spent since testing began. */
  function testersFind(spent: number): number {
    if (Number.isNaN(testersAtRelease)) testersAtRelease = testers.logSurvival(spentAtRelease);
    return testerShare * pool * shareFound(testersAtRelease, testers.logSurvival(spent));
  }

  /** (8), by the users' log survival. */
  function usersFind(logLeft: number): number {
    return (1 - testerShare) * pool * shareFound(0, logLeft);
  }

  function foundByTesters(release: number, time: number): number {
    return time > release ? testersFind(effort(time)) : 0;
  }

  function foundByUsers(release: number, time: number): number {
    return time > release ? usersFind(users.logSurvival(usage(time - release))) : 0;
  }

  function usersWhenSupportEnds(release: number): number {
    if (Number.isNaN(usersAtEnd))
      usersAtEnd = users.logSurvival(usage(support ?? lifecycle - release));
    return usersAtEnd;
  }

  /** (11), or (12) where the users' clock restarts. */
  function shareFoundAfterTesting({ release, stopTesting }: Schedule, time: number): number {
    if (time <= stopTesting) return 0;
    if (userClock === "restart") return shareFound(0, users.logSurvival(usage(time - stopTesting)));
    const atStop = users.logSurvival(usage(stopTesting - release));
    return shareFound(atStop, users.logSurvival(usage(time - release)));
  }

  function leftAtStop({ release, stopTesting }: Schedule): number {
    return Math.max(
      pool - foundByTesters(release, stopTesting) - foundByUsers(release, stopTesting),
      0,
    );
  }

  return {
    outcome(schedule) {
      checkSchedule(schedule);
      const { release, stopTesting } = schedule;
      releaseAt(release);
      // A plan spends its time here, so each curve is read once, and not at all where it is known.
      const goesOn = stopTesting > release;
      const spent = goesOn ? effort(stopTesting) : spentAtRelease;
      const usersAtStop = users.logSurvival(usage(stopTesting - release));
      const fieldTesters = goesOn ? testersFind(spent) : 0;
      const fieldUsers = goesOn ? usersFind(usersAtStop) : 0;
      const remaining = Math.max(pool - fieldTesters - fieldUsers, 0);
      const end = support === undefined ? lifecycle : release + support;
      const postTesting =
        remaining *
        (userClock === "restart" || end <= stopTesting
          ? shareFoundAfterTesting(schedule, end)
          : shareFound(usersAtStop, usersWhenSupportEnds(release)));
      return {
        faults: { inHouse: foundInHouse, fieldTesters, fieldUsers, postTesting },
        effort: spent,
        remaining,
        removed: 1 - remaining / (foundInHouse + pool),
      };
    },

    foundBy(schedule, time) {
      checkSchedule(schedule);
      if (typeof time !== "number" || Number.isNaN(time)) checkNumber("time", time);
      const release = Math.min(schedule.release, Math.max(time, 0));
      const tested = Math.min(schedule.stopTesting, time);
      releaseAt(release);
      const isStopped = time > schedule.stopTesting;
      return {
        inHouse: foundInHouse,
        fieldTesters: foundByTesters(release, tested),
        fieldUsers: foundByUsers(release, tested),
        postTesting: isStopped ? leftAtStop(schedule) * shareFoundAfterTesting(schedule, time) : 0,
      };
    },

    windowReliability(schedule, windows) {
      checkSchedule(schedule);
      checkWindows(windows, schedule);
      const { afterRelease, afterTesting } = windows;
      const { policy, release, stopTesting } = schedule;
      releaseAt(release);
      const end = release + afterRelease;
      if (policy === "conventional") return Math.exp(-pool * shareFoundAfterTesting(schedule, end)); // (21)
      const afterStop =
        leftAtStop(schedule) * shareFoundAfterTesting(schedule, stopTesting + afterTesting);
      return Math.exp(-foundByTesters(release, end) - foundByUsers(release, end) - afterStop); // (20)
    },
  };
}

function toCurve(curve: EffortSpec | EffortCurve): EffortCurve {
  return typeof curve === "function" ? curve : createEffortCurve(curve);
}

function toDistribution(
  detection: FaultModelSpec["detection"],
  finder: "inHouse" | "fieldTesters" | "users",
): Distribution {
  const given = detection[finder];
  checkObject(`detection.${finder}`, given);
  if (!("logSurvival" in given)) return createDistribution(given);
  checkFunction(`detection.${finder}.logSurvival`, given.logSurvival);
  return given;
}
