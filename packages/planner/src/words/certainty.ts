import { formatPercent, formatRough, formatSpan } from "../assumptions/format";
import type { Plan } from "../questions/plan/plan";
import { formatBounds } from "./basics/counts";

/** How sure a plan is, one finding to a line. */
export function describeCertainty(plan: Plan): { label: string; text: string }[] {
  return certaintyOf(plan, true);
}

/** The same, to show beside `describeAdvice`, which has its own range for the faults that users find. */
export function certaintyBesideAdvice(plan: Plan): { label: string; text: string }[] {
  return certaintyOf(plan, !plan.advice?.escapes);
}

function certaintyOf(plan: Plan, hasFaults: boolean): { label: string; text: string }[] {
  const { uncertainty, nearlyAsGood, recommended, advice } = plan;
  const lines: [string, string | null | false][] = [
    [
      "Releases nearly as good",
      nearlyAsGood &&
        nearlyAsGood.to > nearlyAsGood.from &&
        formatSpan(plan, nearlyAsGood.from, nearlyAsGood.to),
    ],
  ];
  if (uncertainty && recommended) {
    const { release, stopTesting, cost, escapedFaults, overBudget, wins } = uncertainty;
    const best = plan.policies[recommended];
    const spent = (best.cost ?? 0) - (best.costFromNow ?? 0);
    const neither = wins.neither > 0 ? `, neither feasible ${formatPercent(wins.neither)}` : "";
    lines.unshift(
      ["Best release", !advice?.isReleased && formatSpan(plan, release.low, release.high)],
      ["Best end of testing", formatSpan(plan, stopTesting.low, stopTesting.high)],
      ["Cost from now on", formatBounds(cost, (total) => formatRough(total - spent))],
      ["Bugs that users find", hasFaults && formatBounds(escapedFaults)],
      [
        "Chance of going over budget",
        "costs.budget" in plan.assumptions && formatPercent(overBudget),
      ],
      [
        "How often each policy wins",
        !advice?.isReleased &&
          `field testing ${formatPercent(wins.fieldTesting)}, conventional ${formatPercent(wins.conventional)}${neither}`,
      ],
    );
  }
  return lines.flatMap(([label, text]) => (text ? [{ label, text }] : []));
}
