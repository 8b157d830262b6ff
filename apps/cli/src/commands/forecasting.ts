import type { ForecastOptions, GateOptions } from "@shipwhen/planner";
import { type Command, Option } from "commander";
import { withStudy } from "../open-study";
import { type Flags, fileCommand, toNumber, toShare, toWhole } from "../options";
import { printBacktest, printForecast, printGate } from "../print/forecast";
import { answer, answerIsNo, csvOption } from "./answer";

const horizonOptions = (): Option[] => [
  new Option("--to <time>", "the time or date to look ahead to"),
  new Option("--within <length>", 'or how far ahead, such as 4 or "4 weeks"'),
];

const TARGETS = [
  { measure: "intensity", key: "targetIntensity", help: "faults per unit of time" },
  { measure: "mttf", key: "targetMttf", help: "mean time to a failure" },
  { measure: "remaining", key: "targetRemaining", help: "number of faults left" },
] as const;

export function addForecasting(program: Command): void {
  fileCommand(program, "forecast", "predict the faults to come, with ranges", "forecast", [
    ...horizonOptions(),
    new Option("--window <length>", "the failure-free window (default: one period)"),
    ...TARGETS.map(({ measure, key, help }) =>
      new Option(`--target-${measure} <number>`, `estimate when this ${help} is reached`)
        .argParser(toNumber)
        .conflicts(TARGETS.map((other) => other.key).filter((other) => other !== key)),
    ),
    csvOption(),
  ]).action((file: string, flags: Flags & ForecastOptions) =>
    withStudy(file, flags, (opened) => {
      const [target] = TARGETS.flatMap(({ measure, key }) =>
        typeof flags[key] === "number" ? [{ measure, value: flags[key] }] : [],
      );
      const forecast = opened.study.forecast({
        to: flags.to,
        within: flags.within,
        window: flags.window,
        target,
      });
      return answer(
        forecast,
        flags,
        opened,
        () => printForecast(forecast, opened),
        ({ forecastCsv }) => forecastCsv(forecast),
      );
    }),
  );

  fileCommand(
    program,
    "backtest",
    "show how earlier forecasts of this history would have fared",
    "backtest",
  ).action((file: string, flags: Flags) =>
    withStudy(file, flags, (opened) => {
      const backtest = opened.study.backtest();
      return answer(backtest, flags, opened, () => printBacktest(backtest, opened));
    }),
  );

  fileCommand(program, "gate", "exit 0 or 1 on a criterion, for a CI pipeline", "forecast", [
    new Option(
      "--max-faults <count>",
      "the most new faults allowed, with --within or --to",
    ).argParser(toWhole),
    ...horizonOptions(),
    new Option("--max-remaining <count>", "the most faults that may be left").argParser(toWhole),
    new Option("--confidence <share>", "how sure to be (default: 0.9)").argParser(toShare),
  ]).action((file: string, flags: Flags & GateOptions) =>
    withStudy(file, flags, async (opened) => {
      const gate = opened.study.gate(flags);
      await answer(gate, flags, opened, () => printGate(gate, opened));
      if (!gate.passed) answerIsNo();
    }),
  );
}
