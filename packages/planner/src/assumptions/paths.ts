import { checkObject } from "@shipwhen/numerics/checks";
import type { Assumptions } from "./types";

type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function checkPath(path: string): void {
  if (typeof path !== "string" || path === "")
    throw new RangeError(
      `path must be a dotted path such as "costs.budget", not ${JSON.stringify(path)}.`,
    );
}

/** The value at a dotted path, such as "costs.budget". */
export function getAssumption(assumptions: Assumptions, path: string): unknown {
  checkPath(path);
  return path
    .split(".")
    .reduce<unknown>(
      (value, key) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined),
      assumptions,
    );
}

/**
 * A copy with one field set, or removed by `undefined`. The field is then no longer a placeholder.
 * The value is not checked until the assumptions are used.
 * @example
 * setAssumption({}, "costs.budget", 400_000) // { costs: { budget: 400000 } }
 */
export function setAssumption(assumptions: Assumptions, path: string, value: unknown): Assumptions {
  checkPath(path);
  const changed = withValue(assumptions as Fields, path.split("."), value);
  return assumptions.placeholders ? withValue(changed, ["placeholders", path], undefined) : changed;
}

function withValue(fields: Fields, [key, ...rest]: string[], value: unknown): Fields {
  const inner =
    rest.length === 0 ? value : withValue(isObject(fields[key]) ? fields[key] : {}, rest, value);
  const isEmpty =
    inner === undefined || (rest.length > 0 && Object.keys(inner as Fields).length === 0);
  return Object.fromEntries(
    Object.entries({ ...fields, [key]: inner }).filter(([name]) => name !== key || !isEmpty),
  );
}

export const SECTIONS = [
  "figures",
  "costs",
  "constraints",
  "preferences",
  "reliability",
  "futureEffort",
  "faults",
  "detection",
  "fit",
];

/** Each field that is set, by dotted path. A curve, formula or table is one field. */
export function listAssumptions(assumptions: Assumptions): [string, unknown][] {
  return Object.entries(assumptions)
    .flatMap(([key, value]): [string, unknown][] =>
      SECTIONS.includes(key) && isObject(value)
        ? Object.entries(value).map(([inner, held]) => [`${key}.${inner}`, held])
        : [[key, value]],
    )
    .filter(
      ([path, value]) =>
        value !== undefined && !["$schema", "version", "placeholders"].includes(path),
    );
}

/** `base` with every field of `overrides` laid over it. */
export function mergeAssumptions(base: Assumptions, overrides: Assumptions): Assumptions {
  checkObject("base", base);
  checkObject("overrides", overrides);
  const merged = listAssumptions(overrides).reduce(
    (result, [path, value]) => setAssumption(result, path, value),
    base,
  );
  return overrides.placeholders
    ? { ...merged, placeholders: { ...merged.placeholders, ...overrides.placeholders } }
    : merged;
}
