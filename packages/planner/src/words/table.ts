import { formatNumber, formatTime } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";

/** Cells ready to print. The first `textColumns` hold words, and the rest numbers. */
export interface Table {
  headers: string[];
  rows: string[][];
  textColumns: number;
  /** Rows that are part of the one above, and a column to stand out. */
  details?: number[];
  chosen?: number;
}

/** A number is written in the usual way, a switch as yes or no, and nothing as a dash. */
export type Cell = string | number | boolean | null | undefined;
export type Column<Item> = [header: string, cell: (item: Item) => Cell];
export type Row<Item> = [label: string, cell: (item: Item) => Cell, isDetail?: boolean];

function shown(cell: Cell): string {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "number" ? formatNumber(cell) : (cell ?? "-");
}

export function toTable(headers: string[], rows: Cell[][], { textColumns = 1 } = {}): Table {
  return { headers, textColumns, rows: rows.map((row) => row.map(shown)) };
}

/** A row for each item. */
export function byColumns<Item>(
  items: readonly Item[],
  words: Column<Item>[],
  numbers: Column<Item>[],
): Table {
  const columns = [...words, ...numbers];
  const headers = columns.map(([header]) => header);
  const rows = items.map((item) => columns.map(([, cell]) => cell(item)));
  return toTable(headers, rows, { textColumns: words.length });
}

/** A column for each item. Rows that no item can fill are left out. */
export function sideBySide<Item>(
  headers: string[],
  items: readonly (Item | null)[],
  rows: Row<Item>[],
): Table {
  const filled = rows.filter(([, cell]) => items.some((item) => item && cell(item) != null));
  const cells = filled.map(([label, cell]) => [label, ...items.map((item) => item && cell(item))]);
  return {
    ...toTable(headers, cells),
    details: filled.flatMap(([, , isDetail], at) => (isDetail ? [at] : [])),
  };
}

export function toDecimals(value: number | null, decimals: number): Cell {
  return value !== null && Math.abs(value) < 1e6 ? value.toFixed(decimals) : value;
}

export function toDigits(value: number | null | undefined, digits: number): Cell {
  return value == null ? null : formatNumber(value, digits);
}

/** A date, or a number with no unit, since a table's header has that. */
export function bareTime(axis: TimeAxis, time: number | null | undefined): string | null {
  return time == null ? null : axis.calendar ? formatTime(axis, time) : formatNumber(time);
}
