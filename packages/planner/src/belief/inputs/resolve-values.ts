import type { HistorySummary } from "@shipwhen/fitting";
import { AssumptionError } from "../../assumptions/assumption-error";
import { formatTime } from "../../assumptions/format";
import { getAssumption } from "../../assumptions/paths";
import { type ScenarioFieldPath, scenarioFields } from "../../assumptions/scenario-fields";
import { type TimeAxis, toTime } from "../../assumptions/time-axis";
import type { Assumptions, Time } from "../../assumptions/types";
import type { Values } from "./inputs";
import { placeholderCosts } from "./placeholders";

export const defaults = {
  "reliability.measure": "removed",
  "detection.userClock": "continue",
  "preferences.reliabilityRange": [0.6, 1],
  "preferences.costRange": [0.9, 1],
} as const;

const NEEDED_WITHOUT_A_HISTORY = [
  "effort",
  "faults.initial",
  "detection.inHouse",
  "detection.users",
  "costs.effort",
  "costs.delay",
  "costs.inHouseFix",
  "costs.fieldTesterFix",
  "costs.fieldUserFix",
  "costs.postTestingFix",
  "costs.budget",
  "lifecycle",
];

/** The paper's own values, where none is given. The budget comes later. */
function usualValues(summary: HistorySummary | null, lifecycle: number): Partial<Values> {
  const window = summary ? summary.now / 28 : lifecycle / 150;
  return {
    ...(summary && {
      ...placeholderCosts(summary),
      lifecycle: 5 * summary.now,
      "detection.userHazardRatio": 0.6,
    }),
    "preferences.reliabilityWeight": 0.6,
    "reliability.afterRelease": window,
    "reliability.afterTesting": window,
    "detection.testerShare": 0.6,
    "detection.testerHazardRatio": 1.5,
    "faults.fixProbability": 1,
    "faults.introductionRate": 0,
  };
}

export function resolveValues(
  assumptions: Assumptions,
  summary: HistorySummary | null,
  axis: TimeAxis,
): Values {
  const missing = summary
    ? []
    : NEEDED_WITHOUT_A_HISTORY.filter((path) => getAssumption(assumptions, path) === undefined);
  if (missing.length > 0) {
    const others =
      missing.length > 1
        ? ` So ${missing.length > 2 ? "are" : "is"} ${missing.slice(1).join(", ")}.`
        : "";
    throw new AssumptionError(
      missing[0],
      `It is missing.${others}`,
      "Complete the scenario, or use these assumptions with a bug history.",
    );
  }

  const given: Partial<Values> = {};
  for (const path of Object.keys(scenarioFields) as ScenarioFieldPath[]) {
    const value = getAssumption(assumptions, path);
    if (value !== undefined && typeof value !== "object")
      given[path] = toTime(path, value as Time, axis);
  }
  const values = { ...usualValues(summary, given.lifecycle ?? 0), ...given } as Values;

  const findable = values["faults.initial"] / (1 - values["faults.introductionRate"]);
  if (summary && findable < summary.faults) {
    throw new AssumptionError(
      "faults.initial",
      `It is fewer than the ${summary.faults} bugs already found.`,
      "Raise it, or leave it out to have it estimated.",
    );
  }
  const latest = summary?.now ?? values.lifecycle;
  if (values.released > latest * (1 + 1e-12)) {
    const what = summary ? "the data ends" : "support ends";
    throw new AssumptionError(
      "released",
      `It is after ${what}, at ${formatTime(axis, latest)}.`,
      "To fix a future release, set the earliest and the latest release to it.",
    );
  }
  if (values.released > latest) values.released = latest;
  if (summary && values.lifecycle <= summary.now && !assumptions.hindsight) {
    throw new AssumptionError(
      "lifecycle",
      `Support would end before the data does, at ${formatTime(axis, summary.now)}.`,
      "Count it from the start of testing, and make it later.",
    );
  }
  return values;
}
