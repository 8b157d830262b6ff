import type { Warning } from "@shipwhen/data";
import type { Table } from "@shipwhen/planner/wording";
import { inFlags } from "../io/flags";
import { safe } from "../io/safe";
import { isTerminal } from "../io/terminal";

const WIDTH = 80;

/** Text to print, or nothing. */
export type Block = string | false | null | undefined;

function isStyled(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : isTerminal() && TERM !== "dumb");
}

function styled(code: number, text: string): string {
  return isStyled() ? `\x1b[${code}m${text}\x1b[0m` : text;
}

/** A block with the first use of some words in a colour. */
export function coloured(block: string, words: string, code: number): string {
  return isStyled() ? block.replace(words, `\x1b[${code}m${words}\x1b[39m`) : block;
}

/** Text that a terminal lets the user click. One that can't shows the text alone. */
export function linked(text: string, url: string | null): string {
  const isPlain = url !== null && /^[!-~]+$/.test(url);
  return isPlain && isStyled() && isTerminal() ? `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\` : text;
}

const bold = (text: string): string => styled(1, text);

export function paragraph(
  text: string,
  { first = "", width = WIDTH }: { first?: string; width?: number } = {},
): string {
  const room = width - first.length;
  const words = safe(text)
    .split(" ")
    .flatMap((word) =>
      word.length > room ? (word.match(new RegExp(`.{1,${room}}`, "gu")) ?? []) : [word],
    );
  const lines = [words[0]];
  for (const word of words.slice(1)) {
    if (lines[lines.length - 1].length + 1 + word.length > room) lines.push(word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return first + lines.join(`\n${" ".repeat(first.length)}`);
}

/** An answer in bold, and the paragraphs that go directly under it. */
export function headline(answer: string, ...more: string[]): string {
  return [bold(paragraph(answer)), ...more.map((text) => paragraph(text))].join("\n");
}

export const indented = (text: string): string => paragraph(text, { first: "  " });
export const bullet = (text: string): string => paragraph(text, { first: "  - " });

/** Nothing at all where there are no lines. */
export function section(title: string, blocks: readonly Block[]): string {
  const lines = blocks.filter(Boolean);
  return lines.length > 0 ? [bold(title), ...lines].join("\n") : "";
}

export function warningSection(warnings: readonly Warning[]): string {
  return warnings.length > 0
    ? [styled(33, bold("Warnings")), ...warnings.map(inFlags).map(bullet)].join("\n")
    : "";
}

/** Aligned columns. Where they would not fit, the widest wraps. */
export function table({ headers, rows: plain, textColumns, details = [] }: Table): string {
  const rows = plain.map((row, at) => (details.includes(at) ? row.with(0, `  ${row[0]}`) : row));
  const all = [...(headers.some((header) => header) ? [headers] : []), ...rows].map((row) =>
    row.map(safe),
  );
  const widths = headers.map((_, column) => Math.max(...all.map((row) => row[column].length)));
  while (widths.reduce((sum, width) => sum + width + 2, 0) > WIDTH)
    widths[widths.indexOf(Math.max(...widths))]--;

  const lines = all.flatMap((row) => {
    const cells = row.map((cell, column) =>
      cell.length > widths[column]
        ? paragraph(cell, { width: widths[column] }).split("\n")
        : [cell],
    );
    return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) =>
      cells
        .map(
          (cell, column) =>
            `  ${(cell[line] ?? "")[column < textColumns ? "padEnd" : "padStart"](widths[column])}`,
        )
        .join("")
        .trimEnd(),
    );
  });
  return lines.join("\n");
}

/** Rows of labels and values, with no headers. */
export function listing(rows: string[][]): string {
  return table({ headers: rows[0]?.map(() => "") ?? [], rows, textColumns: 2 });
}

export function page(...blocks: Block[]): string {
  return blocks.filter(Boolean).join("\n\n");
}
