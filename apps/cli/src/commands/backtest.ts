import { type Command, Option } from "commander";
import { task } from "../io/progress";
import { type Flags, fileCommand } from "../options/file-command";
import { toWhole } from "../options/parsers";
import { printBacktest } from "../print/backtest";
import { withStudy } from "../study/open-study";
import { answer } from "./answer";

export function addBacktest(program: Command): void {
  fileCommand(
    program,
    "backtest",
    "show how earlier forecasts and verdicts would have fared",
    "backtest",
    [
      new Option(
        "--replay <count>",
        "with your costs, how many past releases to replay the verdicts of (default: 6)",
      ).argParser(toWhole),
    ],
  ).action((file: string, flags: Flags & { replay?: number }) =>
    withStudy(file, flags, async (opened) => {
      const { study, assumptions } = opened;
      const backtest = study.backtest();
      const { testingCost, lateCost, escapeCost } = assumptions.figures ?? {};
      const isPriced = [testingCost, lateCost, escapeCost].some((cost) => cost !== undefined);
      const isAsked = flags.replay === undefined ? isPriced : flags.replay > 0;
      const verdicts = isAsked
        ? await study.backtestVerdicts({ ...task, releases: flags.replay })
        : null;
      const result = { ...backtest, verdicts };
      await answer(result, flags, opened, () => printBacktest(backtest, verdicts, opened));
    }),
  );
}
