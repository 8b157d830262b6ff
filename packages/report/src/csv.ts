import { checkList, checkObject } from "@shipwhen/numerics/checks";
import type { Forecast, Frontier, Plan, Sensitivity } from "@shipwhen/planner";
import { prefixed, type Row, toCsv } from "./tables/to-csv";

export { groupsCsv } from "./tables/groups-csv";
export { modelsCsv } from "./tables/models-csv";

const ILLUSTRATION = "Not advice: an illustration from placeholder costs";
const TOTAL = "The paper's total, with what is already spent";

/**
 * One row for each figure, and one column for each policy. Times are in the plan's unit. Where the
 * team's costs are missing, neither policy is recommended. For a history, a last column says where a
 * figure is no advice, or counts what is already spent.
 * @example
 * writeFileSync("plan.csv", planCsv(await study.plan()));
 */
export function planCsv(plan: Plan): string {
  checkObject("plan", plan);
  checkObject("plan.policies", plan.policies);
  const isIllustration = plan.advice?.action === "need-figures" && plan.recommended !== null;
  const [fieldTesting, conventional] = [plan.policies.fieldTesting, plan.policies.conventional].map(
    (policy): Row => {
      const { feasible, release, stopTesting, releaseDate, stopTestingDate } = policy;
      const { utility, reliability, cost, costFromNow } = policy;
      return {
        ...{ unit: plan.unit, feasible },
        recommended: !isIllustration && policy.policy === plan.recommended,
        ...{ release, stopTesting, releaseDate, stopTestingDate, utility, reliability, cost },
        ...prefixed("faults", policy.faults && { ...policy.faults }),
        ...prefixed("costs", policy.costs),
        ...prefixed("risk", policy.risk),
        placeholders: plan.placeholders.join(" "),
        ...(plan.now !== null && { costFromNow }),
      };
    },
  );
  const figures = Object.keys({ ...fieldTesting, ...conventional });
  function noteOn(figure: string): string | null {
    if (isIllustration) return figure === "unit" || figure === "placeholders" ? null : ILLUSTRATION;
    return figure === "cost"
      ? TOTAL
      : figure.startsWith("costs.")
        ? "Part of the paper's total"
        : null;
  }
  return toCsv(
    ["figure", "fieldTesting", "conventional", ...(plan.now === null ? [] : ["note"])],
    figures.map((figure) => ({
      figure,
      fieldTesting: fieldTesting[figure],
      conventional: conventional[figure],
      note: noteOn(figure),
    })),
  );
}

/** New faults by each time, cumulative, with the 90% range. */
export function forecastCsv({ steps }: Forecast): string {
  checkList("forecast.steps", steps);
  return toCsv(
    ["time", "date", "median", "low", "high"],
    steps.map((step) => ({ ...step })),
  );
}

/** The cheapest plan at each level of reliability, one to a row. Times are in the plan's unit, and `cost` is the paper's total. */
export function frontierCsv({ points }: Frontier): string {
  checkList("frontier.points", points);
  return toCsv(
    [
      "policy",
      "reliability",
      "cost",
      "release",
      "stopTesting",
      "releaseDate",
      "stopTestingDate",
      "utility",
      "withinBudget",
      "costFromNow",
    ],
    points,
  );
}

/** Each assumption, the best plan with it lowered and raised, and the values at which the policy flips. `cost` is the paper's total. */
export function sensitivityCsv({ influences }: Sensitivity): string {
  checkList("sensitivity.influences", influences);
  const outcome = ["value", "recommended", "release", "stopTesting", "cost", "utility"];
  const rows = influences.map(({ path, label, source, value, swing, low, high, flips }) => ({
    ...{ path, label, source, value, swing },
    ...prefixed("low", { ...low }),
    ...prefixed("high", { ...high }),
    ...prefixed("flipBelow", flips.find((flip) => flip.value < value) ?? null),
    ...prefixed("flipAbove", flips.find((flip) => flip.value > value) ?? null),
  }));
  const sides = (names: string[], keys: string[]): string[] =>
    names.flatMap((name) => keys.map((key) => `${name}.${key}`));
  return toCsv(
    [
      "path",
      "label",
      "source",
      "value",
      "swing",
      ...sides(["low", "high"], outcome),
      ...sides(["flipBelow", "flipAbove"], outcome.slice(0, 2)),
    ],
    rows,
  );
}
