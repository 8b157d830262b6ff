import type { FitReport, Forecast, Frontier, Plan, Sensitivity } from "@shipwhen/planner";
import Papa from "papaparse";

type Row = Record<string, string | number | boolean | null>;

/** Numbers keep full precision. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function toCsv(fields: string[], rows: Row[]): string {
  const data = rows.map((row) => fields.map((field) => row[field] ?? ""));
  return `${Papa.unparse([fields, ...data], { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\r\n`;
}

function prefixed(prefix: string, values: Row | null): Row {
  return Object.fromEntries(
    Object.entries(values ?? {}).map(([key, value]) => [`${prefix}.${key}`, value]),
  );
}

/** One row per figure, and one column per policy. */
export function planCsv(plan: Plan): string {
  const [fieldTesting, conventional] = [plan.policies.fieldTesting, plan.policies.conventional].map(
    (policy): Row => {
      const {
        feasible,
        release,
        stopTesting,
        releaseDate,
        stopTestingDate,
        utility,
        reliability,
        cost,
      } = policy;
      return {
        ...{ unit: plan.unit, feasible, recommended: policy.policy === plan.recommended },
        ...{ release, stopTesting, releaseDate, stopTestingDate, utility, reliability, cost },
        ...prefixed("faults", policy.faults && { ...policy.faults }),
        ...prefixed("costs", policy.costs),
        ...prefixed("risk", policy.risk),
        placeholders: plan.placeholders.join(" "),
      };
    },
  );
  const figures = Object.keys({ ...fieldTesting, ...conventional });
  return toCsv(
    ["figure", "fieldTesting", "conventional"],
    figures.map((figure) => ({
      figure,
      fieldTesting: fieldTesting[figure],
      conventional: conventional[figure],
    })),
  );
}

/** New faults by each time, cumulative, with the 90% range. */
export function forecastCsv({ steps }: Forecast): string {
  return toCsv(
    ["time", "date", "median", "low", "high"],
    steps.map((step) => ({ ...step })),
  );
}

export function frontierCsv({ points }: Frontier): string {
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
    ],
    points,
  );
}

export function sensitivityCsv({ influences }: Sensitivity): string {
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

export function modelsCsv({ models }: FitReport): string {
  const rows = models.map(({ parameters, standardErrors, ...figures }) => ({
    ...figures,
    ...prefixed("parameters", parameters),
    ...prefixed("standardErrors", standardErrors),
  }));
  const fixed = [
    "family",
    "status",
    "rank",
    "total",
    "logLikelihood",
    "aic",
    "bic",
    "rmse",
    "r2",
    "dispersion",
  ];
  return toCsv(
    [
      ...fixed,
      ...[...new Set(rows.flatMap(Object.keys))].filter((key) => key.includes(".")).sort(),
    ],
    rows,
  );
}
