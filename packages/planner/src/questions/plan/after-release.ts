import type { Schedule } from "@shipwhen/core-models";
import { daysPerUnit } from "../../assumptions/spans";
import { dateOf } from "../../assumptions/time-axis";
import { type Belief, predict } from "../../belief/belief";
import { bySeverity, type SeverityRange } from "../../belief/by-severity";
import { foundBetween, futureOf } from "../../belief/future";
import { type Range, rangeFrom } from "../../belief/inputs/range";
import type { WeightedModel } from "../../belief/sources/source";

/** The faults in the first stretch after a release, whoever finds them. After a past release, in the next stretch. */
export interface AfterRelease extends Range {
  /** The stretch's length, and when it starts. */
  within: number;
  from: number;
  fromDate: string | null;
  /** Those that users find. Testers who stay on find the rest. */
  byUsers: Range;
  /** Empty where the tickets have no severity. */
  bySeverity: SeverityRange[];
}

/** Four weeks where the history is in days or weeks, a month where it is longer, and otherwise four periods. */
export function firstStretchOf(belief: Belief): number {
  const days = daysPerUnit(belief.axis) ?? 0;
  return days >= 1 ? Math.max(28 / days, 1) : 4 * futureOf(belief).period;
}

export function afterReleaseOf(belief: Belief, schedule: Schedule): AfterRelease {
  const [from, within] = [Math.max(schedule.release, futureOf(belief).now), firstStretchOf(belief)];
  const found = (each: WeightedModel): ReturnType<typeof foundBetween> =>
    foundBetween(each, schedule, from, from + within);
  const byAnyone = (each: WeightedModel): number => found(each).all;
  const all = rangeFrom(predict(belief, byAnyone));
  return {
    within,
    ...all,
    from,
    fromDate: dateOf(belief.axis, from),
    byUsers: rangeFrom(predict(belief, (each) => found(each).byUsers)),
    bySeverity: bySeverity(belief, byAnyone, all.median),
  };
}
