import type { Context } from "../basics/account";
import { isoDate, mondayOf, monthOf, startOfMonth, timeOfDay, unitOf } from "../basics/calendar";
import { commonest, differences } from "../basics/lists";
import type { Calendar, TimeScale } from "../basics/types";
import type { Column } from "../cells/column";
import { namedPeriodStart } from "../cells/dates";
import { meaningOf } from "./vocabulary";

export interface PeriodEnds extends TimeScale {
  /** Each period's end. */
  time: number[];
}

type Spacing = Omit<Calendar, "start"> & { isEven: boolean };

/** The step that rising dates keep to, allowing for skipped periods. Days where they keep to none. */
export function spacingOf(days: readonly number[]): Spacing {
  const gaps = differences(days).slice(1);
  const dayOfMonth = (day: number): number => day - startOfMonth(monthOf(day));
  const isMonthly =
    gaps.length > 0 &&
    gaps.every((gap) => gap >= 28) &&
    (days.every((day) => dayOfMonth(day) === dayOfMonth(days[0])) ||
      days.every((day) => dayOfMonth(day + 1) === 0));
  const steps = isMonthly ? differences(days.map(monthOf)).slice(1) : gaps;
  const usual = commonest(steps) ?? 1;
  const length = usual > 0 && steps.every((step) => step % usual === 0) ? usual : 1;
  return {
    step: isMonthly ? "month" : "day",
    length,
    isEven: usual > 0 && steps.every((step) => step === usual),
  };
}

/** Rising dates as periods 1, 2, 3 where they are evenly spaced, and as days where they are not. */
export function datedAxis(
  column: Column,
  days: readonly number[],
  { options, account }: Context,
): PeriodEnds {
  const { step, length, isEven } = spacingOf(days);
  const mark = options.datesMark ?? markOf(column, days, step);
  if (!options.datesMark) account.infer("datesMark", `Each date marks the ${mark} of its period.`);

  const usualGap = Math.max(commonest(differences(days).slice(1)) ?? 1, 1);
  const shifted = (day: number, periods: number): number => {
    if (step === "day") return day + periods * usualGap;
    const month = monthOf(day) + periods * length;
    return Math.min(
      startOfMonth(month) + day - startOfMonth(monthOf(day)),
      startOfMonth(month + 1) - 1,
    );
  };
  const start = mark === "start" ? days[0] : shifted(days[0] + 1, -1);
  const ends =
    mark === "start"
      ? [...days.slice(1), shifted(days[days.length - 1], 1)]
      : days.map((day) => day + 1);
  const calendar: Calendar = { start: isoDate(start), step, length };
  const time = ends.map((end) => Math.max(Math.round(timeOfDay(calendar, end)), 1));
  if (!isEven && days.length > 1 && (length > 1 || step === "month")) {
    account.warn(
      "skipped-periods",
      "Some periods have no row, so a neighbouring row was taken to cover them too.",
    );
  }
  const odd = days.findIndex((day) => (day - days[0]) % usualGap !== 0);
  if (step === "day" && length === 1 && usualGap > 1 && odd >= 0) {
    account.warn(
      "uneven-dates",
      `The dates are not evenly spaced (first at ${column.placeOf(odd)}), so time is counted in days.`,
    );
  }
  return { time, unit: unitOf(calendar), calendar };
}

function markOf(
  { header, cells }: Column,
  days: readonly number[],
  step: Calendar["step"],
): "start" | "end" {
  const words = meaningOf(header);
  if (namedPeriodStart(cells[0]) !== null) return "start";
  if (/\b(end|ends|ending|ended|until|to|as of)\b/.test(words)) return "end";
  if (/\b(start|starts|starting|beginning|commencing|from|of)\b/.test(words)) return "start";
  const starts = days.filter(
    (day) => day === (step === "month" ? startOfMonth(monthOf(day)) : mondayOf(day)),
  );
  return starts.length >= 0.75 * days.length ? "start" : "end";
}
