import type { Backtest, VerdictBacktest } from "@shipwhen/planner";
import {
  backtestTable,
  describeVerdictBacktest,
  verdictBacktestTable,
} from "@shipwhen/planner/wording";
import type { Opened } from "../study/open-study";
import { askForFigures } from "./advice";
import { readingLine } from "./reading";
import { bold, indented, page, paragraph, section, table, warningSection } from "./text";

export function printBacktest(
  backtest: Backtest,
  verdicts: VerdictBacktest | null,
  opened: Opened,
): string {
  const isReplayed = verdicts !== null && verdicts.counts.given > 0;
  return page(
    bold(paragraph(backtest.answer)),
    backtest.status === "ok" &&
      section(
        backtest.releases.length > 0
          ? "Faults in the weeks after each release"
          : backtest.basis
            ? "Reports in the four weeks after each point"
            : "New faults from each point to the end of the history",
        [table(backtestTable(backtest))],
      ),
    verdicts && bold(paragraph(verdicts.answer)),
    isReplayed && section("Verdicts before each release", [table(verdictBacktestTable(verdicts))]),
    isReplayed && indented(describeVerdictBacktest(verdicts)),
    paragraph(readingLine(opened)),
    warningSection(backtest.warnings),
    verdicts && askForFigures(verdicts.missing, opened),
  );
}
