import { differences } from "../basics/lists";
import { isDate, toDay } from "../cells/dates";
import { spacingOf } from "./dated-axis";

const YEARLESS =
  /^(\d\d?\/\d\d?|\d\d?\.\d\d?\.|\d\d?月\d\d?日|\d\d?[-/. ]+\p{L}{3,10}\.?|\p{L}{3,10}\.?[/ ]\d\d?)$/u;
const UNITS: Record<string, string> = { day1: "day", day7: "week", month1: "month" };

function withYear(text: string, year: number): string {
  if (text.includes("月")) return `${year}年${text}`;
  return /^[\d.]+$/.test(text)
    ? `${text}${year}`
    : `${text}${/^[\d/]+$/.test(text) ? "/" : " "}${year}`;
}

export function isYearless(text: string): boolean {
  return YEARLESS.test(text) && isDate(withYear(text, 2004));
}

/** Rising days that start in `year` and span less than one, or null. */
function daysFrom(texts: readonly string[], year: number, order: "dmy" | "mdy"): number[] | null {
  const first = toDay(withYear(texts[0], year), order);
  if (first === null) return null;
  const days = texts.map((text) => {
    const day = toDay(withYear(text, year), order);
    return day !== null && day >= first
      ? day
      : (toDay(withYear(text, year + 1), order) ?? Number.NaN);
  });
  return days.every((day, at) => day >= first && (at === 0 || day > days[at - 1])) ? days : null;
}

/**
 * Dates such as "5 Jan" as labels such as "week 1". With no year there is no calendar, but the
 * spacing is known. Null where they are not such dates, or their spacing is in doubt.
 */
export function labelYearless(texts: readonly string[]): string[] | null {
  if (texts.length < 2 || texts.length > 366 || !texts.every(isYearless)) return null;
  // Years are tried with a leap day in neither of them, then in the first, then in the second.
  const readings = (["dmy", "mdy"] as const).flatMap((order) => {
    const possible = [2001, 2004, 2003]
      .map((year) => daysFrom(texts, year, order))
      .filter((days) => days !== null);
    const days = possible.find((each) => spacingOf(each).isEven) ?? possible[0];
    return days ? [{ days, ...spacingOf(days) }] : [];
  });
  const units = new Set(
    readings
      .filter(({ isEven }) => isEven)
      .map(({ step, length }) => UNITS[step + length] ?? "period"),
  );
  if (units.size > 0)
    return texts.map((_, at) => `${units.size === 1 ? [...units][0] : "period"} ${at + 1}`);

  const lists = readings.map(({ days }) => {
    const gaps = differences(days).slice(1);
    const [unit, size] = gaps.every((gap) => gap % 7 === 0) ? ["week", 7] : ["day", 1];
    // The first period is taken to be as long as the shortest.
    const start = days[0] - Math.min(...gaps);
    return days.map((day) => `${unit} ${(day - start) / size}`);
  });
  return new Set(lists.map(String)).size === 1 ? lists[0] : null;
}
