import { AssumptionError } from "@shipwhen/planner";
import type { Command } from "commander";
import { task } from "../io/progress";
import {
  type Asked,
  askedOptions,
  type CompareFlags,
  compareOptions,
} from "../options/compare-options";
import { type Flags, fileCommand } from "../options/file-command";
import { printComparison } from "../print/compare";
import { withStudy } from "../study/open-study";
import { answer } from "./answer";

const EXAMPLES = `
Each option is planned afresh, and shown beside the plan as it stands:
  shipwhen compare --testers 4 --add-testers 2 --from "May 4"
  shipwhen compare --release now --release promised --slip "2 weeks"
  shipwhen compare --if escape-cost=10k --if due="June 1"
  shipwhen compare --testers 4 --remove-testers 1 --slip "1 week" --together`;

export function addCompare(program: Command): void {
  fileCommand(
    program,
    "compare",
    "try other staffing, dates or costs, side by side",
    "plan",
    compareOptions(),
  )
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: Flags & CompareFlags) => {
      const asked = askedOptions(flags);
      return withStudy(file, flags, async (opened) => {
        const comparison = await opened.study
          .compare({ ...task, options: asked.map(({ option }) => option) })
          .catch((error: unknown) => {
            throw atItsFlag(error, asked);
          });
        await answer(comparison, flags, opened, () => printComparison(comparison, opened));
      });
    });
}

function atItsFlag(error: unknown, asked: Asked[]): unknown {
  if (!(error instanceof AssumptionError)) return error;
  const [, at, field] = /^options\.(\d+)\.?(.*)/.exec(error.field) ?? [];
  if (!at) return error;
  const place = field === "testers.from" ? "--from" : asked[Number(at)].flag;
  return error.at(place);
}
