/** A number where the format typed it as one, and otherwise text. Blank is "". */
export type Cell = string | number;

/** Stands for a workbook's formula that has no saved value. */
export const UNCOMPUTED = "=(formula)";

export const MOST_COLUMNS = 2000;

/** Rows of cells from any format, before any header is known. */
export interface Sheet {
  /** The file, and the sheet where there are several. */
  name: string;
  /** What a row is called in a message. */
  rowWord: "line" | "row" | "record" | "column";
  delimiter?: string;
  /** Set where the format itself names the columns. */
  headers?: string[];
  /** Whether a row that `scan` has reached is hidden from view in its workbook. */
  isRowHidden?(line: number): boolean;
  /** Whether `scan` has met cells past `MOST_COLUMNS`, which it leaves out. */
  isCutOff?(): boolean;
  /** Visits rows in order without holding them, until `visit` returns false. */
  scan(visit: (cells: Cell[], line: number) => boolean | undefined): void;
}

export interface Row {
  cells: Cell[];
  line: number;
}

export function scanOf(rows: readonly Row[]): Sheet["scan"] {
  return (visit) => {
    rows.some(({ cells, line }) => visit(cells, line) === false);
  };
}

/** A sheet with a row for each record, whose cells are made only when they are visited. */
export function recordSheet<Item>(
  name: string,
  headers: string[] | undefined,
  records: readonly Item[],
  cellsOf: (record: Item, index: number) => Cell[],
): Sheet {
  const scan: Sheet["scan"] = (visit) => {
    records.some((record, index) => visit(cellsOf(record, index), index + 1) === false);
  };
  return { name, rowWord: "record", headers, scan };
}

/** One sheet of a workbook. */
export interface Worksheet extends Sheet {
  title: string;
  isHidden: boolean;
}

export function textOf(cell: Cell | undefined): string {
  const text = typeof cell === "string" ? cell : String(cell ?? "");
  // Zero-width characters arrive with text pasted from web pages.
  const hasHidden = text.includes("\u200b") || text.includes("\ufeff");
  return (hasHidden ? text.replace(/[\u200b\ufeff]/g, "") : text).trim();
}

export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell === undefined;
  const first = cell.charCodeAt(0);
  return cell === "" || ((first <= 0x20 || first > 0x7e) && textOf(cell) === "");
}

export function firstRows(sheet: Pick<Sheet, "scan">, count: number): Row[] {
  const rows: Row[] = [];
  sheet.scan((cells, line) => {
    if (!cells.every(isBlank)) rows.push({ cells, line });
    return rows.length < count;
  });
  return rows;
}
