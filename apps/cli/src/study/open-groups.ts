import { basename } from "node:path";
import {
  dateAt,
  type Group,
  InputError,
  type InputFile,
  type ReadOptions,
  readGroups,
  type Warning,
} from "@shipwhen/data";
import { openInput } from "@shipwhen/planner";
import { readInput } from "../io/read-input";
import type { Flags } from "../options/file-command";
import { isProjectFile } from "../project/project-file";
import { readOptionsOf } from "./open-file";

export interface OpenedGroups {
  /** The column that names the groups. Null where each is a file. */
  by: string | null;
  groups: Group[];
  severities?: string[];
  warnings: Warning[];
}

/** An export that ends longer than this before another is of another time, and not just quiet. */
const LONGEST_QUIET_DAYS = 91;
const DAY = 86_400_000;

/** The groups of one file's column, or else one for each file. */
export async function openGroups(files: string[], flags: Flags): Promise<OpenedGroups> {
  const options = await readOptionsOf(flags);
  const pulled = flags.pullWarnings ?? [];
  if (typeof flags.by !== "string") {
    const opened = await openFiles(files, options);
    return { ...opened, warnings: [...pulled, ...opened.warnings] };
  }
  if (files.length > 1)
    throw new InputError(
      "--by",
      "It splits one file, and several were given.",
      "Give one file, or leave out --by to make each file a group.",
    );
  const { column, groups, severities, warnings } = await readGroups(
    await readInput(files[0]),
    flags.by,
    options,
  );
  return { by: column, groups, severities, warnings: [...pulled, ...warnings] };
}

async function openFiles(files: string[], options: ReadOptions): Promise<OpenedGroups> {
  const twice = files.find((file, at) => files.indexOf(file) < at);
  if (twice !== undefined) throw new InputError(twice, "It is given twice.", "Give it once.");
  const inputs: InputFile[] = [];
  for (const file of files) inputs.push(await readInput(file));
  const groups: Group[] = [];
  for (const input of inputs) groups.push(await groupOf(input, options));

  // An export ends with its latest ticket, so a quiet one would seem to end early, and busier than it is.
  const ends = groups.map(({ reading }) =>
    reading?.layout === "tickets" && reading.history.calendar && "time" in reading.history
      ? dateAt(reading.history.calendar, reading.history.time.at(-1) ?? 0)
      : null,
  );
  const until =
    ends
      .filter((end) => end !== null)
      .sort()
      .at(-1) ?? "";
  const early = [...ends.keys()].filter((at) => {
    const gap = (Date.parse(until) - Date.parse(ends[at] ?? until)) / DAY;
    return gap > 0 && gap <= LONGEST_QUIET_DAYS;
  });
  for (const at of early) groups[at] = await groupOf(inputs[at], { ...options, until });
  const names = shortNames(files);
  const message = `The latest ticket in any file is from ${until}, so ${early.map((at) => names[at]).join(", ")} ${early.length > 1 ? "are" : "is"} taken to have been quiet until then. If an export is simply older, make it again, or end them all earlier with --until.`;
  return {
    by: null,
    groups: groups.map((group, at) => ({ ...group, name: names[at] })),
    warnings: early.length > 0 ? [{ code: "groups-end-together", message }] : [],
  };
}

/** Each file's own name, where no two share one. */
function shortNames(files: string[]): string[] {
  const names = files.map((file) => (file === "-" ? "standard input" : basename(file)));
  return new Set(names).size === names.length ? names : files;
}

async function groupOf(file: InputFile, options: ReadOptions): Promise<Group> {
  const { name } = file;
  try {
    const input = isProjectFile(name) ? null : await openInput(file, options);
    if (input?.kind === "history") return { name, reading: input.reading, problem: null };
  } catch (error) {
    // A file with no faults in it is only too small. Any other error is the user's to correct.
    if (!(error instanceof InputError) || error.code !== "no-faults") throw error;
    return { name, reading: null, problem: error.problem };
  }
  throw new InputError(
    name,
    "This is a scenario or a project, and only bug histories can be ranked.",
    "Leave it out. To use its assumptions, give it with --with.",
  );
}
