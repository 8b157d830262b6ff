import type { Context } from "../basics/account";
import { InputError, quote } from "../basics/input-error";
import { differences, runningTotal } from "../basics/lists";
import type { FaultHistory } from "../basics/types";
import { cellError } from "../cells/column";
import { numberReader } from "../cells/numbers";
import { isBlank } from "../cells/sheet";
import { candidatesFor, unrecognised } from "./choose-columns";
import { notePassedOver } from "./passed-over";
import { collectRows, reachedRows } from "./period-rows";
import { climbsSteadily, countSteps } from "./series";
import type { Table } from "./table";
import { type Role, roles, unitNamedIn } from "./vocabulary";

/** In order of preference. */
const TIME_ROLES: Role[] = ["failureTime", "gap", "timeToFailure", "time", "period"];
const AS_GAPS = { aim: "read it as gaps", option: "timeIs", value: "lengths" };

/** A table with a row for each failure: its time, or the gap since the one before. */
export function readFailureTimes(table: Table, context: Context): FaultHistory {
  const { options, account } = context;
  const named = candidatesFor(table, "time", options, ...TIME_ROLES);
  const [index = table.headers.length === 1 ? 0 : -1] = named;
  if (index < 0) throw unrecognised(table, "time", "failure times");
  const rows = reachedRows(table, collectRows(table, context), [index], context, isBlank);
  account.kept = rows.length;
  account.columns.time = table.headers[index];

  const [indicator] = table.fitting("indicator");
  const gapColumns = options.time ? [] : table.fitting("gap").filter((other) => other !== index);
  const readNumbers = numberReader(
    [index, ...gapColumns].map((at) => table.column(rows, at)),
    table.sheet.delimiter,
    context,
  );
  const numbers = (at: number, kind: "count" | "amount" = "amount"): number[] =>
    readNumbers(table.column(rows, at), kind);
  const words = table.meanings[index];
  const { rises, falls, steps } = countSteps(numbers(index));
  const isStatedGap = roles.gap(words) || indicator !== undefined;
  const looksLikeClock =
    roles.failureTime(words) || (rises > 0 && falls <= steps / 10) || (rises === 0 && falls > 0);
  const isClock = options.timeIs ? options.timeIs === "clock" : !isStatedGap && looksLikeClock;
  if (!options.timeIs)
    account.infer(
      "timeIs",
      `${quote(table.headers[index])} holds ${isClock ? "each failure's time" : "the gaps between failures"}.`,
    );

  if (!options.timeIs && !isClock && climbsSteadily(numbers(index)) && steps >= 9) {
    account.warn(
      "maybe-cumulative",
      `${quote(table.headers[index])} was read as gaps, as its header says, but it never falls.`,
      [{ aim: "read it as each failure's time", option: "timeIs", value: "clock" }, AS_GAPS],
    );
  }

  const serial = table.meanings.findIndex((meaning) =>
    /^(fn|((failure|fault|defect|bug|error)s? )?(number|no|#|id)|failure|fault|error)$/.test(
      meaning,
    ),
  );
  const order = isClock
    ? { rises, falls }
    : countSteps(serial < 0 ? [] : rows.map(({ cells }) => Number(cells[serial])));
  if (order.rises === 0 && order.falls > 0) {
    account.infer("timeIs", "The rows are newest first.");
    rows.reverse();
  }
  const times = isClock ? numbers(index) : runningTotal(numbers(index));
  const back = times.findIndex((time, at) => time < (times[at - 1] ?? 0));
  if (back >= 0) {
    throw cellError(table.column(rows, index), back, "is earlier than the failure before it.", [
      "Put the rows in order.",
      AS_GAPS,
    ]);
  }
  for (const other of gapColumns) {
    const differs = runningTotal(numbers(other)).findIndex(
      (time, at) => Math.abs(time - times[at]) > 0.01 * times[at] + 1e-3 * times[times.length - 1],
    );
    if (differs >= 0)
      throw cellError(
        table.column(rows, other),
        differs,
        `does not add up to ${quote(table.headers[index])}.`,
        ["Correct it.", { aim: "choose one column", option: "time" }],
      );
  }

  if (indicator === undefined) notePassedOver(table, rows, [index, serial, ...gapColumns], context);

  const end = times[times.length - 1];
  if (end === 0)
    throw new InputError(table.name, "Every failure is at time 0.", [
      "Check the column.",
      { aim: "choose another column", option: "time" },
    ]);
  const axis = { unit: unitNamedIn(table.headers[index]), calendar: null };
  if (indicator === undefined) return { failureTimes: times, end, ...axis };

  const marks = numbers(indicator, "count");
  const wrong = marks.findIndex((mark) => mark > 1);
  if (wrong >= 0)
    throw cellError(
      table.column(rows, indicator),
      wrong,
      "is neither 0 nor 1.",
      "Use 1 for a failure at the end of the gap, and 0 for none.",
    );
  const [countIndex] = table.fitting("faults");
  const counts = countIndex === undefined ? [] : numbers(countIndex, "count");
  if (marks.includes(1) && counts.every((count) => count === 0))
    return { failureTimes: times.filter((_, at) => marks[at] === 1), end, ...axis };
  if (marks.includes(1))
    account.infer(
      "layout",
      "The file mixes counts and failure times, so each failure is counted in the period that it ends.",
    );
  const found = runningTotal(marks.map((mark, at) => mark + (counts[at] ?? 0)));
  // A period of no length joins its neighbour.
  const isEnd = (_: number, at: number): boolean => times[at] > 0 && times[at] !== times[at + 1];
  const faults = differences(found.filter(isEnd));
  return { time: times.filter(isEnd), faults, effort: null, userFaults: null, ...axis };
}
