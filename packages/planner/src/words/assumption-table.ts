import { formatNumber, formatTime } from "../assumptions/format";
import { plainFigureNames, plainFigures } from "../assumptions/plain-figures";
import { isScenarioField, scenarioFields } from "../assumptions/scenario-fields";
import type { Plan } from "../questions/plan/plan";
import { formatStretch } from "./basics/counts";
import type { Table } from "./table";

const LABELS = new Map([
  ["preferences.reliabilityRange", "Acceptable reliability"],
  ["preferences.costRange", "Acceptable cost, of budget"],
  ["reliability.measure", "Reliability measure"],
  ["detection.userClock", "Users' clock after testing"],
  ["detection.afterRelease", "Bugs after release"],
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
  const plain = plainFigureNames.find((name) => path === `figures.${name}`);
  if (plain) return plainFigures[plain].label;
  return isScenarioField(path) ? scenarioFields[path].label : (LABELS.get(path) ?? path);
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

function formatFigure(plan: Plan, path: string, value: unknown): string {
  if (typeof value !== "number") return formatValue(value);
  if (path === "figures.support") return formatStretch(plan, value);
  const isTime = isScenarioField(path) && scenarioFields[path].kind === "time";
  return isTime ? formatTime(plan, value) : formatValue(value);
}

/** Each of the paper's costs, and the team's figure that it was worked out from. Null where there is none. */
export function mappingTable(plan: Plan): Table | null {
  const rows = Object.entries(plan.assumptions).flatMap(([path, { value, from }]) => {
    if (!from) return [];
    const figure = plan.assumptions[from] ? formatValue(plan.assumptions[from].value) : "not given";
    return [[`${labelOf(from)}: ${figure}`, path, formatValue(value)]];
  });
  return rows.length > 0
    ? { headers: ["Your figure", "The paper's cost", "Value"], textColumns: 3, rows }
    : null;
}

/** Each assumption with its source and value. `paths` defaults to all of them. */
export function assumptionTable(plan: Plan, paths = Object.keys(plan.assumptions)): Table {
  return {
    headers: ["Assumption", "Field", "Source", "Value"],
    textColumns: 3,
    rows: paths.map((path) => {
      const { value, source } = plan.assumptions[path];
      return [labelOf(path), path, source, formatFigure(plan, path, value)];
    }),
  };
}
