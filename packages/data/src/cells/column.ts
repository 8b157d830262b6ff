import { type Advice, InputError, quote } from "../basics/input-error";
import { type Cell, isBlank, UNCOMPUTED } from "./sheet";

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
  remedy: Advice,
  code = "bad-cell",
): InputError {
  const [cell, place, header] = [column.cells[index], column.placeOf(index), quote(column.header)];
  if (cell === UNCOMPUTED) {
    return new InputError(
      place,
      `Column ${header} has a formula with no saved value.`,
      "Open the workbook in a spreadsheet program and save it.",
      "bad-cell",
    );
  }
  const shown = isBlank(cell) ? "A blank" : quote(cell);
  return new InputError(place, `${shown} in column ${header} ${problem}`, remedy, code);
}
