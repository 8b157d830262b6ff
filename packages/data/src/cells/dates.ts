import type { Context } from "../basics/account";
import { dayOf, mondayOf, parseIsoDate } from "../basics/calendar";
import { InputError, quote } from "../basics/input-error";
import { plainLetters } from "../basics/wording";
import { type Column, cellError } from "./column";
import { monthNamed } from "./month-names";
import { type Cell, textOf } from "./sheet";

export type Order = "dmy" | "mdy";

const ORDERS = [
  { aim: "read the day first", option: "dateOrder", value: "dmy" },
  { aim: "read the month first", option: "dateOrder", value: "mdy" },
];

const ENGLISH_WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;
/** In any language, a weekday is the word before a whole date. */
const ANY_WEEKDAY =
  /^\p{L}{2,12}(-feira)?\.?,? +(?:den |le )?(?=\d\d?\D+\p{L}{3}.*\d\d|\d+[-/.]\d+[-/.]\d)/u;
/** After a date may come only a weekday and a time of day, which is ignored: a ticket counts on the day as written. */
const END = String.raw`(?: ?[гр]\.| ?\(\p{L}{1,3}\)| ?星期.| ?.曜日)?(?=$|,? *(?:t|(?:at|a|as|um|om|в|alle|a las|kl\.?|klo|[ap]m|[@-]) |[上下]午 ?|午[前後] ?|오[전후] ?)?\d{1,2}[:.h時时]\d\d|t\d{4}|z$| ?utc$|[+-]\d\d:\d\d$)`;
const pattern = (source: string): RegExp => new RegExp(`^${source}${END}`, "u");
const NAME = String.raw`(\p{L}{3,12}|[\d一二三四五六七八九十]{1,2}[月월])`;

const YEAR_FIRST = pattern(String.raw`(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)[日일.]?`);
const COMPACT = pattern(String.raw`((?:19|2\d)\d\d)(\d\d)(\d\d)`);
const NUMERIC = pattern(String.raw`(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)`);
const DAY_THEN_NAME = pattern(
  String.raw`(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?${NAME}\.?[-/, ]{0,2}(?:de )?(\d{4}|\d\d)`,
);
const NAME_THEN_DAY = pattern(
  String.raw`${NAME}\.?[-/ ](\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4}|\d\d(?!:))`,
);
/** As C and Java print a time: "Mar 3 10:00:00 UTC 2026". */
const YEAR_LAST = /^([a-z]{3}) +(\d\d?) \d\d:\d\d:\d\d(?: \S+)? (\d{4})$/;
const ISO_WEEK = /^(\d{4})[- ]?w ?(\d\d?)$|^(?:w|wk|week|cw|kw) ?(\d\d?)[-/, ]+(\d{4})$/;
const MONTH = /^(\d{4})[-/](\d\d?)$|^(\d\d?)[-/](\d{4})$|^([a-z]{3,10})\.?[-/ ]'?(\d{4}|\d\d)$/;
const QUARTER = /^(\d{4})[- ]?q([1-4])$|^q([1-4])[-/ ](\d{4})$/;

