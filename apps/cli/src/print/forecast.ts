import type { Forecast, Gate } from "@shipwhen/planner";
import {
  describeCovariates,
  describeEvidence,
  forecastTable,
  formatNumber,
} from "@shipwhen/planner/wording";
import type { Opened } from "../study/open-study";
import { readingLine } from "./reading";
import { bold, indented, page, paragraph, section, table, warningSection } from "./text";

export function printForecast(forecast: Forecast, opened: Opened): string {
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

export function printGate(gate: Gate, opened: Opened): string {
  return page(
    [
      bold(paragraph(gate.answer)),
      ...gate.checks.map(({ explanation }) => paragraph(explanation)),
    ].join("\n"),
    paragraph(describeCovariates(gate).join(" ")),
    paragraph(readingLine(opened)),
    warningSection(gate.warnings),
  );
}
