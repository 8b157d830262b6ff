import { aside, type Context } from "../basics/account";
import { InputError, quote, quoteAll } from "../basics/input-error";
import { sum } from "../basics/lists";
import type { ReadOptions } from "../basics/types";
import { isNumber, toNumber } from "../cells/numbers";
import { type Cell, isBlank, type Row, scanOf, textOf } from "../cells/sheet";
import { columnsOf, covariateColumns, unknownLayout } from "../tables/choose-columns";
import { valuesIn } from "../tables/conditions";
import { chooseTimeColumn, collectRows } from "../tables/period-rows";
import { readCounts } from "../tables/read-counts";
import { countSteps, isRising, perPeriod, statedBy } from "../tables/series";
import { Table } from "../tables/table";
import { allPeriods } from "./align-periods";
import { groupColumns, type Parts, sortIntoGroups } from "./sort-into-groups";

/** The columns that are read, and which of them are running totals. */
interface Measures {
  counts: number[];
  effort: number[];
  covariates: number[];
  totals: Set<number>;
}

/** A long table's counts by group, with every group given every period that any of them has. */
export function splitCounts(table: Table, by: string, context: Context): Parts {
  const { options, account } = context;
  const [index] = groupColumns(table, by);
  const column = table.headers[index];
  const find = (role: "faults" | "testerFaults" | "userFaults" | "effort"): number[] =>
    columnsOf(table, role, options).filter((at) => at !== index);
  const counts = [...find("faults"), ...find("testerFaults"), ...find("userFaults")];
  if (counts.length === 0) throw unknownLayout(table);
  const rows = collectRows(table, context);
  if (rows.length === 0)
    throw new InputError(
      table.name,
      "No rows are left.",
      "Check the table and the filters.",
      "no-faults",
    );
  account.kept = rows.length;
  const time = chooseTimeColumn(table, rows, aside(context));
  if (index === time)
    throw new InputError(
      { option: "by" },
      `${quote(column)} holds the times.`,
      "Choose another column.",
    );

  const isTotal = ({ cells }: Row): boolean =>
    /^(grand |sub-?)?totals?$/i.test(textOf(cells[index])) ||
    (time !== undefined && isBlank(cells[time]) && isBlank(cells[index]));
  const kept = rows.filter((row) => !isTotal(row));
  account.drop("totals", rows.length - kept.length);
  const groups = sortIntoGroups(column, kept, ({ cells }) => valuesIn(cells, [index]));
  const byGroup = groups.map(({ items }) => items);
  const all = time === undefined ? null : allPeriods(table, byGroup, time, context);
  const keyOf = ({ cells }: Row): string => textOf(cells[time ?? 0]);
  const reached = new Set(kept.filter(({ cells }) => !isBlank(cells[counts[0]])).map(keyOf));
  const periods = all?.slice(0, all.findLastIndex((row) => reached.has(keyOf(row))) + 1);
  const slotted = byGroup.map((own) =>
    periods ? slotsOf(periods, own, keyOf) : own.map((row) => [row]),
  );

  const effort = find("effort");
  const isRunning = (at: number, stated: ReadOptions["faultsAre"]): boolean =>
    (stated ?? statedBy(table.meanings[at]) ?? judgedBy(slotted, at)) === "cumulative";
  const totals = new Set([
    ...counts.filter((at) => isRunning(at, at === counts[0] ? options.faultsAre : undefined)),
    ...effort.filter((at) => isRunning(at, at === effort[0] ? options.effortIs : undefined)),
  ]);
  const measures = { counts, effort, covariates: covariateColumns(table, options), totals };
  // A small group's counts may rise by chance, so what they are is settled on all the groups together.
  const kindOf = (at: number): ReadOptions["faultsAre"] =>
    statedBy(table.meanings[at]) ? undefined : totals.has(at) ? "cumulative" : "new";
  const settled: ReadOptions = {
    faultsAre: options.faultsAre ?? kindOf(counts[0]),
    effortIs: options.effortIs ?? (effort.length > 0 ? kindOf(effort[0]) : undefined),
  };
  if (!options.faultsAre && settled.faultsAre === "cumulative")
    account.warn(
      "maybe-cumulative",
      `${quote(table.headers[counts[0]])} never falls in any group, so it was read as a running total.`,
      [perPeriod("faultsAre")],
    );
  const gappy = groups.filter((_, at) => slotted[at].some((slot) => slot.length === 0));
  if (gappy.length > 0)
    account.warn(
      "periods-filled",
      `Some periods have no row for ${quoteAll(gappy.map(({ name }) => name))}, and count as periods with no bugs${effort.length > 0 ? " and no effort" : ""}.`,
    );

  const { name: place, rowWord, delimiter } = table.sheet;
  const parts = groups.map(({ name }, at) => ({
    name,
    read({ account: own }: Context) {
      const filled = periods ? fill(table, periods, slotted[at], measures) : byGroup[at];
      const { where, headerLine, ...rest } = options;
      const within: Context = { options: { ...rest, ...settled }, account: own };
      const sheet = { name: place, rowWord, delimiter, headers: table.headers };
      return readCounts(new Table({ ...sheet, scan: scanOf(filled) }, within), within);
    },
  }));
  return { column, parts };
}

