import type { Cell } from "../files/sheet";
import { InputError, quote } from "../input-error";

/** One column's cells, able to say where each came from. */
export interface Column {
  header: string;
  cells: Cell[];
  placeOf(index: number): string;
}

export function cellError(
  column: Column,
  index: number,
  problem: string,
  remedy: string,
): InputError {
  const cell = column.cells[index];
  return new InputError(
    column.placeOf(index),
    `${quote(cell)} in column ${quote(column.header)} ${problem}`,
    remedy,
  );
}
