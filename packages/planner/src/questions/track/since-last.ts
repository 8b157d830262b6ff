import { dateOf } from "../../assumptions/time-axis";
import { type Belief, testingUntil } from "../../belief/belief";
import { historyWith } from "../../belief/history-with";
import { dueOf, effortOf } from "../../belief/inputs/inputs";
import { slackOf } from "../plan/decide";
import { type Moment, momentAt, type NewFaults, type TrackStep } from "./step";

/** Why the advice or the forecast moved, or why it did not. Times are on the track's axis. */
export type Reason =
  | { code: "released" | "date-reached" | "promise-passed"; time: number }
  /** `left` is the time to the promised date. */
  | { code: "promise-closer" | "held-by-promise"; time: number; left: number }
  | {
      code:
        | "growth-appeared"
        | "growth-lost"
        | "long-enough"
        | "became-feasible"
        | "became-infeasible"
        | "window-moved"
        | "as-expected";
    }
  | { code: "figure-unusable"; field: string; problem: string }
  /** `otherwise` is today's step, had the expected number of faults come. */
  | { code: "more-faults" | "fewer-faults"; otherwise: TrackStep | null }
  /** The effort spent, over what the last forecast assumed. */
  | { code: "effort-changed"; ratio: number }
  | { code: "learnt-from"; versions: string[] };

/** What changed between the last two steps. */
export interface SinceLast {
  /** The step before the last, and how long ago it was. */
  time: number;
  date: string | null;
  ago: number;
  /** How much later each is now advised, in units of time. Null unless both steps advise one. */
  release: number | null;
  stopTesting: number | null;
  /** The change in the median of `afterRelease`. */
  afterRelease: number | null;
  newFaults: NewFaults;
  /** The weightiest first. */
  reasons: Reason[];
}

/** Effort within this factor of what was assumed is no news. */
const USUAL_EFFORT = 1.25;

export async function sinceLastOf(
  before: Moment,
  after: Moment,
  newFaults: NewFaults,
): Promise<SinceLast> {
  const [was, is] = [before.step, after.step];
  const moved = (name: "release" | "stopTesting"): number | null =>
    was[name] === null || is[name] === null ? null : is[name] - was[name] - was.offset;
  // A stream has no advice to explain.
  const reasons =
    before.belief.source.stream || after.belief.source.stream
      ? []
      : [
          ...turningPoints(before, after),
          await surprise(before, after.belief, newFaults),
          effortChange(before, after),
          ...passingOfTime(before, after),
        ];
  return {
    time: was.time,
    date: was.date,
    ago: is.time - was.time,
    release: moved("release"),
    stopTesting: moved("stopTesting"),
    afterRelease:
      was.afterRelease && is.afterRelease && is.afterRelease.median - was.afterRelease.median,
    newFaults,
    reasons: reasons.filter((reason) => reason !== false),
  };
}

function turningPoints(before: Moment, after: Moment): (Reason | false)[] {
  const [was, is] = [before.step, after.step];
  const hasGrowth = ({ status }: TrackStep): boolean => status === "ok" || status === "infeasible";
  const known = before.belief.source.releases?.earlier;
  const versions = after.belief.source.releases?.earlier.filter((name) => !known?.includes(name));
  const { release } = after.belief;
  return [
    was.unusable !== null && { code: "figure-unusable", ...was.unusable },
    !was.isReleased && release?.isPast === true && { code: "released", time: release.time },
    was.status === "no-growth" && hasGrowth(is) && { code: "growth-appeared" },
    was.status === "too-short" && is.status !== "too-short" && { code: "long-enough" },
    hasGrowth(was) && is.status === "no-growth" && { code: "growth-lost" },
    was.status === "infeasible" && is.status === "ok" && { code: "became-feasible" },
    was.status === "ok" && is.status === "infeasible" && { code: "became-infeasible" },
    versions !== undefined && versions.length > 0 && { code: "learnt-from", versions },
  ];
}

/** Plans again on the count that was expected, so that what is blamed on the count is really its doing. */
async function surprise(
  before: Moment,
  whole: Belief,
  { found, expected }: NewFaults,
): Promise<Reason | false> {
  const { belief, step } = before;
  if (!expected || !belief.data || !whole.data) return false;
  if (found === expected.median) return { code: "as-expected" };
  const { now } = whole.data.summary;
  const history = historyWith(
    belief,
    belief.data,
    testingUntil(belief, now - step.offset),
    expected.median,
  );
  const otherwise = await momentAt(whole, history, now);
  return {
    code: found > expected.median ? "more-faults" : "fewer-faults",
    otherwise: otherwise && !otherwise.step.unusable ? otherwise.step : null,
  };
}

function effortChange(before: Moment, after: Moment): Reason | false {
  const history = after.belief.data?.history;
  if (!history || !("time" in history) || !history.effort) return false;
  const [assumed, spent] = [before, after].map(({ belief, step: { offset } }) => {
    const effort = effortOf(belief);
    return effort(after.step.time - offset) - effort(before.step.time - offset);
  });
  const ratio = spent / assumed;
  const isNews = assumed > 0 && (ratio > USUAL_EFFORT || ratio < 1 / USUAL_EFFORT);
  return isNews && { code: "effort-changed", ratio };
}

function passingOfTime({ step: was }: Moment, { step: is, belief }: Moment): (Reason | false)[] {
  const [due, slack] = [is.isReleased ? undefined : dueOf(belief), slackOf(belief)];
  const awaited = was.action === "wait" ? was.release : was.stopTesting;
  const hasCome =
    awaited !== null &&
    awaited + was.offset <= is.time + slack &&
    ((was.action === "wait" && is.action === "release") ||
      (was.action === "keep-testing" && is.action === "stop-testing"));
  const isFromNow = ({ afterRelease, offset, time }: TrackStep): boolean =>
    afterRelease !== null && afterRelease.from + offset <= time + slack;
  const isOnDue = ({ releaseDate, release, offset }: TrackStep): boolean =>
    release !== null &&
    due !== undefined &&
    (releaseDate
      ? releaseDate === dateOf(belief.axis, due)
      : Math.abs(release + offset - due) <= slack);
  const promise = (time: number): Reason | false => {
    if (time < is.time - slack) return time >= was.time - slack && { code: "promise-passed", time };
    const code = isOnDue(was) && isOnDue(is) ? "held-by-promise" : "promise-closer";
    return !hasCome && { code, time, left: Math.max(time - is.time, 0) };
  };
  return [
    hasCome && { code: "date-reached", time: awaited + was.offset },
    due !== undefined && promise(due),
    isFromNow(was) && isFromNow(is) && was.isReleased === is.isReleased && { code: "window-moved" },
  ];
}
