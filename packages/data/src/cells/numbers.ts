import type { Context } from "../basics/account";
import { type Column, cellError } from "./column";
import { elapsed, unitsInAnHour } from "./elapsed";
import { type Cell, textOf } from "./sheet";

export type Mark = "point" | "comma";

const SPELLINGS: Record<Mark, RegExp> = {
  point:
    /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

/** A cell's value if it is a number when read with this decimal mark. */
export function toNumber(cell: Cell, mark: Mark): number | null {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : null;
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  const written = textOf(cell);
  if (written.length > 60) return null;
  // Spreadsheets mark text with a leading apostrophe or as ="…", and people add the unit.
  const text = written
    .normalize("NFKC")
    .replace(/^'|^="(.*)"$/, "$1")
    .replace("−", "-")
    .replace("’", "'")
    .replace(/ ?[件个個]$/, "");
  return plainNumber(text, mark) ?? elapsed(text, (part) => plainNumber(part, mark))?.hours ?? null;
}

function plainNumber(text: string, mark: Mark): number | null {
  if (!SPELLINGS[mark].test(text)) return null;
  const value = Number(
    mark === "point" ? text.replace(/[, ']/g, "") : text.replace(/[. ']/g, "").replace(",", "."),
  );
  return Number.isFinite(value) ? value : null;
}

export function isNumber(cell: Cell): boolean {
  return toNumber(cell, "point") !== null || toNumber(cell, "comma") !== null;
}

function elapsedIn(cell: Cell, mark: Mark): ReturnType<typeof elapsed> {
  return typeof cell === "number" || /^[\d.]*$/.test(cell)
    ? null
    : elapsed(textOf(cell).normalize("NFKC"), (part) => plainNumber(part, mark));
}

function isElapsed(cell: Cell): boolean {
  return elapsedIn(cell, "point") !== null;
}

/** Elapsed time is given in the unit that the header names, or else in hours. */
function amountsIn(column: Column, mark: Mark): (number | null)[] {
  const spans = column.cells.map((cell) => elapsedIn(cell, mark));
  const scale = spans.some((span) => span) ? unitsInAnHour(column.header) : 1;
  const values = column.cells.map((cell, index) => {
    const span = spans[index];
    if (!span) return toNumber(cell, mark);
    // 12:30 under "minutes" is twelve and a half of them.
    return span.form === "two-part" && scale === 60 ? span.hours : span.hours * (scale ?? 1);
  });
  const bare = spans.findIndex((span, index) => !span && Boolean(values[index]));
  if (scale === null && bare >= 0 && spans.some((span) => span?.form === "under-an-hour"))
    throw cellError(
      column,
      bare,
      "has no unit, where other cells have one.",
      "Write its unit too, as in 2h or 45min.",
    );
  return values;
}

/** The mark that a cell can only have been written with, if any. */
function markShownBy(cell: Cell): Mark | undefined {
  if (typeof cell === "number" || !/[.,．，]/.test(cell)) return undefined;
  const [asPoint, asComma] = [toNumber(cell, "point"), toNumber(cell, "comma")];
  if ((asPoint === null) === (asComma === null)) return undefined;
  return asPoint === null ? "comma" : "point";
}

/** Reads columns of numbers that are 0 or more. What any of `columns` shows of the decimal mark holds for all. */
export function numberReader(
  columns: readonly Column[],
  delimiter: string | undefined,
  { options, account }: Context,
): (column: Column, kind: "count" | "amount") => number[] {
  const shownIn = ({ cells }: Column): Mark | undefined =>
    markShownBy(cells.find(markShownBy) ?? "");
  const inFile = columns.map(shownIn).find((mark) => mark);
  if (!options.decimal && inFile === "comma")
    account.infer("decimal", "Numbers have a decimal comma.");

  function markOf(column: Column, kind: "count" | "amount"): Mark {
    const known = options.decimal ?? shownIn(column) ?? inFile;
    if (known) return known;
    const isDoubtful = (cell: Cell): boolean => toNumber(cell, "point") !== toNumber(cell, "comma");
    const first = column.cells.findIndex(isDoubtful);
    if (first < 0) return "point";
    const written: Mark = textOf(column.cells[first]).includes(",") ? "comma" : "point";
    const other: Mark = written === "point" ? "comma" : "point";
    if (kind === "count") {
      // A count is whole, so 1.234 is in thousands, unless every count ends in .000.
      return column.cells.every((cell) => /[.,]000$/.test(textOf(cell))) ? written : other;
    }
    if (
      delimiter === "," ||
      (delimiter !== ";" && written === "point" && column.cells.every(isDoubtful))
    )
      return "point";
    throw cellError(
      column,
      first,
      "may have a decimal mark or a thousands separator.",
      ["point", "comma"].map((value) => ({
        aim: `read a decimal ${value}`,
        option: "decimal",
        value,
      })),
      "ambiguous-decimal",
    );
  }

  return (column, kind) => {
    const mark = markOf(column, kind);
    const values =
      kind === "count"
        ? column.cells.map((cell) => (isElapsed(cell) ? null : toNumber(cell, mark)))
        : amountsIn(column, mark);
    return column.cells.map((cell, index) => {
      const value = values[index];
      if (value === null) {
        const remedy =
          isNumber(cell) && !isElapsed(cell)
            ? `The other numbers have a decimal ${mark}: write it the same way.`
            : "Put a number there, or choose another column.";
        throw cellError(column, index, "is not a number.", remedy);
      }
      if (value < 0)
        throw cellError(
          column,
          index,
          "is negative.",
          "Correct it: counts, times and effort are 0 or more.",
        );
      if (value > 1e15 || (value > 0 && value < 1e-15))
        throw cellError(column, index, "is out of range.", "Correct it, or use another unit.");
      if (kind === "count" && !Number.isInteger(value)) {
        throw cellError(column, index, "is not a whole number.", [
          "Correct the count.",
          { aim: "choose another column", option: "faults" },
        ]);
      }
      return value + 0;
    });
  };
}
