import { InputError, type Reading, readJson, type Warning } from "@shipwhen/data";
import {
  AssumptionError,
  type Assumptions,
  createStudy,
  getAssumption,
  mergeAssumptions,
  parseAssumptions,
  type Study,
} from "@shipwhen/planner";
import { readInput } from "../io/read-input";
import { announce } from "../io/terminal";
import type { Flags, Typed } from "../options/file-command";
import { isProjectFile, loadProject } from "../project/project-file";
import { flagOverrides, idleFlagWarnings, idleSeedWarnings, withOverrides } from "./flag-overrides";
import { openFile } from "./open-file";

export interface Opened {
  study: Study;
  /** Null for a scenario. */
  reading: Reading | null;
  assumptions: Assumptions;
  /** The same, less those of a scenario itself. */
  overlay: Assumptions;
  file: string;
  /** The project that named the file, if one did. */
  project: string | undefined;
  typed: Typed;
  /** Every file that was read, which nothing may overwrite. */
  inputs: string[];
}

const MANY_POINTS = 10_000;
const QUESTION_FLAGS =
  /^(release|stop|to|within|window|confidence|steps|as usual|on track|max (open|remaining)|target \w+)$/;
const OTHER_FLAGS: Record<string, string> = {
  "covariates.future": "--future",
  "covariates.budget": "--allocate",
  "covariates.prices": "--price",
};

export function inputsOf(file: string, flags: Flags): string[] {
  return [file, flags.with, flags.effortFile, flags.releases, flags.projectFile?.path].filter(
    (path) => typeof path === "string",
  );
}

async function assumptionsIn(path?: string): Promise<Assumptions> {
  if (path === undefined) return {};
  if (isProjectFile(path)) return (await loadProject(path)).project.assumptions ?? {};
  const file = await readInput(path);
  return parseAssumptions(await readJson(file), file.name);
}

/** Flags override --with, which overrides the project, which overrides a scenario's `own` assumptions. */
export async function assumptionsFor(
  file: string,
  flags: Flags,
  own: Assumptions,
  readings: (Reading | null)[],
): Promise<
  Pick<Opened, "assumptions" | "overlay"> & {
    /** Of flags that this command has no use for. */
    warnings: Warning[];
    /** An error in the assumptions, pointed at where the user wrote them. Any other is left as it is. */
    placed(error: unknown): unknown;
  }
> {
  const fromProject = flags.projectFile?.project.assumptions ?? {};
  const fromFile = await assumptionsIn(flags.with);
  const fromFiles = mergeAssumptions(fromProject, fromFile);
  const overrides = flagOverrides(flags);
  const assumptions = withOverrides(mergeAssumptions(own, fromFiles), overrides);
  const hasRelease =
    assumptions.released !== undefined ||
    readings.some(
      (reading) => reading && "time" in reading.history && reading.history.releases?.current,
    );

  /** Where the user wrote a field, so that an error points there. */
  function placeOf(field: string): string {
    const flag = overrides.find(
      ({ path }) => `${field}.`.startsWith(`${path}.`) || path.startsWith(`${field}.`),
    )?.flag;
    if (flag) return flag;
    if (QUESTION_FLAGS.test(field)) return `--${field.replace(" ", "-")}`;
    if (Object.hasOwn(OTHER_FLAGS, field)) return OTHER_FLAGS[field];
    if (field === "covariates" || field === "groups") return file;
    if (/^(gate|evaluate|compare)$/.test(field)) return field;
    const isIn = (some: Assumptions): boolean =>
      getAssumption(some, field.split(/\.\d/)[0]) !== undefined;
    if (isIn(fromFile))
      return `${flags.with === "-" ? "standard input" : flags.with}, field ${field}`;
    return isIn(fromProject)
      ? `${flags.projectFile?.path}, field assumptions.${field}`
      : `${file}, field ${field}`;
  }

  return {
    assumptions,
    overlay: withOverrides(fromFiles, overrides),
    warnings: [
      ...idleFlagWarnings(overrides, flags.scope, hasRelease, "futureEffort" in assumptions),
      ...idleSeedWarnings(flags, assumptions, readings),
    ],
    placed: (error) => (error instanceof AssumptionError ? error.at(placeOf(error.field)) : error),
  };
}

/** Runs a question on the file. */
export async function withStudy(
  file: string,
  flags: Flags,
  ask: (opened: Opened) => Promise<void> | void,
): Promise<void> {
  const input = await openFile(file, flags);
  if (input.kind === "project")
    throw new InputError(
      file,
      "This is a project, which can't be piped in or be another's source.",
      "Give the project file's own name, and name a bug history as its source.",
    );
  const reading = input.kind === "history" ? input.reading : null;
  const own = input.kind === "assumptions" ? input.assumptions : {};
  const { assumptions, overlay, warnings, placed } = await assumptionsFor(file, flags, own, [
    reading,
  ]);
  const history = reading?.history;
  if (history && ("time" in history ? history.time : history.failureTimes).length > MANY_POINTS)
    announce("Fitting the history");

  try {
    const study = await createStudy({
      reading: reading ?? undefined,
      assumptions,
      seed: flags.seed,
      // Programs read the fields that placeholder costs fill. People are never shown them.
      illustrate: Boolean(flags.json || flags.csv),
      warnings,
    });
    await ask({
      study,
      reading,
      assumptions,
      file,
      overlay,
      project: flags.projectFile?.path,
      typed: flags.typed,
      inputs: inputsOf(file, flags),
    });
  } catch (error) {
    throw placed(error);
  }
}
