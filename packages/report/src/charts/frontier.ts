import type { Analysis } from "@shipwhen/planner";
import { formatMoney, formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { dots, line, type Point, rule, type Series, xOf, yOf } from "../svg/marks";
import { amountScale } from "../svg/scales";
import { policySeries } from "./policy-series";

const RECOMMENDED: Series = { label: "Recommended", colour: "ink", mark: "ring" };
const BUDGET: Series = { label: "Budget", colour: "muted", mark: "dots" };

/** The cheapest plan at each level of reliability. */
export function frontierChart({ plan, frontier }: Analysis): Design | null {
  if (!frontier?.points.length) return null;
  const { points } = frontier;
  const { cost, costFromNow } = points[0];
  const spent = cost - (costFromNow ?? cost);
  const name = spent > 0 ? "Cost from now on" : plan.now === null ? "Cost" : "The paper's total";
  const budget = frontier.budget === null ? null : frontier.budget - spent;
  const placeOf = (point: { reliability: number; cost: number }): Point => [
    point.reliability,
    point.cost - spent,
  ];
  const policies = [...new Set(points.map(({ policy }) => policy))];
  const best = Object.values(plan.policies)
    .filter((policy) => policy.feasible)
    .filter(({ policy }) => policy === plan.recommended);
  const all = [...points, ...best];
  const places = all.map(placeOf);
  return {
    title: "What reliability costs",
    caption:
      "The cheapest plan that reaches each level of reliability. Lower and further right is better.",
    across: amountScale("Reliability", places.map(xOf)),
    up: amountScale(plan.currency ? `${name} (${plan.currency})` : name, [
      ...places.map(yOf),
      ...(budget === null ? [] : [budget]),
    ]),
    legend: [
      ...policies.map((policy) => policySeries[policy]),
      ...best.map(() => RECOMMENDED),
      budget !== null && BUDGET,
    ],
    marks: [
      budget !== null && rule("budget", [-Infinity, budget], [Infinity, budget], BUDGET),
      ...policies.flatMap((policy) => {
        const own = points.filter((point) => point.policy === policy).map(placeOf);
        return [
          line(policy, own, policySeries[policy]),
          dots("plans", own, { ...policySeries[policy], mark: "dot" }, 2.2),
        ];
      }),
      dots("best", best.map(placeOf), RECOMMENDED, 6),
    ],
    readouts: () =>
      [...all]
        .sort((a, b) => a.reliability - b.reliability)
        .map((point) => ({
          title: `${policySeries[point.policy].label}${point === best[0] ? ", recommended" : ""}`,
          lines: [
            `Reliability: ${formatNumber(point.reliability)}`,
            `${name}: about ${formatMoney(plan, point.cost - spent)}`,
            `Release: ${formatTime(plan, point.release)}`,
            `Stop testing: ${formatTime(plan, point.stopTesting)}`,
          ],
          points: [placeOf(point)],
          isFirst: point === best[0],
        })),
  };
}
