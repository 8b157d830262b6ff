import type { Schedule } from "@shipwhen/core-models";
import type { Belief } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { pastRelease } from "../../belief/inputs/inputs";
import { type Course, slackOf } from "./decide";
import type { PlanningProblem } from "./problem";
import { asDelayOf, bestAt, meanEscapes, standingDate, stayingOn, stoppingAt } from "./schedules";

/** What a later release, or once it is past a later end of testing, would do. */
export interface Delay {
  by: number;
  /** The mean number of faults that it keeps from users. */
  faults: number;
  /** What it saves, net of what it costs, so negative where it does not pay. Null where no date is advised. */
  money: number | null;
}

/** The one place where putting things off is valued, so that every answer gives the same value. */
export interface Delays {
  /** The schedule if nothing is put off: a release on the promised date or now, or after a release stopping now. */
  kept: Schedule;
  /** The same, one period later. */
  later: Schedule;
  onePeriod: Delay;
  /** To the advised time where that is later, and otherwise by one period. */
  advised: Delay;
}

/** Each release gets its own best end of testing. Without costs to choose one by, testers stay on. */
export function delaysOf(belief: Belief, problem: PlanningProblem, course: Course): Delays {
  const { now, period } = futureOf(belief);
  const { schedule, isDated } = course;
  const isReleased = pastRelease(belief) !== undefined;
  const timeOf = (some: Schedule): number => (isReleased ? some.stopTesting : some.release);
  function at(time: number): Schedule {
    if (isReleased) return stoppingAt(belief, time);
    if (!schedule) return stayingOn(belief, time);
    return Math.abs(schedule.release - time) < 1e-9 ? schedule : bestAt(belief, problem, time);
  }
  const from = isReleased ? now : standingDate(belief);
  const kept = at(from);
  const later = asDelayOf(belief, problem, kept, at(from + period));
  const delayTo = (to: Schedule): Delay => ({
    by: timeOf(to) - from,
    faults: meanEscapes(belief, kept) - meanEscapes(belief, to),
    money: schedule && isDated ? problem.score(kept).cost - problem.score(to).cost : null,
  });
  const onePeriod = delayTo(later);
  const isPutOff = schedule && isDated && timeOf(schedule) > from + slackOf(belief);
  return { kept, later, onePeriod, advised: isPutOff ? delayTo(schedule) : onePeriod };
}
