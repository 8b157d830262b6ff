import type { Calendar } from "./types";
import { formatDate } from "./wording";

// Dates are whole days since 1970 with no time zone, so the machine's own changes nothing.

const DAY = 86_400_000;

/** Null where there is no such day. */
export function dayOf(year: number, month: number, day: number): number | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / DAY : null;
}

export function isoDate(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

export function parseIsoDate(text: string): number | null {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return parts && dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3]));
}

export function isIsoDate(value: unknown): value is string {
  return typeof value === "string" && parseIsoDate(value) !== null;
}

/** The day of a date that is known to be sound. */
export function dayOfIso(date: string): number {
  return Date.parse(date) / DAY;
}

export function mondayOf(day: number): number {
  return day - ((((day + 3) % 7) + 7) % 7);
}

export function monthOf(day: number): number {
  const date = new Date(day * DAY);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function startOfMonth(month: number): number {
  return Date.UTC(Math.floor(month / 12), month % 12, 1) / DAY;
}

function inMonths(day: number): number {
  const month = monthOf(day);
  return month + (day - startOfMonth(month)) / (startOfMonth(month + 1) - startOfMonth(month));
}

/** The time at which a day starts. */
export function timeOfDay({ start, step, length }: Calendar, day: number): number {
  const origin = parseIsoDate(start) ?? 0;
  return (step === "day" ? day - origin : inMonths(day) - inMonths(origin)) / length;
}

/** The time at which a date (YYYY-MM-DD) ends. Null where it is not a date. */
export function timeAt(calendar: Calendar, date: string): number | null {
  const day = parseIsoDate(date);
  return day === null ? null : timeOfDay(calendar, day + 1);
}

/** The date (YYYY-MM-DD) on which a time falls. A period's end falls on its last day. Null past the year 9999. */
export function dateAt({ start, step, length }: Calendar, time: number): string | null {
  const origin = parseIsoDate(start) ?? 0;
  let days = origin + time * length;
  if (step === "month") {
    const months = inMonths(origin) + time * length;
    const month = Math.floor(months);
    days = startOfMonth(month) + (months - month) * (startOfMonth(month + 1) - startOfMonth(month));
  }
  return days < startOfMonth(10_000 * 12)
    ? isoDate(Math.max(Math.ceil(days - 1e-6) - 1, origin))
    : null;
}

/** The first day that lies wholly after a time. */
export function dayAfter(calendar: Calendar, time: number): number {
  return dayOfIso(dateAt(calendar, time) ?? calendar.start) + Number(time > 0);
}

export function unitOf({ step, length }: Calendar): string {
  const names: Record<string, string> = {
    day1: "day",
    day7: "week",
    day14: "fortnight",
    month1: "month",
    month3: "quarter",
    month12: "year",
  };
  return names[`${step}${length}`] ?? "period";
}

/** A day since 1970 as a sentence has it. */
export const writtenDate = (day: number): string => formatDate(isoDate(day));
