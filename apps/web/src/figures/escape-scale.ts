import type { Plan } from "@shipwhen/planner";
import { formatMoney, formatNumber } from "@shipwhen/planner/wording";

/** Round figures, at about even steps on a logarithmic scale. */
const STEPS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8];
const REACH = 4;

/** The slider's stops: round costs from well under the lowest of these to well over the highest. */
export function stopsAround(costs: number[]): number[] {
  const [low, high] = [Math.min(...costs) / REACH, Math.max(...costs) * REACH];
  const stops: number[] = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++)
    stops.push(...STEPS.map((step) => Number((step * 10 ** power).toPrecision(2))));
  return stops.filter((stop) => stop >= low && stop <= high);
}

/** Where a cost lies among the stops, from 0 to 1. */
export function placeAmong(stops: number[], cost: number): number {
  const next = stops.findIndex((stop) => stop >= cost);
  if (next <= 0) return next === 0 ? 0 : 1;
  const part = (cost - stops[next - 1]) / (stops[next] - stops[next - 1]);
  return (next - 1 + part) / (stops.length - 1);
}

/** A last mark before one or two digits, or after a lone 0, is a decimal one. The others part the thousands. */
function numberIn(digits: string): number {
  const [, whole = digits, part = "0"] =
    /^(0)[.,](\d+)$/.exec(digits) ?? /^(.*)[.,](\d\d?)$/.exec(digits) ?? [];
  return Number(`${whole.replace(/\D/g, "")}.${part}`);
}

/** The escape cost as it would be typed to come to `cost`. Costs by severity are scaled together. */
export function escapeCostText(
  plan: Pick<Plan, "currency" | "figures">,
  typed: string,
  cost: number,
): string {
  if (!/[=:]/.test(typed)) return formatMoney(plan, cost);
  const factor = cost / (plan.figures.escapeCost ?? cost);
  return typed.replace(
    /([=:]\D*)(\d+(?:[.,' ]\d+)*)/g,
    (_, before, digits) =>
      before + formatNumber(Number((numberIn(digits) * factor).toPrecision(3)), 3),
  );
}
