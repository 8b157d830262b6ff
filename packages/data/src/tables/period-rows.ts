import type { Context } from "../basics/account";
import { InputError, quote } from "../basics/input-error";
import { checkPeriods, limits } from "../basics/limits";
import { runningTotal, sum } from "../basics/lists";
import type { Column } from "../cells/column";
import { isNumber, numberReader, toNumber } from "../cells/numbers";
import { type Cell, isBlank, type Row, textOf } from "../cells/sheet";
import { candidatesFor } from "./choose-columns";
import { rowFilter } from "./conditions";
import type { PeriodEnds } from "./dated-axis";
import { spellOut } from "./period-names";
import { remedyForRepeats } from "./repeated-periods";
import { toRunningTotals } from "./series";
import type { Table } from "./table";
import { holdsDates, holdsLabels, readTimeValues, toTimeAxis } from "./time-axis";

/** What spreadsheets and scripts put in periods that are still to come. */
const NO_VALUE = /^(#?n\/?a|#nv|#n\/d|#н\/д|nan|null)$/i;
const DASH = /^[-–—]$/;

/** A table's periods, oldest first. */
export interface PeriodRows {
  axis: PeriodEnds;
  /** A column as running totals. `blankUntilFirst` lets it be empty before its first value. */
  totalsOf(
    index: number,
    kind: "faults" | "effort",
    context: Context,
    blankUntilFirst?: boolean,
  ): number[];
  placeOf(index: number): string;
  rows: readonly Row[];
  timeIndex: number | undefined;
}

/** The rows that `where` keeps. */
export function collectRows(
  table: Table,
  context: Context,
  check?: (count: number) => void,
): Row[] {
  const rows: Row[] = [];
  const reasonToDrop = rowFilter(table, context.options.where ?? []);
  table.scan((cells, line) => {
    const reason = reasonToDrop(cells);
    if (reason) context.account.drop(reason);
    else rows.push({ cells, line });
    check?.(rows.length);
  });
  return rows;
}

export function chooseTimeColumn(
  table: Table,
  rows: readonly Row[],
  { options, account }: Context,
): number | undefined {
  const candidates = candidatesFor(table, "time", options, "date", "period", "time");
  const sample = rows.slice(0, 20);
  // "Tag" is a day in German, but over names it is the English word.
  const mayBeTime = (index: number): boolean =>
    Boolean(options.time) ||
    table.headers[index].toLowerCase() !== "tag" ||
    table.column(sample, index).cells.some(isNumber);
  const holding = (holds: (column: Column) => boolean, among: readonly number[]) =>
    among.find((index) => holds(table.column(sample, index)));
  const numbered = candidatesFor(table, "time", options, "period", "time", "date");
  const unnamed = options.time ? [] : table.indices;
  const index =
    holding(holdsDates, candidates) ??
    finestOf(table, sample, numbered.filter(mayBeTime)) ??
    holding(holdsDates, unnamed) ??
    holding(holdsLabels, unnamed);
  if (index !== undefined) account.columns.time = table.headers[index];
  return index;
}

/** Of columns such as Year and Week, the one that changes most often numbers the rows. */
function finestOf(table: Table, sample: readonly Row[], candidates: number[]): number | undefined {
  const variety = (index: number): number => new Set(table.column(sample, index).cells).size;
  return candidates.toSorted((a, b) => variety(b) - variety(a))[0];
}

/** The rows up to the last with a value in any of the `required` columns. The rest are still to come. */
export function reachedRows(
  table: Table,
  rows: readonly Row[],
  required: readonly number[],
  { account }: Context,
  isEmpty = (cell: Cell): boolean => isBlank(cell) || NO_VALUE.test(textOf(cell)),
): Row[] {
  const reached = rows.findLastIndex(({ cells }) => required.some((at) => !isEmpty(cells[at]))) + 1;
  account.drop("left blank at the end", rows.length - reached);
  if (reached > 0) return rows.slice(0, reached);
  throw new InputError(
    table.name,
    `There are no rows with data under the header ${quote(table.headers[required[0]])}.`,
    "Fill in the table, or check the columns and filters.",
    "no-faults",
  );
}

/** `required` are the columns whose being blank marks a period as not yet reached. */
export function readPeriodRows(
  table: Table,
  required: readonly number[],
  numeric: readonly number[],
  context: Context,
): PeriodRows {
  const { account } = context;
  // A few rows over the limit may yet turn out to be blank ones at the end.
  let rows = collectRows(table, context, (count) =>
    checkPeriods(table.name, count - limits.periods / 100),
  );
  const dropUnreached = (): void => {
    rows = reachedRows(table, rows, required, context);
  };
  dropUnreached();

  const timeIndex = chooseTimeColumn(table, rows, context);
  if (isUnlabelledTotal(rows, timeIndex, required[0])) {
    rows.pop();
    account.drop("totals");
    dropUnreached();
  }
  const timed =
    timeIndex !== undefined && !holdsDates(table.column(rows, timeIndex)) ? [timeIndex] : [];
  const readNumbers = numberReader(
    [...numeric, ...timed].map((index) => table.column(rows, index)),
    table.sheet.delimiter,
    context,
  );

  let axis: PeriodEnds = { time: rows.map((_, index) => index + 1), unit: null, calendar: null };
  if (timeIndex === undefined) {
    if (!context.options.time)
      account.infer("time", "There is no time column, so each row is one period, oldest first.");
  } else {
    const times = readTimeValues(
      spellOut(table.column(rows, timeIndex)),
      (column) => readNumbers(column, "amount"),
      context,
    );
    if (times.isNewestFirst) {
      account.infer("timeIs", "The rows are newest first.");
      rows.reverse();
      times.values.reverse();
      dropUnreached();
    }
    axis = toTimeAxis(
      spellOut(table.column(rows, timeIndex)),
      { ...times, values: times.values.slice(0, rows.length) },
      context,
      () => remedyForRepeats(table, rows, { time: timeIndex, count: required[0] }, context),
    );
  }
  checkPeriods(table.name, rows.length);
  account.kept = rows.length;

  return {
    axis,
    rows,
    timeIndex,
    placeOf: (index) => table.placeOf(rows[index].line),
    totalsOf(index, kind, within, blankUntilFirst = false) {
      const first = blankUntilFirst ? rows.findIndex(({ cells }) => !isBlank(cells[index])) : 0;
      const started = first < 0 ? [] : rows.slice(first);
      const gaps = blanksIn(table.column(started, index), within);
      const filled = started.filter((_, at) => !gaps[at]);
      const column = table.column(filled, index);
      const values = readNumbers(column, kind === "faults" ? "count" : "amount");
      const option = kind === "faults" ? "faultsAre" : "effortIs";
      const totals = toRunningTotals(column, values, option, within);
      // A blank row keeps the total of the one before it.
      const seen = runningTotal(rows.map((_, at) => Number(gaps[at - first] === false)));
      return seen.map((count) => totals[count - 1] ?? 0);
    },
  };
}

export function blanksIn(column: Column, { options }: Context): boolean[] {
  const gaps = column.cells.map((cell) => isBlank(cell) || DASH.test(textOf(cell)));
  if (options.blanks === "zero" || !gaps.includes(true)) return gaps;
  throw new InputError(
    column.placeOf(gaps.indexOf(true)),
    `Column ${quote(column.header)} is blank, which could mean none or not recorded.`,
    ["Fill it in.", { aim: "read a blank as none", option: "blanks", value: "zero" }],
    "blank-cell",
  );
}

/** A last row with no time, whose count is the sum of those above. */
function isUnlabelledTotal(
  rows: readonly Row[],
  timeIndex: number | undefined,
  countIndex: number,
): boolean {
  if (
    timeIndex === undefined ||
    rows.length < 3 ||
    /\d/.test(String(rows[rows.length - 1].cells[timeIndex] ?? ""))
  )
    return false;
  const counts = rows.map(({ cells }) => toNumber(cells[countIndex] ?? "", "point") ?? 0);
  return 2 * counts[counts.length - 1] === sum(counts);
}
