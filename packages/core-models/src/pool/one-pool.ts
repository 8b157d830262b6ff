/**
 * After a release, testers and users look for the same faults:
 *
 *     left'(t) = −(users(t) + pace(t)·testers(t))·left(t)
 *     escapes  = ∫ users(t)·left(t) dt, to the end of support
 *
 * users(t) and testers(t) are each one's hazard at present staffing. pace(t) is 1 at that staffing,
 * and 0 once testing stops. The pool starts with the faults that the source says will yet surface,
 * over 1 − ν, where ν is the share that never would.
 *
 * Within a step the two hazards keep one ratio, so with u and h for their integrals over it, the pool
 * loses left·(1 − e^−(u + pace·h)), and users find the share u/(u + pace·h) of that.
 */
import { allFaults } from "../basics/all-faults";
import { checkSchedule, checkTime } from "../basics/check-fault-model";
import type { FaultModel, FaultsByPhase, Outcome, Schedule, Windows } from "../basics/types";
import { windowReliabilityOf } from "../basics/window-reliability";
import { Hazards } from "./hazards";
import type { PoolSetting, Timing } from "./setting";

const NO_FAULTS: FaultsByPhase = { inHouse: 0, fieldTesters: 0, fieldUsers: 0, postTesting: 0 };

/** A list that began with a whole number would be laid out anew for its first fraction, and slow the code that reads it. */
function startingAt(share: number): number[] {
  const shares = [0.5];
  shares[0] = share;
  return shares;
}

/** The same model before the release, and one pool after it. It is a class because a plan makes thousands. */
export class OnePool implements FaultModel {
  // A search tries many stops for one release, so what the release alone decides is kept.
  private release = Number.NaN;
  private size = Number.NaN;
  private before = NO_FAULTS;
  private hazards: Hazards | null = null;
  /** At each edge so far, with testing going on: the pool's share that is left, and that users have found. */
  private readonly left = startingAt(1);
  private readonly byUsers = startingAt(0);

  /** `atPresent` is the source with testers who stay on at present staffing. */
  constructor(
    private readonly setting: PoolSetting,
    private readonly source: FaultModel,
    private readonly atPresent: FaultModel,
    private readonly oddsFactor: number,
  ) {}

  outcome(schedule: Schedule): Outcome {
    checkSchedule(schedule);
    const { release, stopTesting } = schedule;
    if (release !== this.release) this.releaseAt(release);
    const { effort, whole, supported } = this.setting.endingOf(release, stopTesting);
    const { before, size } = this;
    const faults = this.drawn(whole);
    const found = faults.inHouse + faults.fieldTesters + faults.fieldUsers;
    const all = allFaults(before) - before.postTesting + size * (1 - this.setting.neverSurface);
    const remaining = Math.max(all - found, 0);
    if (supported) faults.fieldUsers = this.drawn(supported).fieldUsers;
    return { faults, effort, remaining, removed: 1 - remaining / (all || 1) };
  }

  foundBy(schedule: Schedule, time: number): FaultsByPhase {
    checkSchedule(schedule);
    checkTime(time);
    const { setting, source } = this;
    const { release, stopTesting } = schedule;
    if (time <= Math.max(release, setting.from)) return source.foundBy(schedule, time);
    if (release !== this.release) this.releaseAt(release);
    const faults = this.drawn(setting.timingAt(release, stopTesting, time));
    // The hazards are known at the edges alone, and a forecast should be the source's own to the last digit.
    if (setting.steadyPace === 1 && time <= stopTesting && release === setting.planned) {
      const slip = allFaults(source.foundBy(schedule, time)) - allFaults(faults);
      faults[faults.fieldTesters + slip > 0 ? "fieldTesters" : "fieldUsers"] += slip;
    }
    return faults;
  }

  windowReliability(schedule: Schedule, windows: Windows): number {
    return windowReliabilityOf(this, schedule, windows);
  }

  private releaseAt(release: number): void {
    const { setting } = this;
    const stopTesting = Math.max(release, setting.from);
    const outcome = this.source.outcome({ policy: "fieldTesting", release, stopTesting });
    this.release = release;
    this.before = outcome.faults;
    this.size = outcome.remaining / (1 - setting.neverSurface);
    if (setting.planned === null) this.hazards = null;
    if (setting.planned === null || setting.steadyPace === null) {
      this.left.length = 1;
      this.byUsers.length = 1;
    }
  }

  private drainTo(edge: number, hazards: Hazards): void {
    const { setting, left, byUsers } = this;
    const [{ edges }, start] = [setting.steps, Math.max(this.release, setting.from)];
    for (let step = left.length - 1; step < edge; step++) {
      const pace = setting.paceBetween(start + edges[step], start + edges[step + 1]);
      const users = hazards.usersIn(step);
      const both = users + pace * hazards.testers[step];
      const found = -left[step] * Math.expm1(-both);
      left[step + 1] = left[step] - found;
      byUsers[step + 1] = byUsers[step] + (both > 0 ? (found * users) / both : 0);
    }
  }

  private drawn({ tested, pace, alone }: Timing): FaultsByPhase {
    const { setting, before, size } = this;
    this.hazards ??= new Hazards(
      setting,
      this.atPresent,
      this.oddsFactor,
      setting.planned ?? this.release,
    );
    const { hazards } = this;
    const { step } = tested;
    const part = hazards.partOf(tested);
    if (step >= this.left.length) this.drainTo(step, hazards);
    const users = part * hazards.usersIn(step);
    const both = users + pace * part * hazards.testers[step];
    const found = both > 0 ? -this.left[step] * Math.expm1(-both) : 0;
    const theirs = this.byUsers[step] + (both > 0 ? (found * users) / both : 0);
    const atStop = this.left[step] - found;
    const later = alone ? hazards.usersBy(alone) - hazards.users[step] - users : 0;
    return {
      inHouse: before.inHouse,
      fieldTesters: before.fieldTesters + size * Math.max(1 - atStop - theirs, 0),
      fieldUsers: before.fieldUsers + size * theirs,
      postTesting: later > 0 ? -size * atStop * Math.expm1(-later) : 0,
    };
  }
}
