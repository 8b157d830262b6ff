import type { Comparison } from "@shipwhen/planner";
import { comparisonTables, describeComparison, type Table } from "@shipwhen/planner/wording";
import type { Opened } from "../study/open-study";
import { askForFigures } from "./advice";
import { readingLine } from "./reading";
import { bold, indented, page, paragraph, section, table, warningSection } from "./text";

/** More would not fit the terminal's width. */
const OPTIONS_TO_A_TABLE = 2;

export function printComparison(comparison: Comparison, opened: Opened): string {
  const { answer, options, missing, warnings } = comparison;
  const lead = bold(paragraph(answer));
  const closing = [paragraph(readingLine(opened)), warningSection(warnings)];
  if (missing.includes("version")) return page(lead, ...closing);
  const [stands, ...others] = describeComparison(comparison);
  // With one option, the answer is already its difference.
  const accounts =
    options.length === 1
      ? [paragraph(options[0].explanation)]
      : others.map(({ label, text }) => section(paragraph(label), [indented(text)]));
  return page(
    lead,
    comparison.kept && paragraph(`${stands.label}: ${stands.text}`),
    ...comparisonTables(comparison).flatMap(inParts).map(table),
    ...accounts,
    ...closing,
    askForFigures(missing, opened),
  );
}

/** Each part repeats the labels and the plan as it stands. */
function inParts({ headers, rows, ...rest }: Table): Table[] {
  const count = Math.ceil((headers.length - 2) / OPTIONS_TO_A_TABLE);
  return Array.from({ length: count }, (_, part) => {
    const first = 2 + part * OPTIONS_TO_A_TABLE;
    const cut = (row: string[]): string[] => [
      ...row.slice(0, 2),
      ...row.slice(first, first + OPTIONS_TO_A_TABLE),
    ];
    return { ...rest, headers: cut(headers), rows: rows.map(cut) };
  });
}
