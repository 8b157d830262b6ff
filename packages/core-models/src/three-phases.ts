import { createEffortCurve, type EffortCurve, type EffortSpec } from "@shipwhen/effort-functions";
import { createDistribution, type DetectionSpec } from "./create-distribution";
import type { Distribution } from "./families/family";
import type {
  FaultModel,
  FaultModelSpec,
  FaultsByPhase,
  Outcome,
  Schedule,
  Windows,
} from "./types";

const toCurve = (curve: EffortSpec | EffortCurve): EffortCurve =>
  typeof curve === "function" ? curve : createEffortCurve(curve);

const toDistribution = (given: DetectionSpec | Distribution): Distribution =>
  "logSurvival" in given ? given : createDistribution(given);

/** The paper's equations, whose numbers are in brackets. It is a class because a plan makes thousands. */
export class ThreePhases implements FaultModel {
  private readonly effort: EffortCurve;
  private readonly usage: EffortCurve;
  private readonly inHouse: Distribution;
  private readonly testers: Distribution;
  private readonly users: Distribution;
  private readonly testerShare: number;
  private readonly restarts: boolean;
  private readonly lifecycle: number;
  private readonly support: number | undefined;
  private readonly initial: number;
  private readonly fixProbability: number;
  private readonly introductionRate: number;
  private readonly fieldIntroductionRate: number;

  // A search tries many stop times for one release, so what the release alone decides is kept.
  private release = Number.NaN;
  private spentAtRelease = Number.NaN;
  private foundInHouse = Number.NaN;
  private pool = Number.NaN;
  private testersAtRelease = Number.NaN;

  constructor({ effort, usage, faults, detection, lifecycle, support }: FaultModelSpec) {
    this.effort = toCurve(effort);
    this.usage = usage ? toCurve(usage) : this.effort;
    this.inHouse = toDistribution(detection.inHouse);
    this.testers = toDistribution(detection.fieldTesters);
    this.users = toDistribution(detection.users);
    this.testerShare = detection.testerShare;
    this.restarts = detection.userClock === "restart";
    this.lifecycle = lifecycle;
    this.support = support;
    this.initial = faults.initial;
    this.fixProbability = faults.fixProbability ?? 1;
    this.introductionRate = faults.introductionRate ?? 0;
    this.fieldIntroductionRate = faults.fieldIntroductionRate ?? this.introductionRate;
  }

  outcome({ release, stopTesting }: Schedule): Outcome {
    if (release !== this.release) this.releaseAt(release);
    const { foundInHouse: inHouse, pool, support } = this;
    const end = support === undefined ? this.lifecycle : release + support;
    const fieldTesters = this.foundByTesters(stopTesting);
    const fieldUsers = this.foundByUsers(stopTesting);
    const remaining = Math.max(pool - fieldTesters - fieldUsers, 0);
    const postTesting = remaining * this.shareFoundAfter(stopTesting, end);
    return {
      faults: { inHouse, fieldTesters, fieldUsers, postTesting },
      effort: stopTesting > release ? this.effort(stopTesting) : this.spentAtRelease,
      remaining,
      removed: 1 - remaining / (inHouse + pool),
    };
  }

  foundBy({ release: planned, stopTesting }: Schedule, time: number): FaultsByPhase {
    const release = Math.min(planned, Math.max(time, 0));
    if (release !== this.release) this.releaseAt(release);
    const tested = Math.min(stopTesting, time);
    const fieldTesters = this.foundByTesters(tested);
    const fieldUsers = this.foundByUsers(tested);
    const left = Math.max(this.pool - fieldTesters - fieldUsers, 0);
    const postTesting = left * this.shareFoundAfter(stopTesting, time);
    return { inHouse: this.foundInHouse, fieldTesters, fieldUsers, postTesting };
  }

  /** (20), or (21) under the conventional policy. */
  windowReliability(schedule: Schedule, { afterRelease, afterTesting }: Windows): number {
    const { policy, release, stopTesting } = schedule;
    const end = release + afterRelease;
    if (policy === "conventional") return Math.exp(-this.foundBy(schedule, end).postTesting);
    const { postTesting } = this.foundBy(schedule, stopTesting + afterTesting);
    return Math.exp(-this.foundByTesters(end) - this.foundByUsers(end) - postTesting);
  }

  private releaseAt(release: number): void {
    const { initial, introductionRate } = this;
    const spent = this.effort(release);
    const logLeft = this.fixProbability * (1 - introductionRate) * this.inHouse.logSurvival(spent);
    this.release = release;
    this.spentAtRelease = spent;
    this.foundInHouse = (initial / (1 - introductionRate)) * (0 - Math.expm1(logLeft)); // (2)
    this.pool = (initial * Math.exp(logLeft)) / (1 - this.fieldIntroductionRate);
    this.testersAtRelease = Number.NaN;
  }

  /** 1 − (S(to)/S(from))^q₂. Once S(from) is 0 the hazard is endless, and all is found at once. */
  private shareFound(logFrom: number, logTo: number): number {
    if (logTo === Number.NEGATIVE_INFINITY) return 1;
    const netFix = this.fixProbability * (1 - this.fieldIntroductionRate);
    return Math.max(-Math.expm1(netFix * (logTo - logFrom)), 0);
  }

  /** (5) */
  private foundByTesters(time: number): number {
    if (time <= this.release) return 0;
    if (Number.isNaN(this.testersAtRelease))
      this.testersAtRelease = this.testers.logSurvival(this.spentAtRelease);
    const logLeft = this.testers.logSurvival(this.effort(time));
    return this.testerShare * this.pool * this.shareFound(this.testersAtRelease, logLeft);
  }

  /** (8) */
  private foundByUsers(time: number): number {
    if (time <= this.release) return 0;
    const logLeft = this.logLeftAfterUse(time - this.release);
    return (1 - this.testerShare) * this.pool * this.shareFound(0, logLeft);
  }

  /** (11), or (12) where the users' clock restarts. */
  private shareFoundAfter(stop: number, time: number): number {
    if (time <= stop) return 0;
    if (this.restarts) return this.shareFound(0, this.logLeftAfterUse(time - stop));
    const atStop = this.logLeftAfterUse(stop - this.release);
    return this.shareFound(atStop, this.logLeftAfterUse(time - this.release));
  }

  private logLeftAfterUse(length: number): number {
    return this.users.logSurvival(this.usage(length));
  }
}
