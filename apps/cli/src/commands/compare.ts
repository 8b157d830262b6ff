import { AssumptionError } from "@shipwhen/planner";
import { comparisonTables, describeComparison, type Table } from "@shipwhen/planner/wording";
import { task } from "../io/terminal";
import {
  type Asked,
  askedOptions,
  type CompareFlags,
  compareOptions,
} from "../options/compare-options";
import { askForFigures } from "../print/advice";
import { closing } from "../print/reading";
import { headline, indented, page, paragraph, section, table } from "../print/text";
import { question } from "./question";

/** More would not fit the terminal's width. */
const OPTIONS_TO_A_TABLE = 2;

const EXAMPLES = `
Each option is planned afresh, and shown beside the plan as it stands:
  shipwhen compare --testers 4 --add-testers 2 --from "May 4"
  shipwhen compare --release now --release promised --slip "2 weeks"
  shipwhen compare --if escape-cost=10k --if due="June 1"
  shipwhen compare --testers 4 --remove-testers 1 --slip "1 week" --together`;

export const compareCommand = question({
  description: "try other staffing, dates or costs, side by side",
  scope: "plan",
  options: compareOptions(),
  examples: EXAMPLES,
  ask({ study }, flags: CompareFlags) {
    const asked = askedOptions(flags);
    const options = asked.map(({ option }) => option);
    return study.compare({ ...task, options }).catch((error: unknown) => {
      throw atItsFlag(error, asked);
    });
  },
  forPeople(comparison, opened) {
    const { answer, options, missing, warnings } = comparison;
    const lead = headline(answer);
    if (missing.includes("version")) return page(lead, closing(opened, warnings));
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
      closing(opened, warnings),
      askForFigures(missing, opened),
    );
  },
});

function atItsFlag(error: unknown, asked: Asked[]): unknown {
  if (!(error instanceof AssumptionError)) return error;
  const [, at, field] = /^options\.(\d+)\.?(.*)/.exec(error.field) ?? [];
  if (!at) return error;
  const place = field === "testers.from" ? "--from" : asked[Number(at)].flag;
  return error.at(place);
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
