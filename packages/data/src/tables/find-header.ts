import type { Context } from "../basics/account";
import { InputError } from "../basics/input-error";
import { commonest } from "../basics/lists";
import { isDate } from "../cells/dates";
import { isNumber } from "../cells/numbers";
import { type Cell, firstRows, isBlank, type Row, type Sheet, textOf } from "../cells/sheet";
import { isTicketHeader } from "../trackers/columns";
import { isData, isExampleRow, isHintRow, isUnitsRow } from "./non-data-rows";
import { hasRole, wordsOf } from "./vocabulary";

export interface Header {
  /** "" for a column with no name. */
  names: string[];
  /** How many cells a row may have. Only in delimited text does a wider row show a mistake. */
  width?: number;
  /** The data starts after this line. */
  line: number;
  /** Rows just under the header that are not data, by line, with the reason. */
  notes: Map<number, string>;
}

const ROWS_SEARCHED = 60;
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];
const LEGEND = new RegExp(
  String.raw`^[#/%*\s]*(?:(?:col|column|field|columna|coluna|colonne|spalte|столбец|列)\.? ?#?(\d\d?)|(\d\d?)(?:st|nd|rd|th) column|(${ORDINALS.join("|")}) column|第?(\d\d?)列目?)\s*(?:[:：=.)–-]|is\b)?\s*(\S.*)$`,
  "i",
);

const filled = ({ cells }: Row): number => cells.filter((cell) => !isBlank(cell)).length;
const holdsData = (row: Row | undefined): boolean => Boolean(row?.cells.some(isData));
const cellsOf = (rows: readonly Row[]): Cell[][] => rows.map(({ cells }) => cells);
/** How many columns reach to the last cell that is filled in. */
const widthOf = (rows: readonly (readonly Cell[])[]): number =>
  Math.max(0, ...rows.map((cells) => cells.findLastIndex((cell) => !isBlank(cell)) + 1));

export function isKnownHeader(text: string): boolean {
  return hasRole(text) || isTicketHeader(text);
}

export function noTable(place: string, problem: string): InputError {
  return new InputError(
    place,
    problem,
    "Give a table of bugs by period, or a tracker export.",
    "no-table",
  );
}

/** Finds a sheet's column names. Titles and notes may stand above them, and units or hints below. */
export function findHeader(sheet: Sheet, context: Context): Header {
  const rows = firstRows(sheet, ROWS_SEARCHED + (context.options.headerLine ?? 0));
  if (rows.length === 0) throw noTable(sheet.name, "It is empty.");

  const { names, ...header } = headerIn(sheet, rows, context);
  // Text writes the blanks at a row's end and a workbook does not, so only what is filled in counts.
  const below = rows.filter(({ line }) => line > header.line);
  const width = sheet.delimiter ? names.length : undefined;
  const length = Math.min(widthOf([names, ...cellsOf(below)]), width ?? Infinity);
  return { ...header, width, names: Array.from({ length }, (_, index) => names[index] ?? "") };
}

function headerIn(sheet: Sheet, rows: readonly Row[], context: Context): Header {
  const { options, account } = context;
  const { headerLine: given } = options;
  const legend = given === undefined ? legendIn(rows) : null;
  if (legend) {
    account.infer("headerLine", "The columns are named in a legend above them.");
    return legend;
  }
  const index = given === undefined ? likeliestRow(rows, context) : givenRow(sheet, rows, given);
  if (index < 0) {
    const width = Math.max(...rows.map(({ cells }) => cells.length));
    return { names: Array<string>(width).fill(""), line: 0, notes: new Map() };
  }

  const under = (last: number, names: string[]): Header => ({
    names,
    line: rows[last].line,
    notes: notesUnder(rows.slice(last + 1)),
  });
  const tier = [index, index - 1].find((at) => given === undefined && isTwoTiers(rows, at));
  if (tier !== undefined) {
    const [upper, lower] = rows.slice(tier);
    account.infer(
      "headerLine",
      `The header takes up ${sheet.rowWord}s ${upper.line} and ${lower.line}.`,
    );
    return under(tier + 1, joinTiers(upper, lower));
  }
  if (index > 0 && given === undefined)
    account.infer("headerLine", `The header is on ${sheet.rowWord} ${rows[index].line}.`);
  return under(index, namesIn(sheet, rows[index], rows.slice(index + 1)));
}

function givenRow(sheet: Sheet, rows: readonly Row[], wanted: number): number {
  const index = rows.findIndex(({ line }) => line === wanted);
  if (index >= 0 || wanted === 0) return index;
  throw new InputError(`${sheet.name}, ${sheet.rowWord} ${wanted}`, "There is no header there.", [
    { aim: "give the header's line", option: "headerLine" },
  ]);
}

