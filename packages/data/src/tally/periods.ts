import { isoDate, monthOf, startOfMonth, timeOfDay } from "../basics/calendar";
import { checkPeriods } from "../basics/limits";
import type { Calendar, Tally } from "../basics/types";

const FIRST_MONDAY = 4;

const kinds: Record<
  Tally["period"],
  { numberOf(day: number): number; startOf(period: number): number }
> = {
  day: { numberOf: (day) => day, startOf: (day) => day },
  week: {
    numberOf: (day) => Math.floor((day - FIRST_MONDAY) / 7),
    startOf: (week) => 7 * week + FIRST_MONDAY,
  },
  month: { numberOf: monthOf, startOf: startOfMonth },
};

export function startOfPeriod(period: Tally["period"], day: number): number {
  return kinds[period].startOf(kinds[period].numberOf(day));
}

/** The calendar's periods from one day to another. The first and the last may be partial. */
export function periodsBetween(
  period: Tally["period"],
  first: number,
  last: number,
): { calendar: Calendar; time: number[]; count(lists: readonly number[][]): number[] } {
  const { numberOf, startOf } = kinds[period];
  const offset = numberOf(first);
  const length = numberOf(last) - offset + 1;
  checkPeriods(`The history from ${isoDate(first)} to ${isoDate(last)}`, length);
  const calendar: Calendar = {
    start: isoDate(first),
    step: period === "month" ? "month" : "day",
    length: period === "week" ? 7 : 1,
  };
  return {
    calendar,
    time: Array.from({ length }, (_, at) =>
      timeOfDay(calendar, Math.min(startOf(offset + at + 1), last + 1)),
    ),
    count(lists) {
      const counts = Array<number>(length).fill(0);
      for (const days of lists)
        for (let at = 0; at < days.length; at++)
          if (days[at] >= first) counts[numberOf(days[at]) - offset]++;
      return counts;
    },
  };
}
