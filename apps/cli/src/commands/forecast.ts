import type { Forecast, ForecastOptions } from "@shipwhen/planner";
import {
  describeCovariates,
  describeEvidence,
  forecastTable,
  formatNumber,
} from "@shipwhen/planner/wording";
import { Option } from "commander";
import { allocationOptions, futureCovariates, futureOption } from "../options/covariates";
import type { Flags } from "../options/file-command";
import { horizonOptions } from "../options/horizon";
import { toNumber } from "../options/parsers";
import { readingLine } from "../print/reading";
import { bold, indented, page, paragraph, section, table, warningSection } from "../print/text";
import type { Opened } from "../study/open-study";
import { question } from "./question";

const TARGETS = [
  { measure: "intensity", key: "targetIntensity", help: "faults per unit of time" },
  { measure: "mttf", key: "targetMttf", help: "mean time to a failure" },
  { measure: "remaining", key: "targetRemaining", help: "number of faults left" },
] as const;

export const define = question<ForecastFlags>({
  description: "predict the faults to come, with ranges",
  scope: "forecast",
  options: () => [
    ...horizonOptions(),
    new Option("--window <length>", "the failure-free window (default: one period)"),
    ...TARGETS.map(({ measure, key, help }) =>
      new Option(`--target-${measure} <number>`, `estimate when this ${help} is reached`)
        .argParser(toNumber)
        .conflicts(TARGETS.map((other) => other.key).filter((other) => other !== key)),
    ),
    futureOption(),
    ...allocationOptions(),
  ],
  hasCsv: true,
  ofGroups: (flags) => ({ question: "forecast", forecast: optionsIn(flags) }),
  ask(opened, flags) {
    const result = opened.study.forecast(optionsIn(flags));
    return {
      result,
      forPeople: () => printForecast(result, opened),
      toCsv: ({ forecastCsv }) => forecastCsv(result),
    };
  },
});

type ForecastFlags = Flags & Pick<ForecastOptions, "to" | "within" | "window">;

function optionsIn(flags: ForecastFlags): ForecastOptions {
  const { to, within, window } = flags;
  const [target] = TARGETS.flatMap(({ measure, key }) =>
    typeof flags[key] === "number" ? [{ measure, value: flags[key] }] : [],
  );
  return { to, within, window, target, covariates: futureCovariates(flags) };
}

function printForecast(forecast: Forecast, opened: Opened): string {
  const history = opened.reading?.history;
  const hasEffort = !history || ("effort" in history && history.effort);
  const pace = hasEffort
    ? `${formatNumber(forecast.pace)} units of effort per ${forecast.unit ?? "time unit"}`
    : formatNumber(forecast.pace) === "1"
      ? "the same pace as so far"
      : `${formatNumber(forecast.pace)} times the pace so far`;
  return page(
    [
      bold(paragraph(forecast.answer)),
      paragraph(
        forecast.evidence?.basis === "stream"
          ? "That counts every report, about whatever version."
          : [`That is with testing at ${pace} (--pace).`, ...describeCovariates(forecast)].join(
              " ",
            ),
      ),
    ].join("\n"),
    table(forecastTable(forecast)),
    forecast.evidence &&
      section(
        "Evidence",
        [
          readingLine(opened),
          ...describeEvidence(forecast, { ...forecast.evidence, remaining: null }),
        ].map(indented),
      ),
    warningSection(forecast.warnings),
  );
}
