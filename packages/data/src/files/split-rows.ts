import type { Sheet } from "../cells/sheet";

export interface Dialect {
  /** One character; or a space for any white space, and two for aligned columns. */
  delimiter: string;
  /** Whether spaces may stand before a cell's opening quote. */
  isPadded: boolean;
}

type Visit = Parameters<Sheet["scan"]>[0];

const [QUOTE, LINE_END, SPACE, BACKSLASH] = [0x22, 0x0a, 0x20, 0x5c];
const [NOT_CLOSED, BADLY_CLOSED] = [-1, -2];

/**
 * Visits the rows of delimited text that arrives in pieces of whole lines. It returns the line of a
 * quoted cell that is not closed properly, or null.
 */
export function splitRows(pieces: Iterable<string>, dialect: Dialect, visit: Visit): number | null {
  if (dialect.delimiter.startsWith(" ")) return splitAtSpaces(pieces, dialect, visit);
  const place = { line: 1, at: 0 };
  let text = "";
  let wanted = 0;
  for (const piece of pieces) {
    text += piece;
    // A quote that stays open over many pieces must not have them all searched again each time.
    if (text.length < wanted) continue;
    const outcome = splitPiece(text, dialect, place, visit);
    if (outcome === "stopped") return null;
    if (outcome === "bad") return place.line;
    text = text.slice(place.at);
    wanted = 2 * text.length;
  }
  const outcome = splitPiece(text, dialect, place, visit, true);
  return outcome === "bad" || outcome === "open" ? place.line : null;
}

/** Moves `place` to the first row that it could not finish. */
function splitPiece(
  text: string,
  { delimiter, isPadded }: Dialect,
  place: { line: number; at: number },
  visit: Visit,
  isLast = false,
): "done" | "open" | "bad" | "stopped" {
  const mark = delimiter.charCodeAt(0);
  const { length } = text;
  let at = 0;
  for (place.at = 0; at < length; place.at = at) {
    const cells: string[] = [];
    let lines = 1;
    do {
      let open = at;
      while (isPadded && text.charCodeAt(open) === SPACE) open++;
      let close = text.charCodeAt(open) === QUOTE ? closingQuote(text, open, mark) : 0;
      if (close === NOT_CLOSED && isLast) close = closingQuote(text, open, mark, true);
      if (close < 0) return close === NOT_CLOSED ? "open" : "bad";
      const start = at;
      for (at = close || at; at < length; at++) {
        const code = text.charCodeAt(at);
        if (code === mark || code === LINE_END) break;
      }
      let cell = close ? text.slice(open + 1, close) : text.slice(start, at);
      if (close) {
        for (let end = cell.indexOf("\n"); end >= 0; end = cell.indexOf("\n", end + 1)) lines++;
        if (cell.includes('""')) cell = cell.replace(/""/g, '"');
      }
      cells.push(cell);
    } while (at < length && text.charCodeAt(at++) === mark);
    if (visit(cells, place.line) === false) return "stopped";
    place.line += lines;
  }
  return "done";
}

/** Where the cell that opens at `open` closes. 0 where the quote only starts its text, as in `"Save" fails`. */
function closingQuote(text: string, open: number, mark: number, isEscaped = false): number {
  let hasEscape = false;
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    if (text.charCodeAt(at - 1) === BACKSLASH) {
      if (isEscaped) continue;
      hasEscape = true;
    }
    if (text.charCodeAt(at + 1) === QUOTE) {
      at++;
      continue;
    }
    let next = at + 1;
    while (text.charCodeAt(next) === SPACE) next++;
    const code = text.charCodeAt(next);
    if (code === mark || code === LINE_END || next === text.length) return at;
    // Databases write a quote inside a cell as \", which shows where the usual reading fails.
    if (hasEscape) return closingQuote(text, open, mark, true);
    const quoted = text.slice(open, at);
    return quoted.includes("\n") || quoted.includes(String.fromCharCode(mark)) ? BADLY_CLOSED : 0;
  }
  return NOT_CLOSED;
}

function splitAtSpaces(pieces: Iterable<string>, { delimiter }: Dialect, visit: Visit): null {
  const cell = delimiter === " " ? /"[^"]*"|\S+/g : /\S+(?: \S+)*/g;
  let line = 1;
  for (const text of pieces) {
    for (let start = 0; start < text.length; line++) {
      const found = text.indexOf("\n", start);
      const end = found < 0 ? text.length : found;
      const cells = (text.slice(start, end).match(cell) ?? []).map((value) =>
        value.replace(/^"(.*)"$/, "$1"),
      );
      if (visit(cells, line) === false) return null;
      start = end + 1;
    }
  }
  return null;
}
