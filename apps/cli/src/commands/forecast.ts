import type { Forecast, ForecastOptions } from "@shipwhen/planner";
import {
  describeCovariates,
  describeEvidence,
  forecastTable,
  formatNumber,
} from "@shipwhen/planner/wording";
import { Option } from "commander";
import type { Flags } from "../options/file-command";
import {
  allocationOptions,
  futureCovariates,
  futureOption,
  horizonOptions,
} from "../options/looking-ahead";
import { toNumber } from "../options/parsers";
import { readingLine } from "../print/reading";
import { headline, indented, page, section, table, warningSection } from "../print/text";
import type { Opened } from "../study/open-study";
import { question } from "./question";

const TARGETS = [
  { measure: "intensity", key: "targetIntensity", help: "bugs per unit of time" },
  { measure: "mttf", key: "targetMttf", help: "mean time to a failure" },
  { measure: "remaining", key: "targetRemaining", help: "number of bugs left" },
] as const;

export const forecastCommand = question({
  description: "predict the bugs to come, with ranges",
  scope: "forecast",
  options: [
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
  ofGroups: (flags) => ({ question: "forecast", forecast: optionsIn(flags) }),
  ask: ({ study }, flags: ForecastFlags) => study.forecast(optionsIn(flags)),
  forPeople: printForecast,
  toCsv: (forecast, { forecastCsv }) => forecastCsv(forecast),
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
  const basis =
    forecast.evidence?.basis === "stream"
      ? "That counts every report, about whatever version."
      : [`That is with testing at ${pace} (--pace).`, ...describeCovariates(forecast)].join(" ");
  return page(
    headline(forecast.answer, basis),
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