function tidy(cell: Cell): string {
  const text = plainLetters(textOf(cell).slice(0, 60).toLowerCase());
  return text.replace(/^'/, "").replace(ENGLISH_WEEKDAY, "").replace(ANY_WEEKDAY, "");
}

function fullYear(digits: string): number {
  return digits.length === 4
    ? Number(digits)
    : Number(digits) + (Number(digits) < 69 ? 2000 : 1900);
}

/** A spreadsheet's serial number as a day, within the years that a date could mean. */
export function spreadsheetDay(serial: number): number | null {
  return serial >= 0 && serial < 2_900_000 ? Math.floor(serial) - 25_569 : null;
}

/** The first day of a cell that names a whole week, month or quarter. */
export function namedPeriodStart(cell: Cell): number | null {
  const text = tidy(cell);
  const week = ISO_WEEK.exec(text);
  if (week) {
    const [year, number] = [Number(week[1] ?? week[4]), Number(week[2] ?? week[3])];
    const fourthOfJanuary = dayOf(year, 1, 4);
    return fourthOfJanuary === null || number < 1 || number > 53
      ? null
      : mondayOf(fourthOfJanuary) + 7 * (number - 1);
  }
  const quarter = QUARTER.exec(text);
  if (quarter)
    return dayOf(Number(quarter[1] ?? quarter[4]), 3 * Number(quarter[2] ?? quarter[3]) - 2, 1);
  const month = MONTH.exec(text);
  return (
    month &&
    dayOf(
      fullYear(month[1] ?? month[4] ?? month[6]),
      month[5] ? monthNamed(month[5]) : Number(month[2] ?? month[3]),
      1,
    )
  );
}

/** The day that a cell spells out, or null. */
export function toDay(cell: Cell, order: Order): number | null {
  // Most exports write this form, and a large one has thousands of dates.
  const plain = typeof cell === "string" && cell.length === 10 ? parseIsoDate(cell) : null;
  if (plain !== null) return plain;
  // The patterns are slow to compile, and no date is a comment or a short number, or lacks a digit.
  if (typeof cell === "string" && (/^[#%/*]|^\d{1,7}$/.test(cell) || !/[\d０-９]/.test(cell)))
    return null;
  const text = tidy(cell);
  const iso = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (iso) return dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const [day, month] = order === "dmy" ? [numeric[1], numeric[3]] : [numeric[3], numeric[1]];
    return dayOf(fullYear(numeric[4]), Number(month), Number(day));
  }
  const dayFirst = DAY_THEN_NAME.exec(text);
  if (dayFirst) return dayOf(fullYear(dayFirst[3]), monthNamed(dayFirst[2]), Number(dayFirst[1]));
  const nameFirst = NAME_THEN_DAY.exec(text) ?? YEAR_LAST.exec(text);
  if (nameFirst)
    return dayOf(fullYear(nameFirst[3]), monthNamed(nameFirst[1]), Number(nameFirst[2]));
  return namedPeriodStart(cell);
}

export function isDate(cell: Cell): boolean {
  return toDay(cell, "dmy") !== null || toDay(cell, "mdy") !== null;
}

/** A bare number as a day: a spreadsheet's serial, or Unix seconds, milliseconds or microseconds. */
export function numberedDay(cell: Cell): number | null {
  const value = Number(textOf(cell).replace(",", ".") || Number.NaN);
  if (value >= 20_000 && value < 120_000) return spreadsheetDay(value);
  if (value >= 1e8 && value < 1e10) return Math.floor(value / 86_400);
  if (value >= 1e14 && value < 1e16) return Math.floor(value / 86_400_000_000);
  return value >= 1e11 && value < 1e13 ? Math.floor(value / 86_400_000) : null;
}

/** The day that an option gives. Without an order, it must be the same under both. */
export function givenDay(option: string, text: string, order?: Order): number {
  const days = new Set([toDay(text, order ?? "dmy"), toDay(text, order ?? "mdy")]);
  const [day, other] = [...days].filter((each) => each !== null);
  if (day !== undefined && other === undefined) return day;
  throw new InputError(
    { option },
    `${quote(text)} is not a date that can be read only one way.`,
    "Write it like 2026-03-31.",
  );
}

/** Why a cell gives no day. */
export function dateError(column: Column, index: number): InputError {
  const order = toDay(column.cells[index], "dmy") === null ? "dmy" : "mdy";
  return isDate(column.cells[index])
    ? cellError(column, index, `is not a date in ${order} order.`, [
        "Write all dates the same way.",
        ...ORDERS.filter(({ value }) => value !== order),
      ])
    : cellError(column, index, "is not a date.", [
        "Write it like 2026-03-31.",
        { aim: "choose another column", option: "time" },
      ]);
}

function daysIn(column: Column, order: Order): number[] {
  return column.cells.map((cell, index) => {
    const day = toDay(cell, order) ?? numberedDay(cell);
    if (day === null) throw dateError(column, index);
    return day;
  });
}

/** Given the days that an order yields, it may choose where both are possible. */
type IsLikely = (days: number[]) => boolean;

/** Whether a column's dates put the day or the month first. */
export function dateOrderOf(
  column: Column,
  { options, account }: Context,
  isLikely?: IsLikely,
): Order {
  if (options.dateOrder) return options.dateOrder;
  const doubtful = column.cells.findIndex(
    (cell) => NUMERIC.test(tidy(cell)) && toDay(cell, "dmy") !== toDay(cell, "mdy"),
  );
  if (doubtful < 0) return "dmy";

  const numeric = column.cells.filter((cell) => NUMERIC.test(tidy(cell)));
  const telling = numeric.find(
    (cell) => (toDay(cell, "dmy") === null) !== (toDay(cell, "mdy") === null),
  );
  let orders: Order[] = ["dmy", "mdy"];
  if (telling !== undefined) orders = orders.filter((order) => toDay(telling, order) !== null);
  else if (NUMERIC.exec(tidy(numeric[0]))?.[2] === ".") orders = ["dmy"];
  else if (isLikely) orders = orders.filter((order) => isLikely(daysIn(column, order)));
  if (orders.length !== 1) {
    throw cellError(
      column,
      doubtful,
      "could be day first or month first.",
      ORDERS,
      "ambiguous-date-order",
    );
  }
  account.infer("dateOrder", `Dates are written ${orders[0] === "dmy" ? "day" : "month"} first.`);
  return orders[0];
}

/** A column of dates as days. */
export function readDays(column: Column, context: Context, isLikely?: IsLikely): number[] {
  return daysIn(column, dateOrderOf(column, context, isLikely));
}
