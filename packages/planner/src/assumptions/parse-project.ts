import { InputError } from "@shipwhen/data";
import * as v from "valibot";
import { AssumptionError } from "./assumption-error";
import { checkFields, type Explanation, type Mismatch } from "./check-fields";
import { parseAssumptions } from "./parse-assumptions";
import { SECTIONS } from "./paths";
import { plainFigureNames } from "./plain-figures";
import { buildProjectSchema, type Project } from "./project";
import { buildSchema } from "./schema";
import { didYouMean } from "./suggest";

const SECRET_NAME =
  /token|passw|secret|(?<!(project|issue)_?)key$|credential|sessionid|^(auth\w*|pat|pwd|sig|jwt)$/i;
const NO_SECRETS =
  "A project file is shared, so keep tokens in the tracker's environment variable.";

/** Checks the contents of a `shipwhen.json`. A null field counts as left out. Throws an `InputError`. */
export function parseProject(value: unknown, file = "project"): Project {
  const format = {
    schema: buildProjectSchema(v.unknown()),
    levels: 2,
    sections: ["read"],
    ifNoObject: "Have Shipwhen save the project file again.",
    explain,
  };
  const project = checkFields(value, format, file) as Project;
  if (project.tracker) checkAddress(project.tracker.url, file);
  if (project.assumptions === undefined) return project;
  try {
    return { ...project, assumptions: parseAssumptions(project.assumptions, file) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const field = error instanceof AssumptionError ? `assumptions.${error.field}` : "assumptions";
    throw new AssumptionError(field, error.problem, [error.advice, ...error.remedies], file);
  }
}

/** A JSON Schema for `shipwhen.json`, with which an editor explains each field. */
export async function projectJsonSchema(): Promise<object> {
  const { toJsonSchema } = await import("@valibot/to-json-schema");
  return { title: "Shipwhen project", ...toJsonSchema(buildProjectSchema(buildSchema())) };
}

/** No message quotes the address, as it may hold a secret. */
function checkAddress(address: string, file: string): void {
  const refuse = (problem: string, remedy: string): never => {
    throw new AssumptionError("tracker.url", problem, remedy, file);
  };
  if (!/^https?:\/\/\S+$/i.test(address) || !URL.canParse(address))
    refuse("It is not a web address.", "Give the project's address, starting with https://.");
  const { username, password, search, hash, pathname } = new URL(address);
  const names = [...`${pathname}${search}${hash}`.matchAll(/[?&#;]([^?&#;=]*)=/g)].flatMap(
    ([, name]) => [...new URLSearchParams(name).keys()],
  );
  if (username || password || names.some((name) => SECRET_NAME.test(name)))
    refuse("It holds credentials.", `Take them out. ${NO_SECRETS}`);
}

function explain({ issue, key, isUnknownField, allowed }: Mismatch): Explanation {
  if (isUnknownField) {
    if (SECRET_NAME.test(key)) return ["There is no such field.", NO_SECRETS];
    const home = SECTIONS.includes(key)
      ? "assumptions"
      : plainFigureNames.some((name) => name === key) && "assumptions.figures";
    return home
      ? ["There is no such field here.", `Did you mean "${home}.${key}"?`]
      : ["There is no such field.", didYouMean(key, allowed)];
  }
  if (issue.input === undefined)
    return ["It is missing.", "Add it, or have Shipwhen save the project file again."];
  return ["This value is not allowed.", `It must be ${issue.message}.`];
}
