import { daysPerUnit } from "../../assumptions/spans";
import { dateOf } from "../../assumptions/time-axis";
import type { Belief } from "../../belief/belief";
import { varied } from "../../belief/create-belief";
import { futureOf } from "../../belief/future";
import { usualGapOf } from "../../belief/release-gap";
import { firstStretchOf } from "./after-release";
import { decide, slackOf } from "./decide";
import type { Moment } from "./readiness";
import { standingDate } from "./schedules";

const MOST_WEEKS = 4;

/** How far one decision reaches: four weeks, or a quarter of the team's gap between releases, in whole weeks. */
function stepOf(belief: Belief): number {
  const [gap, days] = [usualGapOf(belief), daysPerUnit(belief.axis)];
  if (!belief.axis.calendar || !days) return firstStretchOf(belief);
  const weeks = Math.floor((gap ?? Infinity) / 4 / 7);
  return (7 * Math.min(Math.max(weeks, 1), MOST_WEEKS)) / days;
}

/** When to decide again about a release that is cheapest at a later time. No data supports the model further out. */
export function holdOf(belief: Belief, release: number): Moment {
  const time = Math.min(release, standingDate(belief) + stepOf(belief));
  return { time, date: dateOf(belief.axis, time) };
}

/** Where the date was moved for testing, the cheapest release if it had not been, should that now be sooner. */
export function soonerOf(belief: Belief): Moment | null {
  const { release, values } = belief;
  if (!release || release.isPast || "constraints.earliestRelease" in values) return null;
  const first = Math.max(release.finished, futureOf(belief).now);
  if (first >= release.time - slackOf(belief)) return null;
  const unmoved = varied(
    varied(belief, "figures.due", first),
    "constraints.earliestRelease",
    first,
  );
  const time = decide(unmoved).schedule?.release ?? Infinity;
  // A day or two is within what the next few faults could undo.
  const isSooner = time <= release.time - Math.min(futureOf(belief).period, stepOf(belief)) / 2;
  return isSooner ? { time, date: dateOf(belief.axis, time) } : null;
}
