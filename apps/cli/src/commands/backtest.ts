import {
  backtestTable,
  describeVerdictBacktest,
  statusBacktestTables,
  verdictBacktestTable,
} from "@shipwhen/planner/wording";
import { Option } from "commander";
import { task } from "../io/terminal";
import { toWhole } from "../options/parsers";
import { askForFigures } from "../print/advice";
import { closing } from "../print/reading";
import { headline, indented, page, section, table } from "../print/text";
import { question } from "./question";

export const backtestCommand = question({
  description: "show how earlier forecasts and verdicts would have fared",
  scope: "backtest",
  options: [
    new Option(
      "--replay <count>",
      "with your costs, how many past releases to replay the verdicts of (default: 6)",
    ).argParser(toWhole),
  ],
  async ask({ study, assumptions }, { replay }: { replay?: number }) {
    const backtest = study.backtest();
    const { testingCost, lateCost, escapeCost } = assumptions.figures ?? {};
    const isPriced = [testingCost, lateCost, escapeCost].some((cost) => cost !== undefined);
    const isAsked = replay === undefined ? isPriced : replay > 0;
    const verdicts = isAsked ? await study.backtestVerdicts({ ...task, releases: replay }) : null;
    return { ...backtest, meeting: study.backtestStatus(), verdicts };
  },
  forPeople({ verdicts, meeting, ...backtest }, opened) {
    const isReplayed = verdicts !== null && verdicts.counts.given > 0;
    const tables = statusBacktestTables(meeting);
    return page(
      tables.length > 0 && headline(meeting.answer),
      ...tables.map(({ title, table: rows, note }) =>
        section(title, [table(rows), indented(note)]),
      ),
      headline(backtest.answer),
      backtest.status === "ok" &&
        section(
          backtest.releases.length > 0
            ? "Bugs in the weeks after each release"
            : backtest.basis
              ? "Reports in the four weeks after each point"
              : "New bugs from each point to the end of the history",
          [table(backtestTable(backtest))],
        ),
      verdicts && headline(verdicts.answer),
      isReplayed &&
        section("Verdicts before each release", [table(verdictBacktestTable(verdicts))]),
      isReplayed && indented(describeVerdictBacktest(verdicts)),
      closing(opened, backtest.warnings),
      verdicts && askForFigures(verdicts.missing, opened),
    );
  },
});
