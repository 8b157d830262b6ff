import { dateOf } from "../../assumptions/time-axis";
import type { Belief } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { dueOf, pastRelease } from "../../belief/inputs/inputs";
import { type AfterRelease, afterReleaseOf } from "./after-release";
import { type Course, keepsPromise } from "./decide";
import type { Delay, Delays } from "./delay";
import { holdOf } from "./hold";
import type { PlanningProblem } from "./problem";
import { type Prospect, prospectOf } from "./prospect";
import type { Moment } from "./readiness";
import { stayingOn } from "./schedules";

/** What the costs say of the promised date. `blocked` overrides them while the team's rule on open faults is broken. */
export type Verdict = "keep" | "close-call" | "move" | "blocked";

/** The promised release, and what hangs on keeping it. */
export interface Promised {
  time: number;
  date: string | null;
  /** Whether the advice is to ship by then. Null where there is no advice. */
  met: boolean | null;
  /** The chance that `met` will be true the day before, with the faults that come by then. It is not the chance of shipping on time. Null like `verdict`. */
  chance: number | null;
  /** Null where no date is advised or the release is past, and in a plan without its review, unless it is `blocked`. */
  verdict: Verdict | null;
  /** Why it is a close call: the chance itself, a move that saves little, or the path of an assumed value that could undo one. */
  closeBecause: "chance" | "saves-little" | `${string}.${string}` | null;
  /** What a release then would bring. Null once that time or the release is past. */
  ifKept: AfterRelease | null;
  /** The same in all, where the cheapest release is later. */
  kept: Prospect | null;
  /** What slipping would save: to the advised time, or else by one period. */
  slipping: Delay | null;
  /** Where the cheapest release is later, when to decide again: at that release, or one step after the promised date. */
  holdUntil: string | null;
  holdUntilTime: number | null;
  /** The cost of an escape above which a delay pays, averaged over any severities. Null where none would, and without the review. */
  tipsAt: { escapeCost: number } | null;
  /** The cheapest release, where the date has been moved for more testing than is now needed. Null without the review. */
  sooner: Moment | null;
}

export function promisedOf(
  belief: Belief,
  problem: PlanningProblem,
  { schedule, isDated }: Course,
  { kept, advised }: Delays,
): Promised | null {
  const time = dueOf(belief);
  if (time === undefined) return null;
  const release = pastRelease(belief) ?? schedule?.release;
  const met = release === undefined ? null : keepsPromise(belief, release);
  const isOpen = pastRelease(belief) === undefined;
  const { now, period } = futureOf(belief);
  const isAhead = isOpen && time >= now && time + period <= belief.values.lifecycle;
  const isBlocked = isOpen && belief.openRule.some(({ open, limit }) => open > limit);
  const hold = isOpen && isDated && schedule && !met ? holdOf(belief, schedule.release) : null;
  return {
    time,
    date: dateOf(belief.axis, time),
    met,
    chance: null,
    verdict: isBlocked ? "blocked" : null,
    closeBecause: null,
    ifKept: isAhead ? afterReleaseOf(belief, isDated ? kept : stayingOn(belief, time)) : null,
    kept: isAhead && isDated && met === false ? prospectOf(belief, problem, kept) : null,
    slipping: isAhead ? advised : null,
    holdUntil: hold?.date ?? null,
    holdUntilTime: hold?.time ?? null,
    tipsAt: null,
    sooner: null,
  };
}
