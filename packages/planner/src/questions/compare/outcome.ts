import type { Schedule } from "@shipwhen/core-models";
import { type Belief, predict } from "../../belief/belief";
import { knowsFaultsLeft } from "../../belief/evidence";
import { futureOf } from "../../belief/future";
import { dueOf } from "../../belief/inputs/inputs";
import { type Range, rangeFrom } from "../../belief/inputs/range";
import type { Advice } from "../plan/advice";
import { type AfterRelease, afterReleaseOf } from "../plan/after-release";
import { recommendedIn } from "../plan/best-policies";
import { slackOf } from "../plan/decide";
import type { Plan, UnwordedPlan } from "../plan/plan";
import { escapingIn, meanEscapes, stayingOn } from "../plan/schedules";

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

/** An outcome, with what it was worked out from. */
export interface Tried {
  outcome: Outcome;
  belief: Belief;
  /** What the outcome's faults rest on, whether or not it is advice. */
  schedule: Schedule;
}

/** `fixed` is the option's own release, where it has one. */
export function tried(
  belief: Belief,
  plan: UnwordedPlan,
  advice: Advice,
  fixed: number | null,
): Tried {
  const { action, release, releaseDate, stopTesting, stopTestingDate, costFromNow } = advice;
  const { now } = futureOf(belief);
  const advised = costFromNow && recommendedIn(plan);
  const schedule = advised ?? stayingOn(belief, fixed ?? advice.afterRelease.from);
  const due = advice.isReleased ? undefined : dueOf(belief);
  const escapes =
    advice.escapes ??
    (knowsFaultsLeft(belief)
      ? rangeFrom(predict(belief, (each) => escapingIn(each, schedule)))
      : null);
  const outcome: Outcome = {
    status: plan.status,
    action,
    release,
    releaseDate,
    stopTesting,
    stopTestingDate,
    keepsPromise:
      due === undefined || !advised
        ? null
        : Math.max(schedule.release, now) <= due + slackOf(belief),
    afterRelease:
      advised || fixed === null ? advice.afterRelease : afterReleaseOf(belief, schedule),
    escapes: escapes && {
      median: escapes.median,
      low: escapes.low,
      high: escapes.high,
      mean: meanEscapes(belief, schedule),
    },
    savedPerPeriod: advice.savedPerPeriod,
    costFromNow,
  };
  return { outcome, belief, schedule };
}
