import { futureOf } from "../../belief/future";
import { dueOf } from "../../belief/inputs/inputs";
import { slackOf } from "../plan/decide";
import { meanEscapes } from "../plan/schedules";
import type { Change } from "./option";
import type { Outcome, Tried } from "./outcome";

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
  /** On the plan's own dates the change would add `onSameDates` escapes. The new dates add `byDates` more. */
  | { code: "stops-sooner" | "tests-longer"; onSameDates: number; byDates: number }
  /** Testing is over before the team changes, at this time. */
  | { code: "too-late"; time: number }
  /** Of the `of` escapes, the move changes only `faults`. Testers who stay on may be why. */
  | { code: "date-matters-little"; by: number; faults: number; of: number; isTestedOn: boolean }
  /** The end of testing moves with the release, and outweighs it. */
  | { code: "stop-outweighs"; by: number; faults: number }
  | {
      code:
        | "waiting-pays-more"
        | "waiting-pays-less"
        | "testers-find-more"
        | "no-plan"
        | "other-prices"
        | "not-by-cost";
    }
  | { code: "release-pinned"; to: "promise" | "now" }
  /** The part of the cost that moves most each way. */
  | { code: "trade"; rises: CostPart; falls: CostPart };

/** A change of under this share of the escapes is a small one. */
const LITTLE = 0.1;
/** Fewer faults than this are no difference. */
const TRACE = 0.05;

export function differenceOf(base: Tried, option: Tried, change: Change): Difference {
  const [was, is] = [base.outcome, option.outcome];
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

export function causesOf(
  base: Tried,
  option: Tried,
  change: Change,
  difference: Difference,
): Cause[] {
  const { action, status, afterRelease } = option.outcome;
  if (status === "infeasible" && action !== "need-figures") return [{ code: "no-plan" }];
  const { testers, release, assumptions } = change;
  const paths = Object.keys(assumptions);
  const staffing = testers !== null && paths.length === 0 && aboutTesters(base, option, change);
  const causes: (Cause | false)[] = [
    staffing,
    testers !== null &&
      release === null &&
      paths.length === 0 &&
      againstTheTeam(option, testers.change, difference),
    release !== null && !testers && paths.length === 0 && aboutTheDate(base, option),
    difference.afterRelease > 0 &&
      afterRelease.byUsers.median < base.outcome.afterRelease.byUsers.median && {
        code: "testers-find-more",
      },
    release === null && !(staffing && staffing.code === "too-late") && pinned(option, difference),
    difference.costFromNow !== null &&
      paths.some((path) => /^costs\.|Cost$/.test(path)) && { code: "other-prices" },
    ...aboutMoney(option, change, difference),
  ];
  return causes.filter((cause) => cause !== false);
}

function aboutTesters(base: Tried, option: Tried, { testers, release }: Change): Cause | false {
  if (!testers) return false;
  const stop = option.schedule.stopTesting;
  if (testers.change > 0 && testers.from >= stop - slackOf(option.belief))
    return { code: "too-late", time: stop };
  if (testers.from >= Math.max(stop, base.schedule.stopTesting) - slackOf(option.belief))
    return { code: "too-late", time: stop };
  const [was, is] = [base.outcome.escapes, option.outcome.escapes];
  if (!was || !is || release !== null) return false;
  // With no testers left, the plan's own dates can't be kept.
  if (testers.now + testers.change === 0) return false;
  const onSameDates = meanEscapes(option.belief, base.schedule) - was.mean;
  const byDates = is.mean - was.mean - onSameDates;
  const undoes = -Math.sign(onSameDates) * byDates > Math.max(Math.abs(onSameDates) / 2, TRACE);
  return undoes && { code: byDates > 0 ? "stops-sooner" : "tests-longer", onSameDates, byDates };
}

/** One would expect a larger team to ship sooner. */
function againstTheTeam({ belief }: Tried, change: number, { release }: Difference): Cause | false {
  const isAgainst = (release ?? 0) * Math.sign(change) > slackOf(belief);
  return isAgainst && { code: change > 0 ? "waiting-pays-more" : "waiting-pays-less" };
}

function aboutTheDate(base: Tried, option: Tried): Cause | false {
  const [was, is] = [base.outcome.escapes, option.outcome.escapes];
  const by = option.schedule.release - base.schedule.release;
  if (!was || !is || Math.abs(by) <= slackOf(base.belief)) return false;
  const faults = is.mean - was.mean;
  const stopMoves = option.schedule.stopTesting - base.schedule.stopTesting;
  if (faults * Math.sign(by) > TRACE && stopMoves * by < 0)
    return { code: "stop-outweighs", by: stopMoves, faults };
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

function pinned({ belief, outcome }: Tried, { release: moved }: Difference): Cause | false {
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
): (Cause | false)[] {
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
