import { InputError, quote } from "../basics/input-error";
import { type Cell, textOf } from "../cells/sheet";
import type { Table } from "./table";

export type RowTest = (cells: readonly Cell[]) => boolean;

export function valuesIn(cells: readonly Cell[], columns: readonly number[]): string[] {
  return columns
    .map((index) => textOf(cells[index]).normalize("NFKC"))
    .filter((text) => text !== "");
}

/** A cell may list several values, as labels do. */
export function itemsOf(values: readonly string[]): string[] {
  return values.flatMap((text) => text.split(/[,;]/).map((item) => item.trim()));
}

export function itemsIn(cells: readonly Cell[], columns: readonly number[]): string[] {
  return itemsOf(valuesIn(cells, columns));
}

/**
 * Whether any of the columns holds or lists any of the values, in any letter case. "" matches a
 * blank. With `byPart`, "high" also matches "2 - High" and "priority::high".
 */
export function holdsAny(
  columns: readonly number[],
  wanted: readonly string[],
  byPart = false,
): RowTest {
  const values = new Set(wanted.map((value) => value.trim().normalize("NFKC").toLowerCase()));
  return (cells) => {
    const whole = valuesIn(cells, columns);
    if (whole.length === 0) return values.has("");
    const items = itemsOf(whole);
    const parts = byPart
      ? items.flatMap((item) => item.split(/ - |[:/]/).map((part) => part.trim()))
      : [];
    return [...whole, ...items, ...parts].some((text) => values.has(text.toLowerCase()));
  };
}

/** Conditions on one column are alternatives, so they make one test. */
export function parseConditions(
  table: Table,
  conditions: readonly string[],
  option: string,
): { label: string; test: RowTest }[] {
  const groups = new Map<string, { columns: number[]; isNegated: boolean; values: string[] }>();
  for (const condition of conditions) {
    const parts = /^([^=]*?[^=!])(!?=)(.*)$/s.exec(condition);
    if (!parts)
      throw new InputError(
        { option },
        `${quote(condition)} is not a condition.`,
        "Write a column, then = or !=, then a value, as in Component=Billing.",
      );
    const columns = table.named(parts[1], option);
    const key = `${table.headers[columns[0]]}${parts[2]}`;
    groups.set(key, {
      columns,
      isNegated: parts[2] === "!=",
      values: [...(groups.get(key)?.values ?? []), parts[3]],
    });
  }
  return [...groups].map(([key, { columns, isNegated, values }]) => {
    const holds = holdsAny(columns, values);
    return { label: `${key}${values.join(" or ")}`, test: (cells) => holds(cells) !== isNegated };
  });
}

/** Why `where` drops a row, or null where it keeps it. */
export function rowFilter(
  table: Table,
  conditions: readonly string[],
): (cells: readonly Cell[]) => string | null {
  const tests = parseConditions(table, conditions, "where");
  return (cells) => {
    const failed = tests.find(({ test }) => !test(cells));
    return failed ? `outside ${failed.label}` : null;
  };
}
