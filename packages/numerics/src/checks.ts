import { distance } from "fastest-levenshtein";

// Every check throws a RangeError that names the argument, says what it was, and says what to give.

/** The values that a number may take. With no bounds, it is any finite number. */
export interface NumberRange {
  above?: number;
  atLeast?: number;
  below?: number;
  atMost?: number;
  whole?: boolean;
  /** Whether infinity is allowed too, as far as the bounds permit. */
  endless?: boolean;
}

/** Throws unless `value` is a number within `range`. NaN never is. */
export function checkNumber(
  name: string,
  value: unknown,
  range: NumberRange = {},
): asserts value is number {
  if (!isWithin(value, range)) refuse(name, value, describeRange(range));
}

/** Throws unless `values` is a list, or a typed array, of numbers within `range`. */
export function checkNumbers(name: string, values: unknown, range: NumberRange = {}): void {
  if (!Array.isArray(values) && !ArrayBuffer.isView(values))
    refuse(name, values, "a list of numbers");
  const list = values as ArrayLike<unknown>;
  for (let index = 0; index < list.length; index++) {
    if (!isWithin(list[index], range))
      refuse(`${name}[${index}]`, list[index], describeRange(range));
  }
}

/** Throws unless `values` is a list. */
export function checkList(name: string, values: unknown): void {
  if (!Array.isArray(values)) refuse(name, values, "a list");
}

/** Throws unless `value` is one of `choices`, and suggests the one that it resembles. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const meant = typeof value === "string" ? nearMiss(value, choices) : undefined;
  const listed = choices.map((choice) => JSON.stringify(choice)).join(", ");
  refuse(name, value, `one of ${listed}`, meant && ` Did you mean "${meant}"?`);
}

/** Throws unless `value` is a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") refuse(name, value, "a function");
}

/**
 * Throws unless `value` is an object. It may have further fields, as a whole scenario does, but not
 * one that looks like a misspelling of one of the `known` fields that it lacks.
 */
export function checkObject(name: string, value: unknown, known: readonly string[] = []): void {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    refuse(name, value, "an object");
  const fields = value as Record<string, unknown>;
  if (known.length > 0)
    for (const key in fields)
      if (isUnknown(fields, key, known)) checkSpelling(name, fields, key, known);
}

function checkSpelling(name: string, fields: object, key: string, known: readonly string[]): void {
  const absent = known.filter((field) => !(field in fields));
  const meant = nearMiss(key, absent);
  if (meant) throw new RangeError(`${name} has no field "${key}". Did you mean "${meant}"?`);
}

/** Throws unless `options` is an object that sets nothing but the `known` options. */
export function checkOptions(name: string, options: unknown, known: readonly string[]): void {
  checkObject(name, options);
  const fields = options as Record<string, unknown>;
  for (const key in fields) {
    if (!isUnknown(fields, key, known)) continue;
    // A misspelling gets the more helpful message.
    checkObject(name, options, known);
    throw new RangeError(`${name} has no field "${key}". Use only: ${known.join(", ")}.`);
  }
}

function isUnknown(
  fields: Record<string, unknown>,
  key: string,
  known: readonly string[],
): boolean {
  return !known.includes(key) && Object.hasOwn(fields, key) && fields[key] !== undefined;
}

function isWithin(
  value: unknown,
  { above, atLeast, below, atMost, whole, endless }: NumberRange,
): boolean {
  return (
    typeof value === "number" &&
    (Number.isFinite(value)
      ? !whole || Number.isInteger(value)
      : !!endless && !Number.isNaN(value)) &&
    (above === undefined || value > above) &&
    (atLeast === undefined || value >= atLeast) &&
    (below === undefined || value < below) &&
    (atMost === undefined || value <= atMost)
  );
}

function describeRange({ above, atLeast, below, atMost, whole }: NumberRange): string {
  const bounds = [
    above !== undefined && ` above ${above}`,
    atLeast !== undefined && ` of ${atLeast} or more`,
    below !== undefined && ` under ${below}`,
    atMost !== undefined && ` at most ${atMost}`,
  ];
  return `a ${whole ? "whole " : ""}number${bounds.filter(Boolean).join(" and")}`;
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}

function refuse(name: string, value: unknown, wanted: string, hint = ""): never {
  throw new RangeError(
    value === undefined
      ? `${name} is missing. Give ${wanted}.`
      : `${name} must be ${wanted}, not ${describeValue(value)}.${hint}`,
  );
}

/** Letter case and separators are free. A short word may have one slip besides, a long one two. */
function nearMiss(word: string, candidates: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");
  const sorted = (text: string): string => [...plain(text)].sort().join("");
  const slips = (candidate: string): number => distance(plain(word), plain(candidate));
  const isNear = (candidate: string): boolean =>
    slips(candidate) <= (candidate.length > 6 || sorted(word) === sorted(candidate) ? 2 : 1);
  return candidates.filter(isNear).sort((a, b) => slips(a) - slips(b))[0];
}