/** The header is the row of words that names the most known columns. -1 where there is none. */
function likeliestRow(rows: readonly Row[], { options }: Context): number {
  const width = commonest(rows.filter(holdsData).map(filled)) ?? 1;
  const wanted = [options.time, options.faults, options.effort].flatMap((name) =>
    name && !/^\d+$/.test(name) ? [wordsOf(name)] : [],
  );
  let best: { index: number; score: number } | null = null;
  let dataRows = 0;
  for (const [index, row] of rows.entries()) {
    const below = rows.slice(index + 1, index + 6);
    if (best && best.score >= 3 && best.index === index - 1 && isHintRow(row.cells, cellsOf(below)))
      continue;
    const known = row.cells
      .map(textOf)
      .filter(
        (text) => text !== "" && (isKnownHeader(text) || wanted.includes(wordsOf(text))),
      ).length;
    // A header may name a column by a number, such as a release, but only beside names that are known.
    if (holdsData(row) && (known < 2 || row.cells.some(isDate))) {
      dataRows += Number(filled(row) >= width);
      if (dataRows > (best ? 0 : 2) && (!best || best.score >= 4)) break;
      continue;
    }
    const next = known > 1 ? below[notesUnder(below).size] : below[0];
    // A header is still one where its first row of data is spoilt.
    const support = holdsData(next) ? 1 : known > 1 && holdsData(below[1]) ? 0 : -1;
    const score = known + (filled(row) >= width ? 2 : 0) + support;
    if (holdsData(row) ? !best : (!best || score > best.score) && (score > 0 || rows.length === 1))
      best = { index, score };
  }
  return best?.index ?? -1;
}

function notesUnder(rows: readonly Row[]): Header["notes"] {
  const notes = new Map<number, string>();
  for (const [index, { cells, line }] of rows.slice(0, 3).entries()) {
    if (isUnitsRow(cells)) notes.set(line, "units");
    else if (isExampleRow(cells)) notes.set(line, "examples");
    else if (isHintRow(cells, cellsOf(rows.slice(index + 1, index + 6)))) notes.set(line, "hints");
    else break;
  }
  return notes;
}

/**
 * In text laid out with white space, a header may be written as a comment: "# week faults". Anywhere
 * else, or where any row reaches under the last name, "#" names a column as it does in Redmine.
 */
function namesIn({ delimiter = "" }: Sheet, { cells }: Row, below: readonly Row[]): string[] {
  const names = cells.map(textOf);
  const widths = below.filter(holdsData).map((row) => row.cells.length);
  const isComment =
    /\s/.test(delimiter) &&
    /^(#+|\/\/|%)$/.test(names[0]) &&
    commonest(widths) === names.length - 1 &&
    !widths.includes(names.length);
  return isComment ? names.slice(1) : names;
}

/** Whether a row groups the names in the next, as "Defects" does over "Found" and "Fixed". */
function isTwoTiers(rows: readonly Row[], index: number): boolean {
  const [upper, lower, data] = [0, 1, 2].map((step) => rows[index + step]);
  if (
    !upper ||
    !holdsData(data) ||
    holdsData(upper) ||
    holdsData(lower) ||
    lower.line !== upper.line + 1
  )
    return false;
  if (filled(upper) < 2 || filled(lower) < 2 || notesUnder(rows.slice(index + 1)).size > 0)
    return false;
  const lacks = (row: Row, other: Row): boolean =>
    data.cells.some(
      (cell, at) => isData(cell) && isBlank(row.cells[at]) && !isBlank(other.cells[at]),
    );
  const repeats = (row: Row): boolean =>
    new Set(row.cells.filter((cell) => !isBlank(cell))).size < filled(row);
  const isMergedDown = lower.cells.some((cell, at) => !isBlank(cell) && cell === upper.cells[at]);
  const isGrouped = lacks(upper, lower) || repeats(upper);
  return (
    isGrouped &&
    (lacks(lower, upper) ||
      isMergedDown ||
      (repeats(lower) &&
        lower.cells.every((cell) => !isTicketHeader(textOf(cell)) || hasRole(textOf(cell)))))
  );
}

function joinTiers(upper: Row, lower: Row): string[] {
  let group = "";
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, index) => {
    const [above, name] = [textOf(upper.cells[index]), textOf(lower.cells[index])];
    if (name === "" || name === above) {
      group = "";
      return above;
    }
    group = above || group;
    // A ticket's "Created" means the same under any heading.
    return isTicketHeader(name) && !hasRole(`${group} ${name}`) ? name : `${group} ${name}`.trim();
  });
}

/** Lines such as "Column 2: failures" above bare figures. */
function legendIn(rows: readonly Row[]): Header | null {
  const entries = rows.flatMap(({ cells }, index) => {
    const [, number, nth, ordinal, unspaced, name] =
      LEGEND.exec(cells.slice(0, 20).map(textOf).join(" ").trim().slice(0, 200)) ?? [];
    const column = ordinal
      ? ORDINALS.indexOf(ordinal.toLowerCase())
      : Number(number ?? nth ?? unspaced) - 1;
    return name && !/^col(umn)? ?\d/i.test(name) ? [{ index, column, name }] : [];
  });
  if (entries.length === 0) return null;
  const isFigures = ({ cells }: Row): boolean =>
    cells.every((cell) => isBlank(cell) || isNumber(cell) || isDate(cell));
  const first = rows.findIndex(
    (row, index) => index > entries[entries.length - 1].index && isFigures(row),
  );
  if (first < 0) return null;
  const [above, { cells, line }] = [rows[first - 1], rows[first]];
  const width = widthOf(cellsOf(rows.slice(first).filter(isFigures)));
  const hasOwnHeader =
    !entries.some(({ index }) => index === first - 1) &&
    width > 1 &&
    filled(above) === width &&
    above.cells.some((cell) => hasRole(textOf(cell)));
  if (hasOwnHeader || entries.some(({ column }) => column >= width)) return null;
  return {
    names: Array.from(
      { length: Math.max(width, cells.length) },
      (_, index) => entries.find(({ column }) => column === index)?.name ?? "",
    ),
    line: line - 1,
    notes: new Map(),
  };
}
