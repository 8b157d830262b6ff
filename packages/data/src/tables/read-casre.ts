import { aside, type Context } from "../basics/account";
import { InputError } from "../basics/input-error";
import { checkRows } from "../basics/limits";
import { runningTotal } from "../basics/lists";
import type { FaultHistory } from "../basics/types";
import { cellError } from "../cells/column";
import { numberReader } from "../cells/numbers";
import { scanOf } from "../cells/sheet";
import { Table } from "./table";

const OPENING =
  /^\s*(second|minute|hour|day|week|month|year)s?[ \t]*\n\s*\d+([ \t]+[\d.,]+){2,3}[ \t]*(\n|$)/i;

export function isCasre(text: string): boolean {
  return OPENING.test(text.slice(0, 500));
}

/** A time unit, then rows of `number gap severity` or `interval count length severity`. */
export function readCasre(name: string, text: string, context: Context): FaultHistory {
  const lines = text.split("\n");
  checkRows(name, lines.length - 2);
  const [, ...rows] = lines
    .map((line, index) => ({ cells: line.trim().split(/\s+/), line: index + 1 }))
    .filter(({ cells }) => cells[0] !== "");
  const headers =
    rows[0].cells.length === 3
      ? ["number", "gap", "severity"]
      : ["interval", "count", "length", "severity"];
  const table = new Table({ name, rowWord: "line", headers, scan: scanOf(rows) }, aside(context));
  const odd = rows.find(({ cells }) => cells.length !== headers.length);
  if (odd)
    throw new InputError(
      table.placeOf(odd.line),
      `It has ${odd.cells.length} values, not ${headers.length}.`,
      `A CASRE row here is: ${headers.join(" ")}.`,
    );

  const columns = table.indices.map((index) => table.column(rows, index));
  const readNumbers = numberReader(columns, ",", context);
  const numbers = readNumbers(columns[0], "count");
  const back = numbers.findIndex((number, at) => number < (numbers[at - 1] ?? 0));
  if (back >= 0)
    throw cellError(columns[0], back, "is lower than the one before it.", "Put the rows in order.");
  context.account.kept = rows.length;
  const axis = { unit: OPENING.exec(text)?.[1].toLowerCase() ?? null, calendar: null };

  if (headers.length === 3) {
    const failureTimes = runningTotal(readNumbers(columns[1], "amount"));
    const end = failureTimes[failureTimes.length - 1];
    if (end === 0) throw new InputError(name, "Every failure is at time 0.", "Check the gaps.");
    return { failureTimes, end, ...axis };
  }
  const [counts, lengths] = [readNumbers(columns[1], "count"), readNumbers(columns[2], "amount")];
  const [spans, faults]: number[][] = [[], []];
  numbers.forEach((interval, at) => {
    const isRepeat = interval === numbers[at - 1];
    if (lengths[at] === 0 || (isRepeat && lengths[at] !== lengths[at - 1])) {
      throw cellError(
        columns[2],
        at,
        "can't be this interval's length.",
        "Give each interval one length above 0.",
      );
    }
    if (!isRepeat) spans.push(lengths[at]);
    faults[spans.length - 1] = (faults[spans.length - 1] ?? 0) + counts[at];
  });
  return { time: runningTotal(spans), faults, effort: null, userFaults: null, ...axis };
}
