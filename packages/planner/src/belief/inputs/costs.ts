import type { CostRates } from "@shipwhen/cost";
import type { Assumptions } from "../../assumptions/types";
import { dueOf, givenAmong, type Inputs, isGiven, pastRelease, type Values } from "./inputs";

export type NeededFigure = "testingCost" | "lateCost" | "escapeCost";

/** The one form that costs have inside the planner, whether they came as a team's figures or as the paper's fields. */
export interface Costs {
  rates: CostRates;
  /** The lowest expected cost, or the paper's utility, which puts a price on reliability too. */
  aim: "cost" | "utility";
  /** Whether `costs.budget` is a limit. Otherwise it is only a scale. */
  isBudgeted: boolean;
  /** The cost of lateness for each unit of time, where the cost of delay is of that form. */
  lateness: { rate: number; from: number } | null;
  /** The rates that were worked out from the team's figures, by the paper's paths. */
  mapped: Partial<Values>;
  /** The costs that are not the user's in either form. While there are any, a date would be invented. */
  missing: NeededFigure[];
}

const UTILITY_FIELDS = [
  "reliabilityWeight",
  "riskWeight",
  "costRiskAversion",
  "reliabilityRiskAversion",
].map((name) => `preferences.${name}`);

/** Whether any cost is in the team's own terms. */
export function hasPlainCosts({ figures = {} }: Assumptions): boolean {
  const { testingCost, lateCost, escapeCost, fixCost } = figures;
  return [testingCost, lateCost, escapeCost, fixCost].some((cost) => cost !== undefined);
}

/** A team's figures bring no hidden budget, and no hidden price on reliability. */
export function costsOf(inputs: Inputs): Costs {
  const { assumptions, axis, costFormulas } = inputs;
  const isPlain = hasPlainCosts(assumptions);
  const mapped = isPlain ? mappedCosts(inputs) : {};
  const values = { ...inputs.values, ...mapped };
  const rate = values["figures.lateCost"] ?? (isPlain && isReleaseFixed(inputs) ? 0 : undefined);
  const lateness =
    rate === undefined || isGiven(assumptions, "costs.delay")
      ? null
      : { rate, from: dueOf(inputs) ?? axis.now ?? 0 };
  const isBudgeted = !isPlain || isGiven(assumptions, "costs.budget");
  return {
    rates: {
      effort: values["costs.effort"],
      delay: lateness
        ? ({ release }) => lateness.rate * Math.max(release - lateness.from, 0)
        : (costFormulas.delay ?? values["costs.delay"]),
      inHouseFix: values["costs.inHouseFix"],
      fieldTesterFix: values["costs.fieldTesterFix"],
      fieldUserFix: values["costs.fieldUserFix"],
      postTestingFix: values["costs.postTestingFix"],
      extra: costFormulas.extra,
    },
    aim: isBudgeted || givenAmong(inputs, ...UTILITY_FIELDS).length > 0 ? "utility" : "cost",
    isBudgeted,
    lateness,
    mapped,
    missing: missingFigures(inputs),
  };
}

function isReleaseFixed(inputs: Inputs): boolean {
  const { values, axis } = inputs;
  const earliest = Math.max(values["constraints.earliestRelease"] ?? 0, axis.now ?? 0);
  return pastRelease(inputs) !== undefined || values["constraints.latestRelease"] <= earliest;
}

/** One of the paper's rates that is given as well has the last word. */
function mappedCosts({ assumptions, values, data }: Inputs): Partial<Values> {
  const [testing, escaped] = [values["figures.testingCost"], values["figures.escapeCost"]];
  const mapped = {
    "costs.effort": testing === undefined ? undefined : testing / (data?.pace ?? 1),
    "costs.inHouseFix": values["figures.fixCost"] ?? 0,
    "costs.fieldTesterFix": values["figures.fixCost"] ?? 0,
    "costs.fieldUserFix": escaped,
    "costs.postTestingFix": escaped,
  };
  return Object.fromEntries(
    Object.entries(mapped).filter(
      ([path, value]) => value !== undefined && !isGiven(assumptions, path),
    ),
  );
}

function missingFigures(inputs: Inputs): NeededFigure[] {
  const has = (...paths: string[]): boolean => givenAmong(inputs, ...paths).length === paths.length;
  const known: Record<NeededFigure, boolean> = {
    testingCost: has("figures.testingCost") || has("costs.effort"),
    lateCost: has("figures.lateCost") || has("costs.delay") || isReleaseFixed(inputs),
    escapeCost: has("figures.escapeCost") || has("costs.fieldUserFix", "costs.postTestingFix"),
  };
  return (Object.keys(known) as NeededFigure[]).filter((name) => !known[name]);
}
