import { counted, formatSpan, formatTime, formatWhen } from "../assumptions/format";
import { daysPerUnit } from "../assumptions/spans";
import type { TimeAxis } from "../assumptions/time-axis";
import { formatStretch } from "./counts";

/** A length of time as a calendar counts it: "3 days", "2 weeks", or with no dates "1.5 weeks". */
export function formatGap(axis: TimeAxis, length: number): string {
  if (!axis.calendar) return formatStretch(axis, Math.abs(length));
  const days = Math.max(Math.round(Math.abs(length) * (daysPerUnit(axis) ?? 1)), 1);
  if (days % 7 === 0) return counted(days / 7, "week");
  return days < 28 ? counted(days, "day") : `about ${counted(Math.round(days / 7), "week")}`;
}

/** "3 days later", between two times as they are shown. Null where they are shown alike. */
export function formatShift(axis: TimeAxis, from: number, to: number): string | null {
  const [start, end] = [formatTime(axis, from), formatTime(axis, to)];
  if (start === end) return null;
  const days = axis.calendar ? (Date.parse(end) - Date.parse(start)) / 86_400_000 : Number.NaN;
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
