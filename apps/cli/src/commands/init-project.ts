import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, readJson, type Warning } from "@shipwhen/data";
import {
  type Assumptions,
  createStudy,
  type Project,
  parseProject,
  projectJsonSchema,
} from "@shipwhen/planner";
import { canAsk } from "../io/ask";
import { isFolder, isSpecial } from "../io/files";
import { readInput } from "../io/read-input";
import { toJson } from "../io/safe";
import { print } from "../io/terminal";
import { checkOutput, writeOutput } from "../io/write-output";
import type { Flags } from "../options/file-command";
import { readingOptions, valuesOf } from "../options/reading";
import { commandLine } from "../print/advice";
import { respond } from "../print/respond";
import { page, paragraph, warningSection } from "../print/text";
import { isInside, nameFor, PROJECT_FILE, type ProjectFile } from "../project/project-file";
import { inputsOf, type Opened, withStudy } from "../study/open-study";
import { askFigures, BLANK_FIGURES, FILL_IN } from "./ask-figures";

export type InitFlags = Flags & { output?: string; force?: boolean; project?: boolean };

const SCHEMA_FILE = "shipwhen.project.schema.json";

/** Writes a project from the file and the flags. Where they came from a project, it brings that up to date. */
export function initProject(file: string, flags: InitFlags): Promise<void> {
  const old = flags.projectFile;
  const output = flags.output ?? old?.path ?? PROJECT_FILE;
  const inputs = inputsOf(file, { ...flags, projectFile: undefined });
  checkTarget(output, inputs, flags);
  const releases = flags.releases && !isFolder(flags.releases) ? flags.releases : undefined;
  const fleeting = [file, releases, flags.effortFile].find(
    (path) => path && (path === "-" || isSpecial(path)),
  );
  if (fleeting)
    throw new InputError(
      fleeting,
      "A project names files that can be read again next week, and this is not one.",
      "Save it as a file, and give that file's name.",
    );

  return withStudy(file, flags, async (opened) => {
    const assumptions = await lastingAssumptions(opened, flags);
    const place = output === "-" ? PROJECT_FILE : output;
    const named = (path?: string): string | undefined => path && nameFor(place, path);
    const firstPlanned = firstDateOf(opened) ?? flags.firstPlanned;
    const read = { ...flags, firstPlanned, releases: undefined, effortFile: undefined };
    const pulled = old?.project.tracker ? undefined : await pullOf(opened);
    const contents = {
      format: "shipwhen-project",
      version: 1,
      source: named(file),
      releases: named(flags.releases),
      effortFile: named(flags.effortFile),
      tracker: old?.project.tracker ?? pulled?.tracker,
      titles: flags.titles ?? old?.project.titles ?? pulled?.titles,
      read: valuesOf(readingOptions, read),
      assumptions,
      testers: flags.testers,
      seed: flags.seed,
    };
    const project = parseProject(contents, file);
    if (output === "-") return print(toJson(contents));

    const schema = join(dirname(output), SCHEMA_FILE);
    writeOutput(schema, `${toJson(await projectJsonSchema())}\n`, inputs);
    writeOutput(output, `${toJson({ $schema: `./${SCHEMA_FILE}`, ...contents })}\n`, inputs);
    const warnings = [...(opened.reading?.warnings ?? []), ...cautions({ path: output, project })];
    const forPeople = page(
      paragraph(`Wrote ${output} and ${schema}.`),
      warningSection(warnings),
      ...next(output, project, opened),
    );
    respond(flags, { warnings, files: [output, schema] }, forPeople);
  });
}

function checkTarget(output: string, inputs: string[], { projectFile, force }: InitFlags): void {
  if (output === "-") return;
  checkOutput(output, inputs);
  if (basename(output) === SCHEMA_FILE)
    throw new InputError(output, "That name is the schema's.", "Choose another with -o.");
  if (!existsSync(output) || force) return;
  if (!projectFile || resolve(projectFile.path) !== resolve(output))
    throw new InputError(
      output,
      "It already exists.",
      "Replace it with --force. To change some of it, run shipwhen init with no FILE and only the flags that differ.",
    );
  if (
    /^\s*\/[/*]|[\s,{[]\/[/*]/.test(readFileSync(output, "utf8").replace(/"(\\.|[^"\\])*"/g, '""'))
  )
    throw new InputError(output, "Its comments would be lost.", "Edit it by hand, or add --force.");
}

/** Only what the user gave, with each figure's unit and year spelt out, and a blank for each that is missing. */
async function lastingAssumptions(opened: Opened, flags: InitFlags): Promise<object> {
  const { reading } = opened;
  const tidied = ({ $schema: _, version: __, ...rest }: Assumptions): Assumptions => rest;
  if (!reading) return tidied(opened.overlay);
  const assumptions = !flags.json && canAsk() ? await askFigures(opened) : opened.assumptions;
  const { figures } = (await createStudy({ history: reading.history, assumptions })).template();
  const { figures: _, ...rest } = tidied(assumptions);
  return { figures: { ...BLANK_FIGURES, ...figures }, ...rest };
}

/** An unreleased version's date is recorded, so that a later one in the table shows as a slip. */
function firstDateOf({ reading }: Opened): string | undefined {
  const { releases, tally } = reading && "time" in reading.history ? reading.history : {};
  if (!releases?.current || !tally) return undefined;
  const { version, date, firstPlanned } = releases.current;
  return firstPlanned || date > tally.end ? `${version}=${firstPlanned ?? date}` : undefined;
}

/** Where the source is a file that pull saved, how to pull it again. */
async function pullOf({
  file,
  reading,
}: Opened): Promise<Pick<Project, "tracker" | "titles"> | undefined> {
  if (reading?.format !== "json") return undefined;
  const input = await readInput(file);
  if (!Buffer.from(input.content).includes("shipwhen-pull")) return undefined;
  const { format, url, tracker, holds } = Object(await readJson(input));
  if (format !== "shipwhen-pull" || !url) return undefined;
  return { tracker: { url, name: tracker }, titles: [holds].flat().includes("title") || undefined };
}

function cautions(file: ProjectFile): Warning[] {
  const { source, releases, effortFile, read } = file.project;
  const outside = [source, releases, effortFile].filter(
    (name) => name && name !== "." && !isInside(file, name),
  );
  return [
    read?.until !== undefined && {
      code: "project-frozen",
      message: `The project ends the data at ${read.until}, so later runs will not see newer bugs. Delete "until" from it to go on.`,
    },
    outside.length > 0 && {
      code: "outside-project",
      message: `shipwhen pull and shipwhen web will not use what is hidden or outside the project's folder: ${outside.join(", ")}.`,
    },
  ].filter((warning) => warning !== false);
}

function next(output: string, { tracker, assumptions }: Project, { reading }: Opened): string[] {
  const { testingCost, lateCost, escapeCost } = assumptions?.figures ?? {};
  const isBlank =
    reading && !assumptions?.costs && [testingCost, lateCost, escapeCost].includes(undefined);
  const named = output === PROJECT_FILE ? [] : [output];
  return [
    paragraph(isBlank ? FILL_IN : "Each week, run:"),
    [...(tracker ? ["pull"] : []), "plan", ...(reading ? ["track"] : [])]
      .map((name) => commandLine(name, ...named))
      .join("\n"),
  ];
}
