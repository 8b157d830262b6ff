import type { Analysis } from "@shipwhen/planner";
import { costNames, formatNumber } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { pairedBars } from "./paired-bars";
import { policySeries } from "./policy-series";

/** Each feasible policy's cost, part by part. */
export function costChart({ plan }: Analysis): Design | null {
  const policies = Object.values(plan.policies).filter((policy) => policy.feasible);
  const parts = (Object.keys(costNames) as (keyof typeof costNames)[]).filter((name) =>
    policies.some(({ costs }) => costs[name] !== 0),
  );
  if (parts.length === 0) return null;
  // Rounded as in the table of policies, so that the two agree.
  const { cost } = policies[0];
  return {
    title: plan.now === null ? "Where the cost lies" : "The paper's total, part by part",
    caption: `The expected cost of each policy's best plan${plan.now === null ? "" : ". Unlike the cost from now on, it counts what is already spent. Bugs are priced at their mean count, which runs above the most likely one"}.`,
    ...pairedBars(
      plan.currency ? `Cost (${plan.currency})` : "Cost",
      policies.map(({ policy }) => ({ ...policySeries[policy], mark: "area" })),
      parts.map((part) => ({
        name: costNames[part],
        bars: policies.map(({ costs }) => ({
          value: costs[part],
          text: formatNumber(cost >= 1000 ? Math.round(costs[part]) : costs[part]),
        })),
      })),
    ),
  };
}
