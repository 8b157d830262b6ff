import type { Context } from "../basics/account";
import {
  type Cell,
  firstRows,
  isBlank,
  type Row,
  type Sheet,
  scanOf,
  textOf,
} from "../cells/sheet";
import { isData } from "./non-data-rows";
import { meaningOf, type Role, roles, wordsOf } from "./vocabulary";

/** A table that runs sideways has a row for each quantity, so it is short. */
const MOST_ROWS = 200;
export const MEASURES: Role[] = [
  "faults",
  "testerFaults",
  "userFaults",
  "effort",
  "gap",
  "failureTime",
];

/**
 * A sheet with its periods across the page, turned upright so that its first column becomes the
 * header. Null where no row is a known name followed by figures.
 */
export function turnUpright(sheet: Sheet, { options }: Context): Sheet | null {
  if (sheet.headers || options.headerLine !== undefined) return null;
  const rows = firstRows(sheet, MOST_ROWS + 1);
  if (rows.length > MOST_ROWS) return null;

  const given = [options.faults, options.testerFaults, options.effort, options.time].flatMap(
    (name) => (name && !/^\d+$/.test(name) ? [wordsOf(name)] : []),
  );
  const isMeasure = (label: string): boolean =>
    given.includes(wordsOf(label)) || MEASURES.some((role) => roles[role](meaningOf(label)));
  // A row's name may stand after its group's, and before its unit in brackets.
  const labelAt = ({ cells }: Row): number =>
    cells
      .slice(0, 4)
      .findLastIndex(
        (cell) => !/^[([]/.test(textOf(cell)) && !isData(cell) && isMeasure(textOf(cell)),
      );
  const anchor = rows.find((row) => {
    const at = row.cells.filter(isData).length > 2 ? labelAt(row) : -1;
    const values = row.cells.slice(at + 1).filter((cell) => !isBlank(cell));
    const figures = values.filter(isData).length;
    return at >= 0 && figures > 2 && figures >= 0.75 * values.length;
  });
  if (!anchor) return null;

  const column = labelAt(anchor);
  const valuesIn = ({ cells }: Row): number =>
    cells.slice(column + 1).filter((cell) => !isBlank(cell)).length;
  const block = rows.filter(
    (row) =>
      valuesIn(row) >=
      (isMeasure(textOf(row.cells[column])) ? 2 : Math.max(valuesIn(anchor) / 2, 3)),
  );
  const width = Math.max(...block.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width - column }, (_, index) => ({
    cells: block.map(({ cells }): Cell => cells[column + index] ?? ""),
    line: column + index + 1,
  }));
  return { name: sheet.name, rowWord: "column", isCutOff: sheet.isCutOff, scan: scanOf(columns) };
}
