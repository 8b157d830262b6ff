import { figures, isFigurePath } from "../assumptions/figures";
import type { Plan } from "../planning/plan";
import { formatNumber, formatTime } from "./format";
import type { Table } from "./tables";

const LABELS = new Map([
  ["preferences.reliabilityRange", "Acceptable reliability"],
  ["preferences.costRange", "Acceptable cost, of budget"],
  ["reliability.measure", "Reliability measure"],
  ["detection.userClock", "Users' clock after testing"],
  ["detection.inHouse", "Detection before release"],
  ["detection.fieldTesters", "Detection by field testers"],
  ["detection.users", "Detection by users"],
  ["effort", "Effort curve"],
  ["usage", "Usage curve"],
  ["costs.extra", "Extra cost"],
  ["futureEffort.staffing", "Staffing table"],
  ["fit.model", "Model"],
  ["fit.method", "Fitting method"],
  ["fit.effortCurve", "Fitted effort curve"],
  ["hindsight", "Hindsight"],
]);

export function labelOf(path: string): string {
  return isFigurePath(path) ? figures[path].label : (LABELS.get(path) ?? path);
}

function formatValue(value: unknown): string {
  if (typeof value === "number") return formatNumber(value, 4);
  if (Array.isArray(value))
    return value.map(formatValue).join(typeof value[0] === "number" ? " to " : "; ");
  if (typeof value !== "object" || value === null) return String(value);
  return Object.entries(value)
    .map(([key, inner]) =>
      ["family", "formula", "variables"].includes(key)
        ? formatValue(inner)
        : `${key} ${formatValue(inner)}`,
    )
    .join(", ");
}

/** Defaults to every assumption. */
export function assumptionTable(plan: Plan, paths = Object.keys(plan.assumptions)): Table {
  return {
    headers: ["Assumption", "Field", "Source", "Value"],
    textColumns: 3,
    rows: paths.map((path) => {
      const { value, source } = plan.assumptions[path];
      const figure = isFigurePath(path) ? figures[path] : null;
      const shown =
        figure?.kind === "time" && typeof value === "number"
          ? formatTime(plan, value)
          : formatValue(value);
      return [labelOf(path), path, source, shown];
    }),
  };
}
