import { traitsOf } from "../../assumptions/field-traits";
import { slackOf } from "../plan/decide";
import type { Change } from "./option";
import type { OnDates, Outcome, Tried } from "./outcome";

export type CostsByPart = NonNullable<Outcome["costFromNow"]>;
export type CostPart = Exclude<keyof CostsByPart, "total">;

/** An option less the plan as it stands. A field is null where either has no such figure. */
export interface Difference {
  /** In units of time: positive is later. */
  release: number | null;
  stopTesting: number | null;
  /** Of the medians, as they are shown. */
  afterRelease: number;
  escapes: number | null;
  costFromNow: CostsByPart | null;
  /** The same total, but null where assumptions were changed, so that it is no saving that can be chosen. */
  meanCost: number | null;
}

/** Why an option comes out as it does. Numbers of faults are means. */
export type Cause =
  | GivenCause
  // `sameDates` and the costs by part show what these told, so they are never given. Programs may still name them.
  | { code: "stops-sooner" | "tests-longer"; onSameDates: number; byDates: number }
  | { code: "stop-outweighs"; by: number; faults: number }
  | { code: "testers-find-more" }
  | { code: "release-pinned"; to: "promise" | "now" }
  | { code: "trade"; rises: CostPart; falls: CostPart };

export type GivenCause =
  /** Testing is over before the team changes, at this time. */
  | { code: "too-late"; time: number }
  /** Of the `of` escapes, the move changes only `faults`. Testers who stay on may be why. */
  | { code: "date-matters-little"; by: number; faults: number; of: number; isTestedOn: boolean }
  | {
      code: "waiting-pays-more" | "waiting-pays-less" | "no-plan" | "other-prices" | "not-by-cost";
    };

/** A change of under this share of the escapes is a small one. */
const LITTLE = 0.1;

export function differenceOf(was: OnDates, is: OnDates, change: Change): Difference {
  const less = (a?: number | null, b?: number | null): number | null =>
    typeof a === "number" && typeof b === "number" ? a - b : null;
  const [before, after] = [was.costFromNow, is.costFromNow];
  return {
    release: less(is.release, was.release),
    stopTesting: less(is.stopTesting, was.stopTesting),
    afterRelease: is.afterRelease.median - was.afterRelease.median,
    escapes: less(is.escapes?.median, was.escapes?.median),
    costFromNow:
      before &&
      after &&
      (Object.fromEntries(
        (Object.keys(before) as (keyof CostsByPart)[]).map((part) => [
          part,
          after[part] - before[part],
        ]),
      ) as CostsByPart),
    meanCost: Object.keys(change.assumptions).length > 0 ? null : less(after?.total, before?.total),
  };
}

export function causesOf(stands: Tried, option: Tried, change: Change): GivenCause[] {
  const { status, costFromNow } = option.outcome;
  if (status === "infeasible") return [{ code: "no-plan" }];
  const { testers, release, assumptions } = change;
  const difference = differenceOf(stands.outcome, option.outcome, change);
  const paths = Object.keys(assumptions);
  const staffing = paths.length === 0 && testers;
  const isCheaper = (difference.meanCost ?? 0) < -Math.abs(costFromNow?.total ?? 0) / 200;
  const causes: (GivenCause | false | null)[] = [
    staffing && tooLate(stands, option, staffing),
    staffing && release === null && againstTheTeam(stands, staffing.change, difference),
    release !== null && !testers && paths.length === 0 && aboutTheDate(stands, option),
    difference.costFromNow !== null &&
      paths.some((path) => traitsOf(path).role === "price") && { code: "other-prices" },
    isCheaper &&
      !testers &&
      !stands.isKept &&
      option.belief.costs.aim === "utility" && { code: "not-by-cost" },
  ];
  return causes.filter((cause) => cause !== false && cause !== null);
}

function tooLate(
  base: Tried,
  { schedule: { stopTesting: time }, belief }: Tried,
  { change, from }: NonNullable<Change["testers"]>,
): GivenCause | false {
  const last = change > 0 ? time : Math.max(time, base.schedule.stopTesting);
  return from >= last - slackOf(belief) && { code: "too-late", time };
}

/** One would expect a larger team to ship sooner. Where a close call keeps the date, a later one is not the team's doing. */
function againstTheTeam(
  stands: Tried,
  change: number,
  { release }: Difference,
): GivenCause | false {
  const isAgainst = !stands.isKept && (release ?? 0) * Math.sign(change) > slackOf(stands.belief);
  return isAgainst && { code: change > 0 ? "waiting-pays-more" : "waiting-pays-less" };
}

function aboutTheDate(base: Tried, option: Tried): GivenCause | false {
  const [was, is] = [base.outcome.escapes, option.outcome.escapes];
  const by = option.schedule.release - base.schedule.release;
  if (!was || !is || Math.abs(by) <= slackOf(base.belief)) return false;
  const faults = is.mean - was.mean;
  const earlier = by > 0 ? base.schedule : option.schedule;
  const isTestedOn = earlier.stopTesting - earlier.release > Math.abs(by) / 2;
  return (
    Math.abs(faults) < LITTLE * was.mean && {
      code: "date-matters-little",
      by,
      faults,
      of: was.mean,
      isTestedOn,
    }
  );
}
