import { InputError } from "@shipwhen/data";
import * as v from "valibot";
import { AssumptionError } from "./assumption-error";
import { isObject } from "./paths";
import { namesAllowedAt, type Schema } from "./schema-parts";

/** The one thing to say is wrong with a file's fields. */
export interface Mismatch {
  issue: v.BaseIssue<unknown>;
  /** The dotted path, and its last part. */
  field: string;
  key: string;
  isUnknownField: boolean;
  /** The fields or choices that could have stood there. */
  allowed: string[];
}

export type Explanation = [problem: string, remedy: string];

interface FileFormat {
  schema: Schema;
  /** How many levels down a null field counts as left out. */
  levels: number;
  /** The top fields that hold objects. */
  sections: readonly string[];
  /** What to do about a file that holds no object at all. */
  ifNoObject: string;
  explain(mismatch: Mismatch): Explanation;
}

/** The fields as the schema gives them. Throws an `InputError`. */
export function checkFields(
  value: unknown,
  { schema, levels, sections, ifNoObject, explain }: FileFormat,
  file: string | undefined,
): unknown {
  if (!isObject(value))
    throw new InputError(file ?? "assumptions", "This is not a JSON object.", ifNoObject);
  if (Number.isInteger(value.version) && Number(value.version) > 1) {
    const problem = `The format is version ${value.version}, and this release reads version 1.`;
    throw new AssumptionError("version", problem, "Upgrade Shipwhen.", file);
  }
  const { success, output, issues } = v.safeParse(schema, withoutNulls(value, levels));
  if (!success) {
    // A misspelt field also shows as a missing one, and the spelling is the better news.
    const unknown = issues.find(
      ({ type, expected }) => type === "strict_object" && expected === "never",
    );
    const issue = unknown ?? issues[0];
    const keys = (issue.path ?? []).map(({ key }) => String(key).slice(0, 60));
    const [field, key, allowed] = [keys.join("."), keys[keys.length - 1], namesAllowedAt(issue)];
    const said = explain({ issue, field, key, allowed, isUnknownField: issue === unknown });
    throw new AssumptionError(field, ...said, file);
  }
  // The schema would take an empty list for an object with no fields.
  const list = sections.find((name) => Array.isArray(value[name]));
  if (list)
    throw new AssumptionError(list, "This list is not allowed.", "It must be an object.", file);
  return output;
}

function withoutNulls(value: unknown, levels: number): unknown {
  if (!isObject(value) || levels === 0) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, inner]) => inner !== null && inner !== undefined)
      .map(([key, inner]) => [key, withoutNulls(inner, levels - 1)]),
  );
}
