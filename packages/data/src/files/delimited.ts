import type { Context } from "../basics/account";
import { InputError, quote } from "../basics/input-error";
import { commonest } from "../basics/lists";
import { isNumber } from "../cells/numbers";
import { firstRows, type Row, type Sheet } from "../cells/sheet";
import type { Text } from "./decode-text";
import { type Dialect, splitRows } from "./split-rows";

const NAMES: Record<string, string> = {
  "\t": "tabs",
  ";": "semicolons",
  "|": "bars",
  ",": "commas",
  "  ": "spaces",
  " ": "spaces",
};
const ALIASES: Record<string, string> = {
  tab: "\t",
  "\\t": "\t",
  space: " ",
  comma: ",",
  semicolon: ";",
  pipe: "|",
};

/** CSV and its kin, with the delimiter that splits the first rows most evenly. */
export function openDelimited(name: string, text: Text, { options, account }: Context): Sheet {
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(text.head);
  const given =
    options.delimiter &&
    (Object.hasOwn(ALIASES, options.delimiter) ? ALIASES[options.delimiter] : options.delimiter);
  if (given && !/^[^\w"\n]$/.test(given)) {
    throw new InputError(
      { option: "delimiter" },
      `${quote(given)} can't be a delimiter.`,
      "Give one character, or tab or space.",
    );
  }
  const delimiter = given || declared?.[1] || detectDelimiter(text.head);
  if (!given)
    account.infer("delimiter", `Cells are separated by ${NAMES[delimiter] ?? quote(delimiter)}.`);

  const dialect = dialectOf(text.head, delimiter);
  const scan: Sheet["scan"] = (visit) => {
    const badLine = splitRows(text.pieces(), dialect, (cells, line) =>
      declared && line === 1 ? true : visit(cells, line),
    );
    if (badLine === null) return;
    throw new InputError(
      `${name}, line ${badLine}`,
      "A quoted cell is not closed properly.",
      "Close the quote and double any quote inside it, or export the file again if it was cut short.",
    );
  };
  return { name, rowWord: "line", delimiter, scan };
}

function dialectOf(sample: string, delimiter: string): Dialect {
  const mark = delimiter === "\t" ? "\\t" : `\\${delimiter}`;
  const isPadded =
    !delimiter.startsWith(" ") &&
    new RegExp(`(^|${mark}) +"[^"\\n]*" *(${mark}|$)`, "m").test(sample);
  return { delimiter, isPadded };
}

/** The first rows, less any notes above a block of figures, which would outvote a short table. */
function sampleRows(sample: string, delimiter: string): Row[] {
  const scan: Sheet["scan"] = (visit) =>
    void splitRows([sample], dialectOf(sample, delimiter), visit);
  const rows = firstRows({ scan }, 60);
  const first = rows.findIndex(({ cells }) => cells.length > 1 && cells.every(isNumber));
  const isBlock =
    first > 3 && rows.slice(first).filter(({ cells }) => cells.every(isNumber)).length > 2;
  return isBlock ? rows.slice(first - 1) : rows;
}

function detectDelimiter(sample: string): string {
  const evenness = Object.keys(NAMES).map((delimiter) => {
    const rows = sampleRows(sample, delimiter);
    const widths = rows.map(({ cells }) => cells.length);
    const width = commonest(widths.filter((cells) => cells > 1)) ?? 0;
    const share = widths.filter((cells) => cells === width).length / Math.max(widths.length, 1);
    const splitShare = widths.filter((cells) => cells > 1).length / Math.max(widths.length, 1);
    // One column of decimal commas under a header is not two columns.
    const isDecimalMark =
      delimiter === "," &&
      widths[0] === 1 &&
      rows.slice(1).every(({ cells }) => /^\d+(,\d+)?$/.test(cells.join(",")));
    // Spaces occur inside cells, so they count only where nothing else splits the rows.
    return {
      delimiter,
      score:
        splitShare < 0.4
          ? 0
          : isDecimalMark
            ? -1
            : (share + splitShare) / (delimiter.startsWith(" ") ? 4 : 1),
    };
  });
  const best = evenness.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.score > 0) return best.delimiter;
  return evenness.some(({ score }) => score < 0) ? ";" : ",";
}
