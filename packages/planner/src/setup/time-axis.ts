import { type Calendar, dateAt, timeAt } from "@shipwhen/data";
import { AssumptionError } from "../assumptions/assumption-error";
import type { Time } from "../assumptions/types";

/** What is needed to put a time into words. Every result carries it. */
export interface TimeAxis {
  unit: string | null;
  calendar: Calendar | null;
  /** When the history ends. Null for a scenario. */
  now: number | null;
}

/** A date counts to its end. A number may be written as text, as it is in a flag or a form. */
export function toTime(field: string, time: Time, { calendar }: TimeAxis): number {
  const asNumber = typeof time === "number" ? time : Number(time.trim() || Number.NaN);
  if (Number.isFinite(asNumber)) return asNumber;
  const text = String(time).slice(0, 40);
  if (!calendar)
    throw new AssumptionError(
      field,
      `"${text}" is not a number, and there are no dates to count from.`,
      "Give a time as a number.",
    );
  const value = timeAt(calendar, text);
  if (value === null)
    throw new AssumptionError(
      field,
      `"${text}" is not a date.`,
      "Write it like 2026-03-31, or as a number.",
    );
  if (value <= 0)
    throw new AssumptionError(
      field,
      `${text} is before the history starts, on ${calendar.start}.`,
      "Give a later date.",
    );
  return value;
}

const SECONDS: Record<string, number> = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86_400,
  week: 604_800,
  fortnight: 1_209_600,
  month: 2_629_800,
  quarter: 7_889_400,
  year: 31_557_600,
};

/** A length of time in the history's unit, from a number or from words such as "4 weeks" or "10d". */
export function toDuration(field: string, duration: Time, { unit, calendar }: TimeAxis): number {
  const [, amount, word] =
    /^([\d.]+(?:e[+-]?\d+)?) ?([a-z]*)$/i.exec(String(duration).trim()) ?? [];
  if (!(Number(amount) > 0 && Number(amount) < 1e15)) {
    throw new AssumptionError(
      field,
      `"${String(duration).slice(0, 40)}" is not a length of time.`,
      'Give a number above 0, or words such as "4 weeks".',
    );
  }
  const stem = word.toLowerCase().replace(/(?<=.)s$/, "");
  if (stem === "" || stem === unit) return Number(amount);
  const named = Object.keys(SECONDS).filter((name) => name.startsWith(stem));
  const own = calendar
    ? SECONDS[calendar.step] * calendar.length
    : unit && Object.hasOwn(SECONDS, unit)
      ? SECONDS[unit]
      : null;
  if (named.length === 1 && own) return (Number(amount) * SECONDS[named[0]]) / own;
  throw new AssumptionError(
    field,
    `"${word}" can't be converted to this history's unit of time.`,
    "Give a plain number, or name the unit with --unit.",
  );
}

export function dateOf({ calendar }: TimeAxis, time: number | null): string | null {
  return calendar && time !== null ? dateAt(calendar, time) : null;
}
