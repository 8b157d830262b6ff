import * as v from "valibot";
import { isObject } from "./paths";
import {
  type Bounds,
  describeBounds,
  type ScenarioField,
  type ScenarioFieldPath,
  scenarioFields,
} from "./scenario-fields";

export type Schema = v.GenericSchema;

const LARGEST = 1e100;
export const described = (schema: Schema, help: string): Schema =>
  v.pipe(schema, v.description(help));

export const optional = (schema: Schema, help: string): Schema =>
  v.optional(described(schema, help));

const allowedNames = new WeakMap<object, string[]>();

/** A message that also notes, for each issue that it words, the names that would have done. */
function among(names: string[], message: string): (issue: object) => string {
  return (issue) => {
    allowedNames.set(issue, names);
    return message;
  };
}

export const namesAllowedAt = (issue: object): string[] => allowedNames.get(issue) ?? [];

/** Each message completes "It must be …". */
export function number(bounds: Bounds = {}): Schema {
  const message = `a number${describeBounds(bounds)}`;
  const { above, atLeast = -LARGEST, below, atMost = LARGEST } = bounds;
  return v.pipe(
    v.number(message),
    above === undefined ? v.minValue(atLeast, message) : v.gtValue(above, message),
    below === undefined ? v.maxValue(atMost, message) : v.ltValue(below, message),
  );
}

export function time(bounds: Bounds): Schema {
  const message = `a number${describeBounds(bounds)}, or a date like "2026-03-31"`;
  return v.union(
    [number(bounds), v.pipe(v.string(), v.regex(/^(?=.*\d)(?!-)[\w ,./-]{1,40}$/, message))],
    message,
  );
}

/** A number of 0 or more, or words that are read once the history's unit is known. */
export function written(example: string): Schema {
  const message = `a number of 0 or more, or text such as "${example}"`;
  return v.union([number({ atLeast: 0 }), v.pipe(v.string(), v.maxLength(500, message))], message);
}

export function choice(...options: string[]): Schema {
  return v.picklist(
    options,
    among(options, `one of ${options.map((option) => `"${option}"`).join(", ")}`),
  );
}

export function text(longest: number): v.GenericSchema<string> {
  const message = `text of at most ${longest} characters`;
  return v.pipe(v.string(message), v.maxLength(longest, message));
}

export function object(entries: Record<string, Schema>): Schema {
  const names = Object.keys(entries);
  return v.strictObject(entries, among(names, `an object with fields among: ${names.join(", ")}`));
}

export function optionals(entries: Record<string, Schema>): Schema {
  return object(mapValues(entries, (schema) => v.optional(schema)));
}

export function mapValues<From, To>(
  fields: Readonly<Record<string, From>>,
  to: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, to(value, name)]));
}

export function figure(path: ScenarioFieldPath): Schema {
  const { kind, label, help, ...bounds }: ScenarioField = scenarioFields[path];
  return described(kind === "time" ? time(bounds) : number(bounds), `${label}. ${help}`);
}

/** A section's numbers from the table, and whatever else it holds. */
export function section(name: string, help: string, others: Record<string, Schema> = {}): Schema {
  const own = (Object.keys(scenarioFields) as ScenarioFieldPath[]).filter((path) =>
    path.startsWith(`${name}.`),
  );
  const entries = own.map((path) => [path.slice(name.length + 1), figure(path)]);
  return described(optionals({ ...Object.fromEntries(entries), ...others }), help);
}

export function family(families: Record<string, Record<string, Bounds>>): Schema {
  const options = Object.entries(families).map(([name, parameters]) =>
    object({ family: v.literal(name), ...mapValues(parameters, number) }),
  );
  return v.variant(
    "family",
    options as unknown as v.VariantOptions<"family">,
    among(Object.keys(families), `a family among: ${Object.keys(families).join(", ")}`),
  );
}

export function formula(variables: string): Schema {
  const help = `Arithmetic in ${variables}, such as "5000 * max(0, release - 30)".`;
  const names = v.record(text(40), time({}), "an object of names and numbers");
  return object({
    formula: described(text(500), help),
    variables: optional(names, "Names of your own for the formula to use."),
  });
}

/** A formula or the plain form. Checking picks one by the value, so that an error speaks of that one alone. */
export function orFormula(plain: Schema, variables: string): Schema {
  const asFormula = formula(variables);
  return v.lazy((input) => {
    if (input === undefined) return v.union([plain, asFormula]);
    const keys = isObject(input) ? Object.keys(input) : [];
    const isFormula = !keys.includes("family") && keys.some((key) => /^f[ou]|^var/i.test(key));
    return isFormula ? asFormula : plain;
  });
}

export function range(help: string, bounds: Bounds): Schema {
  return described(
    v.strictTuple([number(bounds), number(bounds)], "a pair of numbers, like [0.6, 1]"),
    help,
  );
}
