import { counted } from "@shipwhen/data";
import type { Assumptions, PlainFigureName, Plan } from "@shipwhen/planner";
import { formatMoney, formatNumber, formatTime } from "@shipwhen/planner/wording";

type Value = NonNullable<Assumptions["figures"]>[PlainFigureName];

/** The text is kept as typed, so that its currency and its unit stay with it. The planner reads it. */
export function fromText(typed: string): Value {
  const text = typed.trim();
  return /^\d{1,15}$/.test(text) ? Number(text) : text || undefined;
}

export function toText(value: Value): string {
  if (typeof value !== "object") return String(value ?? "");
  return Object.entries(value)
    .map(([severity, cost]) => `${severity}=${cost}`)
    .join(", ");
}

/** How a figure was understood, or what stands in for one that is not given. */
export function readBack(plan: Plan, name: PlainFigureName, given: Value): string | null {
  if (name === "maxOpen") {
    const isBroken = plan.advice?.openFaults?.broken.length;
    return given === undefined ? null : `Read as a rule that is ${isBroken ? "broken" : "met"} now`;
  }
  const [value, unit] = [plan.figures[name], plan.unit ?? "time unit"];
  if (given === undefined) {
    if (name === "usersShare" && value !== null) {
      const isLearnt = plan.assumptions["figures.usersShare"]?.source === "fitted";
      return `${Math.round(100 * value)}%, ${isLearnt ? "from your history" : "assumed"}`;
    }
    const due = name === "due" ? plan.advice?.due : null;
    return due ? `${formatTime(plan, due.time)}, from the release dates` : null;
  }
  if (value === null) return "Not used, since a setting under Advanced replaces it";
  const money = formatMoney(plan, value, value < 1000 ? 4 : Math.floor(Math.log10(value)) + 1);
  const readings: Record<typeof name, () => string> = {
    testingCost: () => `${money} per ${unit}`,
    lateCost: () => `${money} per ${unit}`,
    escapeCost: () =>
      /[=:]/.test(toText(given))
        ? `${formatMoney(plan, value)} per bug, on the expected mix of severities`
        : `${money} per bug`,
    fixCost: () => `${money} per bug`,
    usersShare: () => `${formatNumber(100 * value)}%`,
    due: () => formatTime(plan, value),
    support: () => `${counted(value, unit)} from the release`,
  };
  return `Read as ${readings[name]()}`;
}
