import { InputError } from "@shipwhen/data";
import * as v from "valibot";
import { AssumptionError } from "./assumption-error";
import { parseAssumptions } from "./parse-assumptions";
import { isObject, SECTIONS } from "./paths";
import { plainFigureNames } from "./plain-figures";
import type { Project } from "./project";
import { buildProjectSchema } from "./project-schema";
import { buildSchema } from "./schema";
import { didYouMean } from "./suggest";

type Issue = v.BaseIssue<unknown>;

const SECRET_NAME =
  /token|passw|secret|(?<!(project|issue)_?)key$|credential|sessionid|^(auth\w*|pat|pwd|sig|jwt)$/i;
const NO_SECRETS =
  "A project file is shared, so keep tokens in the tracker's environment variable.";

/** Checks the contents of a `shipwhen.json`. A null field counts as left out. Throws an `InputError`. */
export function parseProject(value: unknown, file = "project"): Project {
  if (!isObject(value))
    throw new InputError(
      file,
      "This is not a JSON object.",
      "Have Shipwhen save the project file again.",
    );
  if (Number.isInteger(value.version) && Number(value.version) > 1)
    throw new AssumptionError(
      "version",
      `The format is version ${value.version}, and this release reads version 1.`,
      "Upgrade Shipwhen.",
      file,
    );
  const { success, output, issues } = v.safeParse(
    buildProjectSchema(v.unknown()),
    withoutNulls(value, 2),
  );
  if (!success) throw explain(issues.find(isUnknownField) ?? issues[0], file);
  // The schema would take an empty list for an object with no fields.
  if (Array.isArray(value.read))
    throw new AssumptionError("read", "This list is not allowed.", "It must be an object.", file);
  const project = output as Project;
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

function withoutNulls(value: unknown, levels: number): unknown {
  if (!isObject(value) || levels === 0) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, inner]) => inner !== null && inner !== undefined)
      .map(([key, inner]) => [key, withoutNulls(inner, levels - 1)]),
  );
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

function isUnknownField(issue: Issue): boolean {
  return issue.type === "strict_object" && issue.expected === "never";
}

function explain(issue: Issue, file: string): InputError {
  const keys = (issue.path ?? []).map(({ key }) => String(key).slice(0, 60));
  const key = keys[keys.length - 1];
  const fail = (problem: string, remedy: string): InputError =>
    new AssumptionError(keys.join("."), problem, remedy, file);
  if (isUnknownField(issue)) {
    if (SECRET_NAME.test(key)) return fail("There is no such field.", NO_SECRETS);
    const home = SECTIONS.includes(key)
      ? "assumptions"
      : plainFigureNames.some((name) => name === key) && "assumptions.figures";
    return home
      ? fail("There is no such field here.", `Did you mean "${home}.${key}"?`)
      : fail(
          "There is no such field.",
          didYouMean(key, issue.message.split(/among: |, /).slice(1)),
        );
  }
  if (issue.input === undefined)
    return fail("It is missing.", "Add it, or have Shipwhen save the project file again.");
  return fail("This value is not allowed.", `It must be ${issue.message}.`);
}
