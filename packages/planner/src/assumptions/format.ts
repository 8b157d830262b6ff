import { counted, formatDate, formatNumber } from "@shipwhen/data";
import { dateOf, type TimeAxis } from "./time-axis";

// Nothing here uses Intl: output is the same in every locale, and starts faster.

export { counted, formatDate, formatNumber };

/** An estimate of money, to three figures. */
export function formatRough(value: number): string {
  return formatNumber(Number(value.toPrecision(3)));
}

/** Money to `digits` significant figures, with the currency where the user named one. */
export function formatMoney(
  { currency }: { currency: string | null },
  value: number,
  digits = 3,
): string {
  const [sign, size] = [
    value < 0 ? "-" : "",
    formatNumber(Number(Math.abs(value).toPrecision(digits)), digits),
  ];
  if (!currency) return `${sign}${size}`;
  return /\p{Sc}$/u.test(currency) ? `${sign}${currency}${size}` : `${sign}${size} ${currency}`;
}

/** A share as a percentage, never rounded to a certainty that it lacks. */
export function formatPercent(share: number): string {
  if (share > 0 && share < 0.01) return "under 1%";
  return share < 1 && share > 0.99 ? "over 99%" : `${Math.round(100 * share)}%`;
}

/** "19 Apr", with the year where that is not the one in which the data ends. */
export function formatDay(axis: TimeAxis, date: string): string {
  return formatDate(date, dateOf(axis, axis.now));
}

/** "week 31.2", or "19 Apr" where there are dates. */
export function formatTime(axis: TimeAxis, time: number): string {
  const date = dateOf(axis, time);
  return date ? formatDay(axis, date) : `${axis.unit ?? "time"} ${formatNumber(time)}`;
}

/** "week 20 to 31.2" */
export function formatSpan(axis: TimeAxis, from: number, to: number): string {
  const [start, end] = [formatTime(axis, from), formatTime(axis, to)];
  return start === end ? start : `${start} to ${axis.calendar ? end : formatNumber(to)}`;
}

/** "4 weeks" */
export function formatDuration({ unit }: TimeAxis, length: number): string {
  return counted(length, unit ?? "time unit");
}

/** "at week 31.2" or "on 19 Apr", even where that is now. */
export function formatOn(axis: TimeAxis, time: number): string {
  return `${axis.calendar ? "on" : "at"} ${formatTime(axis, time)}`;
}

/** "at week 31.2", "on 19 Apr" or "now (week 20)". */
export function formatWhen(axis: TimeAxis, time: number): string {
  const when = formatTime(axis, time);
  if (axis.now !== null && when === formatTime(axis, axis.now))
    return axis.calendar ? `now (the data ends on ${when})` : `now (${when})`;
  return formatOn(axis, time);
}
