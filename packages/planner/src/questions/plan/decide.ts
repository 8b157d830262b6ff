import type { Schedule } from "@shipwhen/core-models";
import { daysPerUnit } from "../../assumptions/spans";
import type { Belief } from "../../belief/belief";
import { lackOf } from "../../belief/evidence";
import { futureOf } from "../../belief/future";
import type { NeededFigure } from "../../belief/inputs/costs";
import { dueOf, mixedVersionsIn, pastRelease } from "../../belief/inputs/inputs";
import { bare, createProblem, timesOnly } from "./problem";
import { searchBest } from "./search";

export type Action = "need-figures" | "wait" | "release" | "keep-testing" | "stop-testing";

/** What must be given before a date is advice. Only a stream can lack `due`. */
export type Missing = NeededFigure | "version" | "due";

export interface Course {
  action: Action;
  /** What the action rests on. Null where figures are missing or nothing is feasible. */
  schedule: Schedule | null;
  /** Whether the data allows the schedule's times to be given as advice. */
  isDated: boolean;
}

export function missingFor(belief: Belief): Missing[] {
  const isMixed = mixedVersionsIn(belief).length > 0;
  return [...(isMixed ? (["version"] as const) : []), ...belief.costs.missing];
}

/** Whether a plan would rest on placeholder costs that nobody asked to see. */
export function isUnpriced(belief: Belief): boolean {
  return !belief.illustrate && missingFor(belief).length > 0 && belief.data !== null;
}

/** Whether a release at this time is by the promised date. Null where there is no promise. */
export function keepsPromise(belief: Belief, release: number): boolean | null {
  const due = dueOf(belief);
  return due === undefined ? null : release <= due + slackOf(belief);
}

/** A time this close to now is now: the same day, or a sliver of a period. */
export function slackOf(belief: Belief): number {
  return belief.axis.calendar
    ? 0.5 / (daysPerUnit(belief.axis) ?? 1)
    : futureOf(belief).period / 20;
}

/** What to do now. `planned` is the recommended schedule, where it is already known. */
export function decide(belief: Belief, planned?: Schedule | null): Course {
  if (missingFor(belief).length > 0)
    return { action: "need-figures", schedule: null, isDated: false };
  const isDated = lackOf(belief) === null;
  const best = !isDated
    ? undatedSchedule(belief)
    : planned === undefined
      ? bestSchedule(belief)
      : planned;
  const schedule = best && bare(best);
  const isNow = (time = Infinity): boolean => time <= futureOf(belief).now + slackOf(belief);
  const [before, after] = [
    isNow(schedule?.release) ? "release" : "wait",
    isNow(schedule?.stopTesting) ? "stop-testing" : "keep-testing",
  ] as const;
  return { action: pastRelease(belief) === undefined ? before : after, schedule, isDated };
}

function bestSchedule(belief: Belief): Schedule | null {
  return searchBest(belief, createProblem(belief), "full");
}

/**
 * With no growth nothing says how many faults are left, but the present rate still says whether more
 * testing pays. A history that is too short can't even say that, so it always gets one more period.
 */
function undatedSchedule(belief: Belief): Schedule | null {
  if (belief.models.length === 0) return null;
  const { now, period } = futureOf(belief);
  const problem = createProblem(belief);
  const earliestStop = lackOf(belief) === "too-short" ? now + period : now;
  const { earliestRelease = 0 } = problem.constraints;
  const constraints = {
    ...timesOnly(problem.constraints),
    earliestStop,
    ...(pastRelease(belief) === undefined && {
      earliestRelease: Math.max(earliestRelease, earliestStop),
    }),
  };
  return searchBest(belief, problem, "rough", constraints);
}
