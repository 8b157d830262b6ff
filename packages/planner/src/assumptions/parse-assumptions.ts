import { AssumptionError } from "./assumption-error";
import { checkFields, type Explanation, type Mismatch } from "./check-fields";
import { SECTIONS } from "./paths";
import { plainFigureNames } from "./plain-figures";
import { scenarioFields } from "./scenario-fields";
import { buildSchema } from "./schema";
import type { Schema } from "./schema-parts";
import { didYouMean, suggest } from "./suggest";
import type { Assumptions } from "./types";

let schema: Schema | undefined;

/** Checks a scenario or any part of one. A null field counts as left out. Throws an `InputError`. */
export function parseAssumptions(value: unknown, file?: string): Assumptions {
  schema ??= buildSchema();
  const ifNoObject = 'Write fields such as { "costs": { "budget": 400000 } }.';
  const format = { schema, levels: 5, sections: SECTIONS, ifNoObject, explain };
  const assumptions = checkFields(value, format, file) as Assumptions;
  for (const name of ["reliabilityRange", "costRange"] as const) {
    const [low, high] = assumptions.preferences?.[name] ?? [0, 1];
    if (high - low < 1e-9)
      throw new AssumptionError(
        `preferences.${name}`,
        `${low} is not under ${high}.`,
        "Give the lower number first.",
        file,
      );
  }
  return assumptions;
}

function explain({ issue, field, key, isUnknownField, allowed }: Mismatch): Explanation {
  if (isUnknownField) {
    const elsewhere = [
      ...plainFigureNames.map((name) => `figures.${name}`),
      ...Object.keys(scenarioFields),
    ].find((path) => path.split(".").at(-1) === key && path !== field);
    if (elsewhere && !suggest(key, allowed))
      return ["There is no such field here.", `Did you mean "${elsewhere}"?`];
    return ["There is no such field.", didYouMean(key, allowed)];
  }
  if (issue.input === undefined)
    return ["It is missing.", issue.type === "variant" ? `Give ${issue.message}.` : "Add it."];
  const whole = Array.isArray(issue.input) ? "This list" : "This object";
  const shown = typeof issue.input === "object" ? whole : issue.received.slice(0, 60);
  const isChoice =
    (issue.type === "picklist" || issue.type === "variant") && typeof issue.input === "string";
  if (isChoice && (issue.type === "picklist" || key === "family"))
    return [`${shown} is not known.`, didYouMean(String(issue.input), allowed)];
  return [`${shown} is not allowed.`, `It must be ${issue.message}.`];
}
