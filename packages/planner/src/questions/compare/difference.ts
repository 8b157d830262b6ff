import { futureOf } from "../../belief/future";
import { dueOf } from "../../belief/inputs/inputs";
import { slackOf } from "../plan/decide";
import type { Change } from "./option";
import type { OnDates, Outcome, Tried } from "./outcome";

type Costs = NonNullable<Outcome["costFromNow"]>;
export type CostPart = Exclude<keyof Costs, "total">;

/** An option less the plan as it stands. A field is null where either has no such figure. */
export interface Difference {
  /** In units of time: positive is later. */
  release: number | null;
  stopTesting: number | null;
  /** Of the medians, as they are shown. */
  afterRelease: number;
  escapes: number | null;
  costFromNow: Costs | null;
  /** The same total, but null where assumptions were changed, so that it is no saving that can be chosen. */
  meanCost: number | null;
}

/** Why an option comes out as it does. Numbers of faults are means. */
export type Cause =
  | GivenCause
  // `sameDates` shows what these told, so they are never given. Programs may still name them.
  | { code: "stops-sooner" | "tests-longer"; onSameDates: number; byDates: number }
  | { code: "stop-outweighs"; by: number; faults: number }
  | { code: "testers-find-more" };

export type GivenCause =
  /** Testing is over before the team changes, at this time. */
  | { code: "too-late"; time: number }
  /** Of the `of` escapes, the move changes only `faults`. Testers who stay on may be why. */
  | { code: "date-matters-little"; by: number; faults: number; of: number; isTestedOn: boolean }
  | {
      code: "waiting-pays-more" | "waiting-pays-less" | "no-plan" | "other-prices" | "not-by-cost";
    }
  | { code: "release-pinned"; to: "promise" | "now" }
  /** The part of the cost that moves most each way. */
  | { code: "trade"; rises: CostPart; falls: CostPart };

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
        (Object.keys(before) as (keyof Costs)[]).map((part) => [part, after[part] - before[part]]),
      ) as Costs),
    meanCost: Object.keys(change.assumptions).length > 0 ? null : less(after?.total, before?.total),
  };
}

/** Against what `stands`, which in a close call is not the `cheapest` plan. */
export function causesOf(
  stands: Tried,
  cheapest: Tried,
  option: Tried,
  change: Change,
): GivenCause[] {
  const { action, status } = option.outcome;
  if (status === "infeasible" && action !== "need-figures") return [{ code: "no-plan" }];
  const { testers, release, assumptions } = change;
  const difference = differenceOf(stands.outcome, option.outcome, change);
  const paths = Object.keys(assumptions);
  const staffing = paths.length === 0 && testers;
  const late = staffing && tooLate(stands, option, staffing);
  const causes: (GivenCause | false | null)[] = [
    late,
    staffing && release === null && againstTheTeam([stands, cheapest], option, staffing.change),
    release !== null && !testers && paths.length === 0 && aboutTheDate(stands, option),
    release === null && !late && pinned(option, difference),
    difference.costFromNow !== null &&
      paths.some((path) => /^costs\.|Cost$/.test(path)) && { code: "other-prices" },
    ...aboutMoney(option, change, difference),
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

/** One would expect a larger team to ship sooner. */
function againstTheTeam(plans: Tried[], option: Tried, change: number): GivenCause | false {
  const isAgainst = plans.every(
    ({ schedule, belief }) =>
      (option.schedule.release - schedule.release) * Math.sign(change) > slackOf(belief),
  );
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

function pinned({ belief, outcome }: Tried, { release: moved }: Difference): GivenCause | false {
  const slack = slackOf(belief);
  if (outcome.release === null || moved === null || Math.abs(moved) > slack) return false;
  if (belief.release?.isPast) return false;
  if (outcome.release <= futureOf(belief).now + slack) return { code: "release-pinned", to: "now" };
  const isOnDue = Math.abs(outcome.release - (dueOf(belief) ?? Infinity)) <= slack;
  return isOnDue && { code: "release-pinned", to: "promise" };
}

function aboutMoney(
  { belief, outcome }: Tried,
  change: Change,
  { costFromNow, meanCost }: Difference,
): (GivenCause | false)[] {
  if (!costFromNow || !outcome.costFromNow) return [];
  const { total: _, ...parts } = costFromNow;
  const least = Math.abs(outcome.costFromNow.total) / 200;
  const order = (Object.keys(parts) as CostPart[]).sort((a, b) => parts[b] - parts[a]);
  const [rises, falls] = [order[0], order[order.length - 1]];
  const mean = meanCost ?? 0;
  return [
    parts[rises] > least && parts[falls] < -least && { code: "trade", rises, falls },
    !change.testers && mean < -least && belief.costs.aim === "utility" && { code: "not-by-cost" },
  ];
}
