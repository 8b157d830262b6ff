import type { Context } from "../basics/account";
import { dayAfter, timeOfDay } from "../basics/calendar";
import { InputError } from "../basics/input-error";
import { type LoggedEffort, spentBetween } from "../basics/logged-effort";
import type { CountHistory } from "../basics/types";
import { columnsOf, unrecognised } from "./choose-columns";
import { uncovered } from "./effort-coverage";
import { readPeriodRows } from "./period-rows";
import { agreedTotals } from "./read-counts";
import { readTimesheet } from "./read-timesheet";
import type { Table } from "./table";

/** The history with its effort taken from a second table: one row per period, or a timesheet. */
export function joinEffort(
  history: CountHistory,
  timeShift: number,
  table: Table,
  context: Context,
): CountHistory {
  const candidates = columnsOf(table, "effort", context.options);
  if (candidates.length === 0) throw unrecognised(table, "effort", "effort");
  const curve =
    readTimesheet(table, candidates, history, context) ??
    byPeriod(table, candidates, history, timeShift, context);
  const effort = spentBetween(curve, [0, ...history.time]);
  if (effort[effort.length - 1] <= 0) {
    throw new InputError(
      table.name,
      "None of its effort falls within the bug history.",
      "Check that both files cover the same span.",
    );
  }
  return { ...history, effort };
}

function byPeriod(
  table: Table,
  candidates: number[],
  history: CountHistory,
  timeShift: number,
  context: Context,
): LoggedEffort {
  const periods = readPeriodRows(table, [candidates[0]], candidates, context);
  const total = [0, ...agreedTotals(table, periods, "effort", candidates, context)];
  const { time, calendar } = periods.axis;
  const target = history.calendar;
  if (calendar && !target) {
    throw new InputError(
      table.name,
      "It has dates, but the bug history has none.",
      "Number its periods as the history's are.",
    );
  }
  // Rows with no number, or numbered rows against dated faults, are simply the periods in order.
  const isInOrder = !calendar && (target !== null || !context.account.columns.time);
  const cut = Math.round(history.origin ?? 0);
  const skipped = history.time[0] === 1 && time.length >= cut + history.time.length ? cut : 0;
  const last = history.time[history.time.length - 1];
  function toHistoryTime(end: number): number {
    if (calendar && target) return timeOfDay(target, dayAfter(calendar, end));
    if (!isInOrder) return end + context.account.timeShift - timeShift;
    return end <= skipped ? end - skipped : (history.time[end - skipped - 1] ?? last + end);
  }
  const ends = [0, ...time].map(toHistoryTime);

  const [from, to] = [ends[0], ends[ends.length - 1]];
  const lastLength = last - (history.time[history.time.length - 2] ?? 0);
  if (from >= history.time[0]) throw uncovered(table.name, history, "since", from);
  if (to < last - lastLength / 2) throw uncovered(table.name, history, "until", to);
  if (to < last - lastLength / 3) {
    context.account.warn(
      "effort-gap",
      "Its effort stops part of the way through the last period, which may make that period's effort too low.",
    );
  }
  return { time: ends, total };
}
