import { additiveUtility, exponentialUtility, linearUtility } from "@shipwhen/maut";
import type { Belief } from "../../belief/belief";
import { defaults } from "../../belief/inputs/resolve-values";

export function rangesOf({
  assumptions: { preferences },
}: Belief): Record<"reliability" | "cost", readonly [number, number]> {
  return {
    reliability: preferences?.reliabilityRange ?? defaults["preferences.reliabilityRange"],
    cost: preferences?.costRange ?? defaults["preferences.costRange"],
  };
}

/** The paper's (27), with risk as a third attribute. Cost and risk count down from 0, as cost does there. */
export function utilityOf(
  belief: Belief,
): (reliability: number, cost: number, risk: number) => number {
  const { values } = belief;
  const budget = values["costs.budget"];
  // The budget is then only a scale, which keeps the search's tolerances the same in any currency.
  if (belief.costs.aim === "cost") return (_, spent) => -spent / budget;
  const { reliability, cost } = rangesOf(belief);
  const riskWeight = values["preferences.riskWeight"] ?? 0;
  const reliabilityWeight = (1 - riskWeight) * values["preferences.reliabilityWeight"];
  const combine = additiveUtility([
    {
      weight: reliabilityWeight,
      utility: exponentialUtility({
        worst: reliability[0],
        best: reliability[1],
        riskAversion: values["preferences.reliabilityRiskAversion"] ?? 0,
      }),
    },
    {
      weight: 1 - riskWeight - reliabilityWeight,
      utility: exponentialUtility({
        worst: cost[1] * budget,
        best: cost[0] * budget,
        riskAversion: values["preferences.costRiskAversion"] ?? 0,
      }),
    },
    { weight: riskWeight, utility: linearUtility({ worst: 1, best: 0 }) },
  ]);
  return (...attributes) => combine(attributes) - (1 - reliabilityWeight);
}
