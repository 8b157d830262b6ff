import { plainLetters } from "../basics/wording";
import type { Column } from "../cells/column";
import { isDate } from "../cells/dates";
import { monthNamed } from "../cells/month-names";
import { textOf } from "../cells/sheet";
import { unitNamedIn } from "./vocabulary";
import { labelYearless } from "./yearless-dates";

const YEAR_AND_NUMBER = /^((?:19|20)\d\d)\.?(\d\d)$/;
const LAST_OF_THE_YEAR: Record<string, number[]> = { week: [52, 53], month: [12], quarter: [4] };

/** A time column with its shorthands spelt out: 202607 under "Month", "Jan", "5 Jan", or a range of dates. */
export function spellOut(column: Column): Column {
  const unit = unitNamedIn(column.header);
  const texts = column.cells.map(textOf);
  const rewritten = (rewrite: (text: string) => string | null): Column | null => {
    const cells = texts.length > 0 && rewrite(texts[0]) !== null ? texts.map(rewrite) : [null];
    return cells.every((cell) => cell !== null) ? { ...column, cells } : null;
  };
  return (
    rewritten((text) => {
      const [, year, number] = YEAR_AND_NUMBER.exec(text) ?? [];
      return year && (unit === "week" || unit === "month")
        ? `${year}-${unit === "week" ? "W" : ""}${number}`
        : null;
    }) ??
    rewritten((text) => {
      const [, year, number, name] = /^(\d{4})年第?(\d\d?)([週周月])$/.exec(text) ?? [];
      return year ? `${year}-${name === "月" ? "" : "W"}${number}` : null;
    }) ??
    rewritten((text) => {
      const month = /^\p{L}{3,10}\.?$/u.test(text)
        ? monthNamed(plainLetters(text.toLowerCase()))
        : 0;
      return month > 0 ? `month ${month}` : null;
    }) ??
    rangeStarts(column, texts) ?? { ...column, cells: labelYearless(texts) ?? column.cells }
  );
}

function rangeStarts(column: Column, texts: readonly string[]): Column | null {
  const split = (text: string): string[] =>
    text.slice(0, 80).split(/ (?:-|–|to|bis|au|al?) | ?[–~～〜] ?/);
  if (texts.length === 0 || !split(texts[0]).every(isDate) || split(texts[0]).length !== 2)
    return null;
  return {
    ...column,
    header: `${column.header} (start)`,
    cells: texts.map((text) => split(text)[0]),
  };
}

/** Week or month numbers that start again at New Year, as one run. */
export function acrossNewYear(numbers: readonly number[], unit: string | null): number[] {
  let passed = 0;
  return numbers.map((number, at) => {
    if (number === 1 && LAST_OF_THE_YEAR[unit ?? ""]?.includes(numbers[at - 1]))
      passed += numbers[at - 1];
    return passed + number;
  });
}
