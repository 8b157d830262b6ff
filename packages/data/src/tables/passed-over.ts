import type { Context } from "../basics/account";
import { quote, quoteAll } from "../basics/input-error";
import { isNumber } from "../cells/numbers";
import type { Row } from "../cells/sheet";
import type { Table } from "./table";
import { GRADE, mayHoldFaults, RUNNING_TOTAL } from "./vocabulary";

/** Says which columns of figures were not read, and warns where one may hold more of the faults. */
export function notePassedOver(
  table: Table,
  rows: readonly Row[],
  read: readonly (number | undefined)[],
  { options, account }: Context,
): void {
  const sample = rows.slice(0, 20);
  const unread = table.indices.filter(
    (index) =>
      !read.includes(index) &&
      table.column(sample, index).cells.filter(isNumber).length > sample.length / 2,
  );
  if (unread.length === 0) return;
  const names = (columns: number[]): string =>
    quoteAll(columns.map((index) => table.headers[index]));
  account.infer(
    "faults",
    `${unread.length === 1 ? "This column was" : "These columns were"} not read: ${names(unread)}.`,
  );

  const main = table.headers.indexOf(account.columns.faults ?? account.columns.testerFaults ?? "");
  if (main < 0 || options.faults || options.testerFaults) return;
  const words = table.meanings[main];
  const isPart = GRADE.test(words) && !RUNNING_TOTAL.test(words);
  const rivals = unread.filter(
    (index) =>
      (isPart && GRADE.test(table.meanings[index])) || mayHoldFaults(table.meanings[index]),
  );
  if (rivals.length === 0) return;
  account.warn(
    "columns-passed-over",
    `Only ${quote(table.headers[main])} was counted, and not ${names(rivals)}. If those are further bugs, add a column with the sum.`,
    [{ aim: "confirm that they are not", option: "faults", value: table.optionValue(main) }],
  );
}
