import type { Context } from "../basics/account";
import { quote } from "../basics/input-error";
import type { Remedy } from "../basics/remedy";
import { isNumber, toNumber } from "../cells/numbers";
import { type Row, textOf } from "../cells/sheet";
import type { Table } from "./table";
import { holdsDates } from "./time-axis";

/** What to do about a table of counts in which a period has several rows. It offers only what would be right. */
export function remedyForRepeats(
  table: Table,
  rows: readonly Row[],
  { time, count }: { time: number; count: number },
  { options }: Context,
): (string | Remedy)[] {
  const counts = rows.map(({ cells }) => toNumber(cells[count] ?? "", "point"));
  const isSerial = counts.every((value, at) => value === (counts[0] ?? 0) + at);
  if (isSerial || counts.every((value) => value === 1)) {
    const layout = holdsDates(table.column(rows, time)) ? "tickets" : "failure-times";
    return [
      `${quote(table.headers[count])} ${isSerial ? "only numbers the rows" : "is always 1"}.`,
      {
        aim: "read each row as one bug",
        option: "layout",
        value: layout,
        also: { option: "time", value: table.optionValue(time) },
      },
    ];
  }

  const sum = "Add up each period's rows into one.";
  const parting = table.indices.find((index) => {
    const pairs = new Set(rows.map(({ cells }) => `${cells[time]} ${cells[index]}`));
    const values = new Set(table.column(rows, index).cells);
    return (
      index !== count &&
      pairs.size === rows.length &&
      values.size <= rows.length / 2 &&
      !(values.size > 12 && [...values].every(isNumber))
    );
  });
  if (parting === undefined) return [sum, { aim: "choose another column", option: "time" }];
  const series = textOf(rows[0].cells[parting]);
  const value = [...(options.where ?? []), `${table.optionValue(parting)}=${series}`];
  return [sum, { aim: `keep only ${quote(series)}`, option: "where", value }];
}
