import type { Range } from "@shipwhen/planner";
import { formatNumber } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { type MarginLabel, marginLabels } from "../svg/margin-labels";
import { band, dots, line, type Mark, type Point, type Series, type Style } from "../svg/marks";
import { countScale, endTicks, fewTicks, type Scale } from "../svg/scales";

/** A forecast count at one place along the chart. */
export type ForecastPoint = Range & { at: number };

const FORECAST: Series = { label: "Forecast", colour: "blue", mark: "dashes" };
const RANGE: Series = { label: "90% range", colour: "sky", mark: "band" };

export const WIDEST_LABEL = 100;

/** A range may run to many times the forecast, and would then flatten everything else. */
const USUAL_HEADROOM = 2.2;

/** A scale and a legend for a forecast that is drawn among other counts. */
export function roomForForecast(
  label: string,
  forecast: readonly ForecastPoint[],
  counts: readonly number[],
  headroom = USUAL_HEADROOM,
): { up: Scale; legend: Series[] } {
  const most = Math.max(10, ...counts, ...forecast.map(({ median }) => median));
  const highest = Math.max(0, ...forecast.map(({ high }) => high));
  const up = countScale(label, [...counts, Math.min(highest, headroom * most)]);
  const range = highest > up.to ? { ...RANGE, label: `${RANGE.label}, cut at the top` } : RANGE;
  return { up, legend: forecast.length > 0 ? [FORECAST, range] : [] };
}

export function forecastMarks(forecast: readonly ForecastPoint[]): Mark[] {
  const along = (part: keyof Range): Point[] => forecast.map((point) => [point.at, point[part]]);
  return [
    band("range", along("low"), along("high"), RANGE),
    line("forecast", along("median"), FORECAST),
  ];
}

/** Where a forecast ends, in words, for a chart with no legend. */
export function forecastLabel({ at, median, low, high }: ForecastPoint): MarginLabel {
  const range = low === high ? [] : [`(${formatNumber(low)} to ${formatNumber(high)})`];
  const lines = [`About ${formatNumber(median)}`, ...range];
  return { lines, point: [at, median], colour: "accent", isBold: true };
}

/** The design with few ticks, no dates on its milestones, and a label in place of its legend. */
export function inBrief(design: Design, forecast: readonly ForecastPoint[]): Design {
  const { margin, mark } = marginLabels(forecast.slice(-1).map(forecastLabel), WIDEST_LABEL);
  return {
    ...design,
    across: endTicks(design.across),
    up: { ...fewTicks(design.up), label: undefined },
    legend: [],
    milestones: design.milestones?.map((each) => each && { ...each, when: "" }),
    margin,
    marks: [...design.marks, mark],
  };
}

/** The line of what was found, with a dot on today. */
export function foundMarks(found: readonly Point[], style: Style): Mark[] {
  const today = dots("today", found.slice(-1), { ...style, mark: "dot" }, 3.5);
  return [line("found", found, style), today];
}
