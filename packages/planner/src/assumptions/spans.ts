import { AssumptionError } from "./assumption-error";
import type { TimeAxis } from "./time-axis";
import type { Time } from "./types";

const DAY = 86_400;
const SECONDS = new Map([
  ["second", 1],
  ["minute", 60],
  ["hour", 3600],
  ["day", DAY],
  ["week", 7 * DAY],
  ["fortnight", 14 * DAY],
  ["month", 30.4375 * DAY],
  ["quarter", 91.3125 * DAY],
  ["year", 365.25 * DAY],
]);
const OTHER_NAMES = new Map([
  ["hr", "hour"],
  ["hourly", "hour"],
  ["daily", "day"],
  ["wk", "week"],
  ["weekly", "week"],
  ["mth", "month"],
  ["monthly", "month"],
  ["yr", "year"],
  ["yearly", "year"],
  ["annum", "year"],
]);
const NUMBER_WORDS = "a one two three four five six seven eight nine ten eleven twelve".split(" ");

/** How many days one unit of the history's time is. Null where nothing says. */
export function daysPerUnit({ calendar, unit }: TimeAxis): number | null {
  const seconds = SECONDS.get(calendar?.step ?? unit ?? "");
  return seconds ? (seconds * (calendar?.length ?? 1)) / DAY : null;
}

/** The unit that a word such as "wks" or "d" names, if it names exactly one. */
export function unitNamed(word: string): { name: string; days: number } | null {
  const stem = word.toLowerCase().replace(/(?<=.)s$/, "");
  const named = [...SECONDS].filter(([name]) => name.startsWith(OTHER_NAMES.get(stem) ?? stem));
  return named.length === 1 ? { name: named[0][0], days: named[0][1] / DAY } : null;
}

/** The length of one of the named unit, in the history's own unit. */
export function lengthOfUnit(field: string, word: string, axis: TimeAxis): number {
  const [named, own] = [unitNamed(word), daysPerUnit(axis)];
  const stem = word.toLowerCase().replace(/(?<=.)s$/, "");
  if (stem === (axis.unit ?? "period")) return 1;
  if (named && own) return named.days / own;
  throw new AssumptionError(
    field,
    `"${word.slice(0, 20)}" can't be converted to this history's unit of time.`,
    own
      ? "Use days, weeks, months or years."
      : ["Give a plain number.", { aim: "name the history's unit", option: "unit" }],
  );
}

/** A length of time in the history's unit, from a number or from words such as "4 weeks", "10d" or "a year". */
export function toDuration(field: string, duration: Time, axis: TimeAxis): number {
  const text = String(duration).trim().slice(0, 40);
  const [, digits, spelt, word] =
    /^(?:([\d.]+(?:e[+-]?\d+)?)[ -]?|([a-z]+) )([a-z]*)$/i.exec(text.replace(/^an /i, "a ")) ?? [];
  const amount = spelt ? NUMBER_WORDS.indexOf(spelt.toLowerCase()) || 1 : Number(digits);
  if (!(amount > 0 && amount < 1e15)) {
    throw new AssumptionError(
      field,
      `"${text}" is not a length of time.`,
      'Give a number above 0, or words such as "4 weeks".',
    );
  }
  return word === "" ? amount : amount * lengthOfUnit(field, word, axis);
}
