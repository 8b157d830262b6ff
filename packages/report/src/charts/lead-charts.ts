import type { Analysis } from "@shipwhen/planner";
import { asShown } from "./as-shown";
import { type ChartId, designOf } from "./design-of";
import { hasMoved } from "./open-bugs";

/**
 * The two charts that go best beside the card, or fewer where there are not two with something to show.
 * @example
 * leadChartsOf(analysis); // ["open-bugs", "lineUp"]
 */
export function leadChartsOf(given: Analysis): ChartId[] {
  const analysis = asShown(given);
  const { openByWeek, lineUp, observed } = analysis.timeline;
  const wanted: (ChartId | false)[] = [
    Boolean(openByWeek && hasMoved(openByWeek)) && "open-bugs",
    (lineUp?.releases.length ?? 0) > 1 ? "lineUp" : "outlook",
    observed.length === 0 && (analysis.plan.recommended ?? "fieldTesting"),
    "backlog",
    "utility",
    observed.some(({ value }) => value > 0) && "trend",
  ];
  return wanted
    .filter((id): id is ChartId => id !== false && designOf(id, analysis) !== null)
    .slice(0, 2);
}
