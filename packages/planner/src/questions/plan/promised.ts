import { dateOf } from "../../assumptions/time-axis";
import type { Belief } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { dueOf, pastRelease } from "../../belief/inputs/inputs";
import { type AfterRelease, afterReleaseOf } from "./after-release";
import { type Course, keepsPromise } from "./decide";
import type { Delay, Delays } from "./delay";
import type { PlanningProblem } from "./problem";
import { type Prospect, prospectOf } from "./prospect";
import { stayingOn } from "./schedules";

/** The promised release, and what hangs on keeping it. */
export interface Promised {
  time: number;
  date: string | null;
  /** Whether the advice is to ship by then. Null where there is no advice. */
  met: boolean | null;
  /** The chance that `met` will be true on the eve, with the faults that come by then. Null like `verdict`. */
  chance: number | null;
  /** Null where no date is advised or the release is past, and in a plan without its review, unless it is `blocked`. */
  verdict: "keep" | "close-call" | "move" | "blocked" | null;
  /** Why it is a close call: the chance itself, a move that saves little, or the path of an assumed value that could undo one. */
  closeBecause: "chance" | "saves-little" | `${string}.${string}` | null;
  /** What a release then would bring. Null once that time or the release is past. */
  ifKept: AfterRelease | null;
  /** The same in all, where the cheapest release is later. */
  kept: Prospect | null;
  /** What slipping would save: to the advised time, or else by one period. */
  slipping: Delay | null;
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
  };
}
