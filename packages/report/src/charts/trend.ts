import type { Analysis } from "@shipwhen/planner";
import { formatNumber } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { line, type Point, rule, type Series, xOf, yOf } from "../svg/marks";
import { amountScale, timeScale } from "../svg/scales";
import { timeTitle } from "./wording";

const FACTOR: Series = { label: "Laplace factor", colour: "blue", mark: "line" };
const THRESHOLD: Series = { label: "Growth is under this", colour: "vermilion", mark: "dashes" };

/** The test for a trend, on the history up to each point. */
export function trendChart({ plan, timeline: { laplace } }: Analysis): Design | null {
  if (!plan.evidence || laplace.length < 2) return null;
  const { threshold } = plan.evidence.trend;
  const points = laplace.map(({ time, value }): Point => [time, value]);
  return {
    title: "Are bugs coming more slowly?",
    caption:
      "The Laplace factor of the history up to each point. Under the dashed line, they clearly are.",
    across: timeScale(plan, points.map(xOf)),
    up: amountScale(FACTOR.label, [0, threshold, ...points.map(yOf)]),
    legend: [FACTOR, THRESHOLD],
    marks: [
      rule("threshold", [-Infinity, threshold], [Infinity, threshold], THRESHOLD),
      line("laplace", points, FACTOR),
    ],
    readouts: () =>
      points.map(([time, value], at) => ({
        title: timeTitle(plan, time),
        lines: [`${FACTOR.label}: ${formatNumber(value, 2)}`],
        points: [[time, value]],
        isFirst: at === points.length - 1,
      })),
  };
}
