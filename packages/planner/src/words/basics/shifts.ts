import { counted, formatSpan, formatTime, formatWhen } from "../../assumptions/format";
import { daysPerUnit } from "../../assumptions/spans";
import type { TimeAxis } from "../../assumptions/time-axis";
import { dateOf } from "../../assumptions/time-axis";
import { dayOf } from "../../belief/inputs/releases";
import { formatStretch } from "./counts";

/** A length of time as a calendar counts it: "3 days", "2 weeks", or with no dates "1.5 weeks". */
export function formatGap(axis: TimeAxis, length: number): string {
  if (!axis.calendar) return formatStretch(axis, Math.abs(length));
  const days = Math.max(Math.round(Math.abs(length) * (daysPerUnit(axis) ?? 1)), 1);
  if (days % 7 === 0) return counted(days / 7, "week");
  return days < 28 ? counted(days, "day") : `about ${counted(Math.round(days / 7), "week")}`;
}

/** A length of time that is only a guess: "about 6 weeks", "about 5 months" or "over a year". */
export function formatRoughly(axis: TimeAxis, length: number): string {
  const days = length * (daysPerUnit(axis) ?? 0);
  if (days < 7) return `about ${formatStretch(axis, Math.max(Math.round(length), 1))}`;
  if (days > 380) return "over a year";
  return `about ${days < 70 ? counted(Math.round(days / 7), "week") : counted(Math.round(days / 30.44), "month")}`;
}

/** "3 days later", between two times as they are shown. Null where they are shown alike. */
export function formatShift(axis: TimeAxis, from: number, to: number): string | null {
  const [start, end] = [formatTime(axis, from), formatTime(axis, to)];
  if (start === end) return null;
  const days = dayOf(dateOf(axis, to) ?? "") - dayOf(dateOf(axis, from) ?? "");
  const length = Number.isFinite(days) ? days / (daysPerUnit(axis) ?? 1) : to - from;
  return `${formatGap(axis, length)} ${length > 0 ? "later" : "sooner"}`;
}

/** "any time from week 24 to 30", to follow "stop testing". `soonest` is the release, or now once that is past. */
export function describeStopWindow(
  axis: TimeAxis,
  { from, to }: { from: number; to: number },
  soonest: number,
): string {
  const [first, last] = [formatTime(axis, from), formatTime(axis, to)];
  if (first !== formatTime(axis, soonest))
    return first === last ? formatWhen(axis, to) : `any time from ${formatSpan(axis, from, to)}`;
  const start = soonest === axis.now ? "now" : "the release";
  if (first === last) return soonest === axis.now ? start : `at ${start}`;
  return `any time from ${start} to ${last}`;
}