/** A group's rows in each of the periods. */
function slotsOf(
  periods: readonly Row[],
  rows: readonly Row[],
  keyOf: (row: Row) => string,
): Row[][] {
  const slots = new Map(periods.map((period): [string, Row[]] => [keyOf(period), []]));
  for (const row of rows) slots.get(keyOf(row))?.push(row);
  return [...slots.values()];
}

function judgedBy(groups: readonly Row[][][], index: number): "new" | "cumulative" {
  const numberIn = (cell: Cell = "") => toNumber(cell, "point") ?? toNumber(cell, "comma") ?? [];
  const series = groups.map((slots) => slots.flatMap(([row]) => numberIn(row?.cells[index])));
  return isRising(countSteps(...series)) ? "cumulative" : "new";
}

/** One row for each period: the group's own, the sum of its several, or one in which nothing happened. */
function fill(table: Table, periods: readonly Row[], slots: Row[][], measures: Measures): Row[] {
  const { counts, effort, covariates, totals } = measures;
  let before: Cell[] = [];
  return periods.map((period, at) => {
    const [first, second] = slots[at];
    const cells = [...(first ?? period).cells];
    if (!first && covariates.length > 0 && effort.length === 0)
      throw new InputError(
        table.name,
        `It has no row for the period of ${table.sheet.rowWord} ${period.line}, so its covariates there are not known.`,
        "Add that row.",
      );
    if (!first)
      for (const index of [...covariates, ...counts, ...effort])
        cells[index] = totals.has(index) ? (before[index] ?? 0) : 0;
    if (second) {
      const isSummable =
        effort.length + covariates.length + totals.size === 0 &&
        slots[at].every((row) => counts.every((index) => /^\d+$/.test(textOf(row.cells[index]))));
      if (!isSummable || !differsInWords(first, second))
        throw new InputError(
          table.placeOf(second.line),
          `It repeats the period and the group of ${table.sheet.rowWord} ${first.line}.`,
          ["Add the rows up into one.", { aim: "keep one series", option: "where" }],
        );
      for (const index of counts)
        cells[index] = sum(slots[at].map((row) => Number(textOf(row.cells[index]))));
    }
    before = cells;
    return { cells, line: (first ?? period).line };
  });
}

/** Whether a further column, such as a severity, tells two rows apart. Otherwise one may be a slip. */
function differsInWords(a: Row, b: Row): boolean {
  return a.cells.some((cell, index) => !isNumber(cell) && textOf(cell) !== textOf(b.cells[index]));
}
