import type { Analysis } from "@shipwhen/planner";
import { formatNumber } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { line, type Point, type Series, xOf, yOf } from "../svg/marks";
import { amountScale, timeScale } from "../svg/scales";
import { timeTitle } from "./wording";

const SPENT: Series = { label: "Spent", colour: "blue", mark: "line" };
const ASSUMED: Series = { label: "Assumed", colour: "blue", mark: "dashes" };

/** The running total of test effort, past and assumed. */
export function effortChart({ plan, timeline: { effort } }: Analysis): Design | null {
  if (effort.length === 0) return null;
  const now = plan.now ?? Infinity;
  const points = effort.map(({ time, value }): Point => [time, value]);
  const spent = points.filter(([time]) => time <= now);
  const assumed = points.filter(([time]) => time >= now);
  const isScenario = plan.now === null;
  return {
    title: "Test effort",
    caption: isScenario
      ? "The running total of effort, as it was given."
      : "The running total of effort so far, and what is assumed from now on.",
    across: timeScale(plan, points.map(xOf)),
    up: amountScale("Effort", [0, ...points.map(yOf)]),
    legend: isScenario ? [] : [SPENT, ASSUMED],
    marks: [line("spent", spent, SPENT), line("assumed", assumed, ASSUMED)],
    readouts: () =>
      points.map(([time, value]) => ({
        title: timeTitle(plan, time),
        lines: [`Effort${time > now ? ", assumed" : ""}: ${formatNumber(value)}`],
        points: [[time, value]],
        isFirst: time === now,
      })),
  };
}
