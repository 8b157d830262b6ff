import type { Analysis } from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { bars, between, dots, type Point, type Series } from "../svg/marks";
import { countScale } from "../svg/scales";
import { shortened } from "../svg/text";
import { capitalized, withRange } from "./wording";

const FORECAST: Series = { label: "Forecast", colour: "blue", mark: "dot" };
const RANGE: Series = { label: "90% range", colour: "sky", mark: "band" };
const ACTUAL: Series = { label: "Actual", colour: "vermilion", mark: "ring" };

/** Each earlier forecast beside what happened: by release where there are releases, and otherwise by time. */
export function backtestChart({ backtest }: Analysis): Design | null {
  if (backtest?.status !== "ok") return null;
  const trials = [
    ...backtest.releases.map((replay) => ({ ...replay, name: replay.version })),
    ...backtest.cuts.map((cut) => ({ ...cut, name: formatTime(backtest, cut.time) })),
  ];
  const isByRelease = backtest.releases.length > 0;
  const forecasts = trials.map(({ forecast }, at): Point => [at, forecast.median]);
  const actuals = trials.map(({ actual }, at): Point => [at, actual]);
  const half = Math.min(0.3, 0.025 * trials.length);
  const ranges = trials.map(({ forecast: { low, high } }, at) =>
    between([at - half, low], [at + half, high]),
  );
  return {
    title: "How earlier forecasts would have fared",
    caption: isByRelease
      ? "The bugs after each release, as they would have been forecast on its day."
      : "The bugs from each earlier point until now, as they would have been forecast then.",
    across: {
      from: -0.5,
      to: trials.length - 0.5,
      label: isByRelease ? "Release" : "Forecast from",
      ticks: (count) =>
        trials
          .map(({ name }, value) => ({ value, text: shortened(name, 80) }))
          .filter(({ value }) => value % Math.ceil(trials.length / (2 * count)) === 0),
    },
    up: countScale(
      "New bugs",
      trials.flatMap(({ forecast, actual }) => [forecast.high, actual]),
    ),
    legend: [FORECAST, RANGE, ACTUAL],
    marks: [
      bars("range", ranges, RANGE),
      dots("forecast", forecasts, FORECAST, 3.5),
      dots("actual", actuals, ACTUAL, 4.5),
    ],
    readouts: () =>
      trials.map(({ name, forecast, actual }, at) => ({
        title: isByRelease ? `Version ${name}` : capitalized(name),
        lines: [`Forecast: ${withRange(forecast)}`, `Actual: ${formatNumber(actual)}`],
        points: [forecasts[at], actuals[at]],
      })),
  };
}
