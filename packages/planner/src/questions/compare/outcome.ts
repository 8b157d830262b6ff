import type { Schedule } from "@shipwhen/core-models";
import { dateOf } from "../../assumptions/time-axis";
import { type Belief, predict } from "../../belief/belief";
import { knowsFaultsLeft } from "../../belief/evidence";
import { escapingIn } from "../../belief/future";
import { pastRelease } from "../../belief/inputs/inputs";
import { type Range, rangeFrom } from "../../belief/inputs/range";
import type { Advice } from "../plan/advice";
import { type AfterRelease, afterReleaseOf } from "../plan/after-release";
import { recommendedIn } from "../plan/best-policies";
import { keepsPromise } from "../plan/decide";
import type { Plan, UnwordedPlan } from "../plan/plan";
import { createProblem } from "../plan/problem";
import { costFromNowOf } from "../plan/prospect";
import { asDelayOf, meanEscapes, stayingOn } from "../plan/schedules";

/** What the plan, or an option, comes to. Ranges are 90%. */
export interface Outcome
  extends Pick<
    Advice,
    | "action"
    | "release"
    | "releaseDate"
    | "stopTesting"
    | "stopTestingDate"
    | "savedPerPeriod"
    | "costFromNow"
  > {
  status: Plan["status"];
  /** Whether the release is by the promised date. Null where there is none, or no advice. */
  keepsPromise: boolean | null;
  /** After a release at the advised time, or else the option's own, or else the promised time, or else now. */
  afterRelease: AfterRelease;
  /** All the faults that users will yet find then. Null where nothing says how many are left. */
  escapes: (Range & { mean: number }) | null;
}

/** What a release and an end of testing come to, whether or not they are the cheapest. */
export type OnDates = Omit<Outcome, "status" | "action" | "savedPerPeriod">;

/** An outcome, with what it was worked out from. */
export interface Tried {
  outcome: Outcome;
  belief: Belief;
  /** What the outcome's faults rest on, whether or not it is advice. */
  schedule: Schedule;
  /** Whether it is the promised date, kept in a close call. */
  isKept?: boolean;
}

/** `fixed` is the option's own release, where it has one, and `stands` is the schedule that it puts off. */
export function tried(
  belief: Belief,
  plan: UnwordedPlan,
  advice: Advice,
  fixed: number | null,
  stands?: Schedule,
): Tried {
  const best = advice.costFromNow && recommendedIn(plan);
  const isDelay = best && stands && fixed !== null;
  const advised = isDelay ? asDelayOf(belief, createProblem(belief), stands, best) : best;
  const schedule = advised ?? stayingOn(belief, fixed ?? advice.afterRelease.from);
  const { action, savedPerPeriod } = advice;
  const outcome = { status: plan.status, action, savedPerPeriod };
  return { outcome: { ...outcome, ...onDates(belief, schedule, !advised) }, belief, schedule };
}

/** With `isUnadvised`, the schedule only says which faults to count, and has no dates or cost to show. */
export function onDates(belief: Belief, schedule: Schedule, isUnadvised = false): OnDates {
  const past = pastRelease(belief);
  const [release, stopTesting] = isUnadvised
    ? [null, null]
    : [schedule.release, schedule.stopTesting];
  return {
    release,
    releaseDate: dateOf(belief.axis, release),
    stopTesting,
    stopTestingDate: dateOf(belief.axis, stopTesting),
    keepsPromise: release === null || past !== undefined ? null : keepsPromise(belief, release),
    afterRelease: afterReleaseOf(belief, schedule),
    escapes: knowsFaultsLeft(belief)
      ? {
          ...rangeFrom(predict(belief, (each) => escapingIn(each, schedule))),
          mean: meanEscapes(belief, schedule),
        }
      : null,
    costFromNow: isUnadvised ? null : costFromNowOf(createProblem(belief), schedule),
  };
}
