/**
 * The three phases, from the faults still to come in-house, I(t), and after the release, F(t).
 * With s(t) for the testing done by t, λ for the testers' share, and a release at τ:
 *
 *     left at release  P = I(s(τ))
 *     fieldTesters     λP·(1 − F(s(T) − s(τ))/F(0))
 *     fieldUsers       (1 − λ)P·(1 − F(T − τ)/F(0))
 *     postTesting      what is left at T, times 1 − F(t − τ)/F(T − τ)
 *
 * At the planned release P is F(0). Longer testing finds more faults than it takes from P, since
 * some of its finds would never have surfaced.
 */
import { checkSchedule, checkTime } from "../basics/check-fault-model";
import type { FaultModel, FaultsByPhase, Outcome, Schedule, Windows } from "../basics/types";
import { windowReliabilityOf } from "../basics/window-reliability";
import type { FaultsLeft } from "./faults-left";
import type { PiecewiseSpec } from "./types";

/** What all the models of one set share. */
export interface PiecewiseSetting
  extends Pick<PiecewiseSpec, "effort" | "lifecycle" | "support" | "testerShare"> {
  testingTime: (time: number) => number;
  /** The share of the faults left that would be reported some day. */
  surfacing: number;
}

/** It is a class because a plan makes thousands. */
export class PiecewiseModel implements FaultModel {
  private readonly pool: number;

  constructor(
    private readonly setting: PiecewiseSetting,
    private readonly inHouse: FaultsLeft,
    private readonly field: FaultsLeft,
  ) {
    this.pool = field(0);
  }

  outcome(schedule: Schedule): Outcome {
    checkSchedule(schedule);
    const { effort, lifecycle, support, testingTime } = this.setting;
    const { release, stopTesting } = schedule;
    const end = support === undefined ? lifecycle : release + support;
    const faults = this.foundBy(schedule, Math.max(end, stopTesting));
    const remaining = Math.max(
      this.inHouse(testingTime(release)) - faults.fieldTesters - faults.fieldUsers,
      0,
    );
    return {
      faults,
      remaining,
      removed: 1 - remaining / this.inHouse(0),
      effort: effort(stopTesting),
    };
  }

  foundBy(schedule: Schedule, time: number): FaultsByPhase {
    checkSchedule(schedule);
    checkTime(time);
    const { inHouse, field, pool } = this;
    const { testerShare, testingTime, surfacing } = this.setting;
    const { release, stopTesting } = schedule;
    const done = testingTime(Math.min(release, time));
    const stop = Math.min(stopTesting, time);
    const left = inHouse(done);
    const goesOn = stop > release;
    const unmet = goesOn ? field(stop - release) / pool : 1;
    const fieldTesters = goesOn
      ? testerShare * left * (1 - field(testingTime(stop) - done) / pool)
      : 0;
    const fieldUsers = (1 - testerShare) * left * (1 - unmet);
    const remaining = Math.max(left - fieldTesters - fieldUsers, 0);
    return {
      inHouse: inHouse(0) - left + Math.max(pool - left, 0) * (1 / surfacing - 1),
      fieldTesters,
      fieldUsers,
      postTesting: time > stop ? remaining * (1 - (field(time - release) / pool / unmet || 0)) : 0,
    };
  }

  windowReliability(schedule: Schedule, windows: Windows): number {
    return windowReliabilityOf(this, schedule, windows);
  }
}
