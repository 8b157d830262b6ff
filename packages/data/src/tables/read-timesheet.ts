import { aside, type Context } from "../basics/account";
import { timeOfDay } from "../basics/calendar";
import { runningTotal } from "../basics/lists";
import type { LoggedEffort } from "../basics/logged-effort";
import type { CountHistory } from "../basics/types";
import { readDays } from "../cells/dates";
import { numberReader } from "../cells/numbers";
import { isBlank } from "../cells/sheet";
import { spacingOf } from "./dated-axis";
import { checkTimesheet } from "./effort-coverage";
import { blanksIn, chooseTimeColumn, collectRows, reachedRows } from "./period-rows";
import type { Table } from "./table";
import { holdsDates } from "./time-axis";
import { RUNNING_TOTAL } from "./vocabulary";

/** Entries by day, in any order and perhaps several to a day. Null where the rows are periods. */
export function readTimesheet(
  table: Table,
  candidates: number[],
  history: CountHistory,
  context: Context,
): LoggedEffort | null {
  const { options, account } = context;
  const { calendar } = history;
  const trial = aside(context);
  const rows = reachedRows(table, collectRows(table, trial), [candidates[0]], trial, isBlank);
  const timeIndex = chooseTimeColumn(table, rows, trial);
  const isCumulative =
    options.effortIs === "cumulative" || RUNNING_TOTAL.test(table.meanings[candidates[0]]);
  if (
    !calendar ||
    timeIndex === undefined ||
    isCumulative ||
    candidates.length > 1 ||
    !holdsDates(table.column(rows, timeIndex))
  )
    return null;
  const isPeriodic = (days: number[]): boolean => {
    const { step, length } = spacingOf(days.toSorted((a, b) => a - b));
    return new Set(days).size === days.length && (step === "month" || length > 1);
  };
  const days = readDays(table.column(rows, timeIndex), trial, isPeriodic);
  if (isPeriodic(days)) return null;

  const written = table.column(rows, candidates[0]);
  const gaps = blanksIn(written, context);
  const column = { ...written, cells: written.cells.map((cell, at) => (gaps[at] ? 0 : cell)) };
  const amounts = numberReader([column], table.sheet.delimiter, trial)(column, "amount");
  const byDay = new Map<number, number>();
  for (const [index, day] of days.entries()) byDay.set(day, (byDay.get(day) ?? 0) + amounts[index]);
  const logged = [...byDay.keys()].sort((a, b) => a - b);
  checkTimesheet(table.name, logged, { ...history, calendar }, context);
  account.columns.effort = column.header;
  account.infer("effortIs", "The effort file is a timesheet: each entry counts on its day.");
  return {
    time: logged.flatMap((day) => [timeOfDay(calendar, day), timeOfDay(calendar, day + 1)]),
    total: runningTotal(logged.flatMap((day) => [0, byDay.get(day) ?? 0])),
  };
}
