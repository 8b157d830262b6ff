import { type Figure, figures, type PlainFigure, plainFigures } from "@shipwhen/planner";

/** The controls under Advanced that are no single number. */
const otherLabels = {
  "preferences.reliabilityRange": "Acceptable reliability",
  "preferences.costRange": "Acceptable cost",
  "reliability.measure": "Reliability means",
  "detection.afterRelease": "Testers and users",
  "fit.model": "Growth curve",
  "fit.method": "Fitting method",
  hindsight: "Plans in the past",
  "costs.extra": "Extra cost",
  effort: "Effort curve",
  usage: "Usage curve",
};

const byPath: Record<string, Pick<Figure | PlainFigure, "label"> | undefined> = {
  ...figures,
  ...Object.fromEntries([
    ...Object.entries(plainFigures).map(([name, figure]) => [`figures.${name}`, figure]),
    ...Object.entries(otherLabels).map(([path, label]) => [path, { label }]),
  ]),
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
  return byPath[controlPathOf(field)]?.label;
}

/** The field that a library means by an option: "pace" is "futureEffort.pace". */
export function fieldOfOption(option: string): string | undefined {
  const paths = [`figures.${option}`, ...Object.keys(otherLabels), ...Object.keys(byPath)];
  return paths.find((path) => byPath[path] && `.${path}`.endsWith(`.${option}`));
}
