import { plainFigures, scenarioFields } from "@shipwhen/planner";

import type { Kind } from "./assumption-text";

/** The control for an assumption: a list of `choices`, or else text of some `kind`. */
export interface Control {
  label: string;
  help: string;
  kind?: Kind;
  /** "{unit}" stands for the history's unit of time. */
  unit?: string;
  choices?: Record<string, string>;
}

/** The controls under Advanced that are no single number. */
const others: Record<string, Control> = {
  "preferences.reliabilityRange": {
    label: "Acceptable reliability",
    help: "The lowest that you would accept, and the ideal.",
    kind: "range",
  },
  "preferences.costRange": {
    label: "Acceptable cost",
    help: "The ideal cost and the highest that you would accept.",
    kind: "range",
    unit: "of budget",
  },
  "reliability.measure": {
    label: "Reliability means",
    help: "Results show both. This one enters the utility.",
    choices: { "": "The share of bugs removed", windows: "No failure in short windows" },
  },
  "detection.afterRelease": {
    label: "Testers and users",
    help: "Which bugs each can find after the release.",
    choices: {
      "": "Automatic",
      pool: "Look for the same bugs",
      split: "Each have their own share",
    },
  },
  "fit.model": {
    label: "Growth curve",
    help: "One family gives an exact answer, but no ranges.",
    choices: { "": "All plausible curves, weighted" },
  },
  "fit.method": {
    label: "Fitting method",
    help: "How one curve is fitted.",
    choices: { "": "Likelihood", "least-squares": "Least squares" },
  },
  hindsight: {
    label: "Plans in the past",
    help: "Hindsight shows what would have been best.",
    choices: { "": "Not allowed", true: "Allowed" },
  },
  "costs.extra": {
    label: "Extra cost",
    help: "A formula in release and stop, such as release > 30 ? 50000 : 0.",
    kind: "formula",
  },
  effort: {
    label: "Effort curve",
    help: "Cumulative test effort as a formula in t, such as 400 * t.",
    kind: "formula",
  },
  usage: {
    label: "Usage curve",
    help: "Cumulative use as a formula in t, the time since release.",
    kind: "formula",
  },
};

const delay = scenarioFields["costs.delay"];

/** Each assumption's control, by its dotted path. */
export const controls: Record<string, Control> = {
  ...scenarioFields,
  "costs.delay": {
    ...delay,
    help: `${delay.help} Or write a formula for the whole cost.`,
    kind: "number or formula",
  },
  ...Object.fromEntries(
    Object.entries(plainFigures).map(([name, figure]) => [`figures.${name}`, figure]),
  ),
  ...others,
};

/** The path of the control that holds a field: a curve or a formula is one value. */
export function controlPathOf(field: string): string {
  return field
    .split(".")
    .slice(0, /^(effort|usage)\b/.test(field) ? 1 : 2)
    .join(".");
}

/** The label of the control that holds a field. Undefined where only the JSON box does. */
export function labelOfField(field: string): string | undefined {
  return controls[controlPathOf(field)]?.label;
}

/** The field that a library means by an option: "pace" is "futureEffort.pace". */
export function fieldOfOption(option: string): string | undefined {
  const paths = [`figures.${option}`, ...Object.keys(others), ...Object.keys(controls)];
  return paths.find((path) => controls[path] && `.${path}`.endsWith(`.${option}`));
}
