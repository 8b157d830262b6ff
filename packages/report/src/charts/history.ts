import type { Analysis } from "@shipwhen/planner";
import { formatNumber } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { dots, line, type Point, type Series, type Style, xOf, yOf } from "../svg/marks";
import { timeScale } from "../svg/scales";
import { forecastMarks, roomForForecast } from "./forecast-marks";
import { pastMilestones, runningTotal } from "./running-total";

const FOUND: Series = { label: "Found", colour: "ink", mark: "dot" };

/** Dashes differ as well as colours, so that colour is never the only cue. */
const CURVE_STYLES: Style[] = [
  { colour: "vermilion", mark: "line" },
  { colour: "green", mark: "dots" },
  { colour: "purple", mark: "thin" },
  { colour: "orange", mark: "dashes" },
  { colour: "muted", mark: "dots" },
];

/** Between its points, a curve is the straight line that is drawn. */
function valueAt(points: readonly Point[], time: number): number {
  const next = points.findIndex((point) => xOf(point) >= time);
  if (next <= 0) return yOf(points[next === 0 ? 0 : points.length - 1]);
  const [[x1, y1], [x2, y2]] = [points[next - 1], points[next]];
  return y1 + ((y2 - y1) * (time - x1)) / (x2 - x1);
}

/** The fit chart: the faults found, the curves fitted to them, and the forecast. */
export function historyChart(analysis: Analysis): Design | null {
  const total = runningTotal(analysis);
  if (!total) return null;
  const { found, coming } = total;
  const { fitted, classic = [] } = analysis.timeline;
  const inUse = fitted ? [{ ...fitted, label: `Fit (${fitted.label})` }] : [];
  const curves = [...inUse, ...classic].map(({ label, points }, at) => ({
    label,
    points: points.map(({ time, value }): Point => [time, value]),
    ...CURVE_STYLES[at % CURVE_STYLES.length],
  }));
  const { up, legend } = roomForForecast("Bugs in all", coming, [
    ...found.map(yOf),
    ...curves.map(({ points }) => points.at(-1)?.[1] ?? 0),
  ]);
  return {
    title: curves.length > 0 ? "The history and its fit" : "The history",
    caption: `The running total of bugs${curves.length > 0 ? ", beside what has been fitted to it" : ""}.`,
    across: timeScale(analysis.plan, [0, total.end]),
    up,
    legend: [FOUND, ...curves, ...legend],
    milestones: pastMilestones(analysis.plan),
    marks: [
      ...forecastMarks(coming),
      ...curves.map((curve) => line("fit", curve.points, curve)),
      dots("found", found, FOUND, found.length > 40 ? 1.3 : 2.2),
    ],
    readouts: () =>
      total.readouts((time) =>
        curves.map((curve) => `${curve.label}: ${formatNumber(valueAt(curve.points, time))}`),
      ),
  };
}
