import { aside, type Context } from "../basics/account";
import { numberReader } from "../cells/numbers";
import { type Row, textOf } from "../cells/sheet";
import { spellOut } from "../tables/period-names";
import type { Table } from "../tables/table";
import { holdsDates, isPeriodHeader, readTimeValues } from "../tables/time-axis";
import { LENGTH } from "../tables/vocabulary";

/**
 * One row for each period that any group has, oldest first. Null where the time column does not name
 * periods, as when it holds their lengths.
 */
export function allPeriods(
  table: Table,
  groups: readonly (readonly Row[])[],
  time: number,
  context: Context,
): Row[] | null {
  const { options } = context;
  if (options.timeIs === "lengths" || LENGTH.test(table.meanings[time])) return null;
  const keyOf = ({ cells }: Row): string => textOf(cells[time]);
  // The longest group comes first, since the order of names such as "Jan" and "Feb" is read from it.
  const longestFirst = groups.toSorted((a, b) => b.length - a.length).flat();
  const firsts = new Map<string, Row>();
  for (const row of longestFirst) if (!firsts.has(keyOf(row))) firsts.set(keyOf(row), row);
  const rows = [...firsts.values()];

  const trial = aside(context);
  const column = spellOut(table.column(rows, time));
  const read = numberReader(holdsDates(column) ? [] : [column], table.sheet.delimiter, trial);
  const { values, isLabelled } = readTimeValues(column, (each) => read(each, "amount"), trial);
  const timeOf = new Map(rows.map((row, at) => [keyOf(row), values[at]]));
  const timeIn = (row: Row): number => timeOf.get(keyOf(row)) ?? 0;

  // Lengths go up and down. Dates and named periods may do so too, in a table sorted by something else.
  const isClock =
    options.timeIs === "clock" ||
    holdsDates(column) ||
    isLabelled ||
    isPeriodHeader(table.meanings[time]) ||
    groups.every((group) => {
      const steps = group.slice(1).map((row, at) => timeIn(row) - timeIn(group[at]));
      return steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
    });
  return isClock && rows.length > 1 ? rows.sort((a, b) => timeIn(a) - timeIn(b)) : null;
}
