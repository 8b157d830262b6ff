import type { Analysis, OpenByWeek } from "@shipwhen/planner";
import { asShown } from "./as-shown";
import { type ChartId, designOf } from "./design-of";

const isLevel = ({ weeks, forecast }: OpenByWeek): boolean =>
  weeks.every(({ open }) => open === weeks[0].open) &&
  forecast.every(({ median }) => median === forecast[0].median);

/** Best first. A chart that would be a flat line is left out. */
function candidatesFor({ plan, timeline }: Analysis): (ChartId | false | null | undefined)[] {
  if (plan.now === null)
    return plan.recommended ? [plan.recommended, "utility", "cost"] : ["frontier", "effort"];
  const { openByWeek, lineUp, observed } = timeline;
  const hasBugs = observed.some(({ value }) => value > 0);
  const hasEarlier = (lineUp?.releases.length ?? 0) > 1;
  return [
    openByWeek && !isLevel(openByWeek) && "open-bugs",
    hasEarlier ? "lineUp" : hasBugs && "outlook",
    plan.evidence?.backlog?.periods.some(({ found, fixed }) => found + fixed > 0) && "backlog",
    hasBugs && !plan.stream && "pace",
  ];
}

/**
 * The two charts that go best beside the card, or fewer where there are not two with something to show.
 * @example
 * leadChartsOf(analysis); // ["open-bugs", "lineUp"]
 */
export function leadChartsOf(analysis: Analysis): ChartId[] {
  const shown = asShown(analysis);
  const chosen: ChartId[] = [];
  for (const id of candidatesFor(shown))
    if (id && chosen.length < 2 && designOf(id, shown)) chosen.push(id);
  return chosen;
}
