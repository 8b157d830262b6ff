/** How a field's text becomes a value. */
export type Kind = "number" | "time" | "range" | "number or formula" | "formula";

const NUMBER = /^[+-]?(\d+|[1-9]\d{0,2}([, ]\d{3})+)?(\.\d*)?(e[+-]?\d+)?%?$/i;

function toNumber(text: string): number | null {
  if (!NUMBER.test(text) || !/\d/.test(text)) return null;
  const value = Number(text.replace(/[, %]/g, "")) / (text.endsWith("%") ? 100 : 1);
  return Number.isFinite(value) ? value : null;
}

/** Undefined for an empty field. Text that can't be read stays text, for the planner to refuse with the rest. */
export function fromText(typed: string, kind: Kind, before?: unknown): unknown {
  const text = typed.trim();
  if (text === "") return undefined;
  if (kind === "range") {
    const ends = text.split(/\s*(?:to|–|;)\s*/).map(toNumber);
    return ends.length === 2 && !ends.includes(null) ? ends : text;
  }
  const number = kind === "formula" ? null : toNumber(text);
  if (number !== null) return number;
  return kind.endsWith("formula") ? { ...(isFormula(before) && before), formula: text } : text;
}

export function isFormula(value: unknown): value is { formula: string } {
  return typeof value === "object" && value !== null && "formula" in value;
}

export function toText(value: unknown): string {
  if (Array.isArray(value)) return value.join(" to ");
  if (isFormula(value)) return value.formula;
  return value === undefined || typeof value === "object" ? "" : String(value);
}
