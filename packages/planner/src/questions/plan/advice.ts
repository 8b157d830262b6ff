import { dateOf } from "../../assumptions/time-axis";
import type { Belief } from "../../belief/belief";
import { futureOf } from "../../belief/future";
import { pastRelease } from "../../belief/inputs/inputs";
import type { InTheWay } from "../meeting/in-the-way";
import type { Summary } from "../meeting/summary";
import type { FirstQuarter, Usual } from "../meeting/usual";
import { type AfterRelease, afterReleaseOf } from "./after-release";
import { type Action, type Course, type Missing, missingFor } from "./decide";
import { type Delay, type Delays, delaysOf } from "./delay";
import { type OpenFaults, openFaultsOf } from "./open-faults";
import { createProblem, type PlanningProblem } from "./problem";
import { type Promised, promisedOf } from "./promised";
import { costFromNowOf, type Prospect, prospectOf } from "./prospect";
import type { Readiness } from "./readiness";
import type { Review } from "./replan";
import { meanEscapes, standingDate, stayingOn, stoppingAt } from "./schedules";

/** What to do, for a release manager. Ranges are 90%. */
export interface Advice {
  /** In a plan without its review, a close call on cost still counts as a reason. */
  summary: Summary;
  /** Null unless the tickets say which faults are open. */
  inTheWay: InTheWay | null;
  /** Null after the release, and with under three `earlierReleases`. */
  usual: Usual | null;
  /** The last five releases that have been out for 13 weeks, oldest first. */
  earlierReleases: FirstQuarter[];
  /** The team's usual gap between releases. Null with under two release dates. */
  daysBetweenReleases: number | null;
  action: Action;
  /** What must be given before there can be a date. */
  missing: Missing[];
  /** The advised times. Null where the figures or the data allow none. */
  release: number | null;
  releaseDate: string | null;
  stopTesting: number | null;
  stopTestingDate: string | null;
  /** Whether the release has already happened. */
  isReleased: boolean;
  /** The length of one period, and the faults that one more of testing would keep from users. */
  period: number;
  savedPerPeriod: number;
  /** Without costs, that is with testers who stay on after the release. This is the same where they don't, and otherwise null. */
  savedIfTestersLeave: number | null;
  /** What that period would cost, and what those faults would. Null where figures are missing. */
  breakEven: { cost: number; saving: number } | null;
  /** From the promised date or now: to the advised release (or once it is past, end of testing), or else by one period. */
  delay: Delay;
  /** After a release at the advised time, or else at the promised time, or else now. */
  afterRelease: AfterRelease;
  /** These three are if the advice is followed, and null where no date is advised. */
  stopWindow: Prospect["stopWindow"] | null;
  escapes: Prospect["escapes"] | null;
  costFromNow: Prospect["costFromNow"] | null;
  due: Promised | null;
  /** Null unless the tickets say which faults are open. */
  openFaults: OpenFaults | null;
  /** These two are null where nothing is left to decide or figures are missing, and in a plan without its review. */
  ready: Readiness | null;
  review: Review | null;
}

/** The part of the advice that weighs costs against the forecast. */
export type CostAdvice = Omit<
  Advice,
  "summary" | "inTheWay" | "usual" | "earlierReleases" | "daysBetweenReleases"
>;

export function adviceOf(belief: Belief, course: Course): CostAdvice {
  const { axis } = belief;
  const { now, period } = futureOf(belief);
  const problem = createProblem(belief);
  const advised = course.isDated ? course.schedule : null;
  const isReleased = pastRelease(belief) !== undefined;
  const delays = delaysOf(belief, problem, course);
  const isPriced = course.action !== "need-figures";
  const standing = standingDate(belief);
  const alone = (time: number): number => meanEscapes(belief, stoppingAt(belief, time));

  // A hindsight plan lies in the past, where nothing is left to forecast or to spend.
  const ahead =
    advised && advised.stopTesting >= now && (isReleased || advised.release >= now)
      ? advised
      : null;
  const unadvised = stayingOn(belief, course.action === "release" ? now : standing);
  return {
    action: course.action,
    missing: missingFor(belief),
    release: advised?.release ?? null,
    releaseDate: dateOf(axis, advised?.release ?? null),
    stopTesting: advised?.stopTesting ?? null,
    stopTestingDate: dateOf(axis, advised?.stopTesting ?? null),
    isReleased,
    period,
    savedPerPeriod: Math.max(delays.onePeriod.faults, 0),
    savedIfTestersLeave:
      isPriced || isReleased ? null : Math.max(alone(standing) - alone(standing + period), 0),
    breakEven: isPriced ? breakEvenOf(problem, delays) : null,
    delay: delays.advised,
    afterRelease: afterReleaseOf(belief, ahead ?? unadvised),
    ...(ahead
      ? prospectOf(belief, problem, ahead)
      : { stopWindow: null, escapes: null, costFromNow: null }),
    due: promisedOf(belief, problem, course, delays),
    openFaults: openFaultsOf(belief),
    ready: null,
    review: null,
  };
}

function breakEvenOf(problem: PlanningProblem, { kept, later }: Delays): Advice["breakEven"] {
  const [before, after] = [kept, later].map((some) => costFromNowOf(problem, some));
  const saving = before.fixes + before.escapes - after.fixes - after.escapes;
  return { cost: after.total - before.total + saving, saving };
}
