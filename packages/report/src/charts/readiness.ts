import type { Analysis } from "@shipwhen/planner";
import { formatChance } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { band, dots, line, type Point } from "../svg/marks";
import { chanceScale, timeScale } from "../svg/scales";
import { isHeldByBugs } from "./held";
import { milestone } from "./running-total";
import { capitalized, timeTitle } from "./wording";

/** The chance that more testing has stopped paying by each date. Null on the last day, when no fault is left to come. */
export function readinessChart({ plan }: Analysis): Design | null {
  const { ready, review, due } = plan.advice ?? {};
  if (!ready || !review || isHeldByBugs(plan)) return null;
  const { target, byDate, by50, by85 } = ready;
  const [first, last] = [byDate[0], byDate[byDate.length - 1]];
  const points = byDate.map(({ time, chance }): Point => [time, chance]);
  // No later date is less likely, so the line runs level to the edge.
  const span = Math.max(last.time - first.time, first.time - (plan.now ?? 0));
  const end = first.time + 1.05 * span;
  const curve: Point[] = [...points, [end, last.chance]];
  const floor = curve.map(([time]): Point => [time, 0]);
  const isPromised = Boolean(due?.ifKept);
  const unlessPromised = (time?: number): number | undefined =>
    isPromised && time === target.time ? undefined : time;
  return {
    title: "When more testing stops paying",
    caption:
      "The chance that, by each date, waiting costs more than it saves. It leaves out open bugs and unfinished features.",
    across: timeScale(plan, [first.time - span / 15, end]),
    up: chanceScale,
    milestones: [
      isPromised && milestone(plan, "Promised", target.time, "caution"),
      milestone(plan, "50% likely", unlessPromised(by50?.time), "accent"),
      milestone(plan, "85% likely", unlessPromised(by85?.time), "accent"),
    ],
    height: 140,
    marks: [
      band("area", floor, curve, { colour: "sky", mark: "band" }),
      line("chance", curve, { colour: "blue", mark: "line" }),
      dots("dates", points, { colour: "blue", mark: "dot" }),
      isPromised &&
        dots("promised", [[target.time, target.chance]], { colour: "ink", mark: "ring" }, 6),
    ],
    readouts: () =>
      byDate.map(({ time, chance }, at) => ({
        title: timeTitle(plan, time),
        lines: [capitalized(formatChance(chance))],
        points: [points[at]],
        isFirst: time === target.time && chance === target.chance,
      })),
  };
}
