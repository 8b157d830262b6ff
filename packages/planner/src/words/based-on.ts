import { formatMoney, formatPercent } from "../assumptions/format";
import type { Plan } from "../questions/plan/plan";
import { formatStretch } from "./basics/counts";
import { capitalized, joined, listOf, present } from "./basics/sentences";
import { describeEarlier } from "./evidence";

/** The team's costs as they were read, so that a slip of the pen shows. Empty with none. */
export function describeCosts(plan: Plan): string {
  const { testingCost, lateCost, escapeCost, fixCost } = plan.figures;
  const money = (value: number): string => formatMoney(plan, value, 4);
  const per = `per ${plan.unit ?? "unit of time"}`;
  const costs = present(
    testingCost !== null && `testing ${money(testingCost)} ${per}`,
    lateCost !== null && `lateness ${money(lateCost)} ${per}`,
    escapeCost !== null && `an escaped bug ${money(escapeCost)}`,
    fixCost !== null && `a fix ${money(fixCost)}`,
  );
  return costs.length > 0 ? `${capitalized(costs.join(", "))}.` : "";
}

/** The team's costs, and all that is assumed beside them. */
export function describeBasis(plan: Plan): string {
  const { figures, assumptions, evidence } = plan;
  const percent = (path: string): string | undefined =>
    assumptions[path] && formatPercent(Number(assumptions[path].value));
  const stated = assumptions["figures.support"];
  const isInWords = stated?.source === "given" && !Number.isFinite(Number(stated.value));
  const claims: Record<string, string | false | undefined> = {
    "figures.support":
      figures.support !== null &&
      `the release is in use for ${isInWords ? stated.value : formatStretch(plan, figures.support)}`,
    "figures.usersShare":
      figures.usersShare !== null &&
      `users report ${formatPercent(figures.usersShare)} of the bugs after a release`,
    "faults.neverSurface": `${percent("faults.neverSurface")} of the bugs left never surface`,
    "detection.testerShare":
      figures.usersShare === null &&
      `testers who stay on can find ${percent("detection.testerShare")} of the bugs left`,
    "detection.userHazardRatio":
      assumptions["detection.userHazardRatio"]?.source === "placeholder" &&
      "bugs surface after a release at the paper's rates",
  };
  const from = (source: string): string[] =>
    Object.entries(claims).flatMap(([path, claim]) =>
      claim && assumptions[path]?.source === source ? claim : [],
    );
  const [given, learnt, assumed] = ["given", "fitted", "placeholder"].map(from);
  return joined(
    describeCosts(plan),
    given.length > 0 && `As you say, ${listOf(given)}.`,
    evidence?.releases && describeEarlier(evidence.releases),
    learnt.length > 0 && `By your history, ${listOf(learnt)}.`,
    assumed.length > 0 && `It is assumed that ${listOf(assumed)}.`,
  );
}
