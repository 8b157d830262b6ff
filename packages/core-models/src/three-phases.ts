import { createEffortCurve, type EffortCurve, type EffortSpec } from "@shipwhen/effort-functions";
import type {
  FaultModel,
  FaultModelSpec,
  FaultsByPhase,
  Outcome,
  Schedule,
  Windows,
} from "./basics/types";
import { createDistribution, type DetectionSpec } from "./families/create-distribution";
import type { Distribution } from "./families/family";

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
  // How things stand after testing on from there until `stop`.
  private stop = Number.NaN;
  private spent = Number.NaN;
  private usersAtStop = Number.NaN;
  private fieldTesters = Number.NaN;
  private fieldUsers = Number.NaN;
  private remaining = Number.NaN;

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
    this.testUntil(release, stopTesting);
    const { foundInHouse: inHouse, fieldTesters, fieldUsers, remaining, support } = this;
    const postTesting = this.foundAfterStop(
      support === undefined ? this.lifecycle : release + support,
    );
    return {
      faults: { inHouse, fieldTesters, fieldUsers, postTesting },
      effort: this.spent,
      remaining,
      removed: 1 - remaining / (inHouse + this.pool),
    };
  }

  foundBy({ release, stopTesting }: Schedule, time: number): FaultsByPhase {
    const until = Math.max(time, 0);
    this.testUntil(Math.min(release, until), Math.min(stopTesting, until));
    const { foundInHouse: inHouse, fieldTesters, fieldUsers } = this;
    return { inHouse, fieldTesters, fieldUsers, postTesting: this.foundAfterStop(until) };
  }

  windowReliability({ policy, release, stopTesting }: Schedule, windows: Windows): number {
    const end = release + windows.afterRelease;
    this.testUntil(release, stopTesting);
    if (policy === "conventional") return Math.exp(-this.foundAfterStop(end)); // (21)
    const afterStop = this.foundAfterStop(stopTesting + windows.afterTesting);
    this.testUntil(release, end);
    return Math.exp(-this.fieldTesters - this.fieldUsers - afterStop); // (20)
  }

  private testUntil(release: number, stop: number): void {
    if (release !== this.release) this.releaseAt(release);
    else if (stop === this.stop) return;
    const { pool, testerShare } = this;
    const goesOn = stop > release;
    // A caller's curve may throw, so the stop is recorded only once all of it is worked out.
    this.stop = Number.NaN;
    this.spent = goesOn ? this.effort(stop) : this.spentAtRelease;
    this.usersAtStop = this.users.logSurvival(this.usage(stop - release));
    this.fieldTesters = goesOn ? testerShare * pool * this.testersShare() : 0; // (5)
    this.fieldUsers = goesOn ? (1 - testerShare) * pool * this.shareFound(0, this.usersAtStop) : 0; // (8)
    this.remaining = Math.max(pool - this.fieldTesters - this.fieldUsers, 0);
    this.stop = stop;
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

  private testersShare(): number {
    if (Number.isNaN(this.testersAtRelease))
      this.testersAtRelease = this.testers.logSurvival(this.spentAtRelease);
    return this.shareFound(this.testersAtRelease, this.testers.logSurvival(this.spent));
  }

  /** (11), or (12) where the users' clock restarts. */
  private foundAfterStop(time: number): number {
    const { release, stop, restarts } = this;
    if (time <= stop) return 0;
    const logLeft = this.users.logSurvival(this.usage(time - (restarts ? stop : release)));
    return this.remaining * this.shareFound(restarts ? 0 : this.usersAtStop, logLeft);
  }
}
