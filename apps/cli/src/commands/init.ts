import { existsSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { InputError } from "@shipwhen/data";
import { type Assumptions, assumptionsJsonSchema, createStudy } from "@shipwhen/planner";
import { type Command, Option } from "commander";
import { canAsk } from "../io/ask";
import { toJson } from "../io/safe";
import { print } from "../io/terminal";
import { checkOutput, writeOutput } from "../io/write-output";
import { testersOption } from "../options/compare-options";
import { fileCommand } from "../options/file-command";
import { commandLine } from "../print/advice";
import { respond } from "../print/respond";
import { page, paragraph } from "../print/text";
import { flagOverrides, withOverrides } from "../study/flag-overrides";
import { withStudy } from "../study/open-study";
import { askFigures, BLANK_FIGURES, FILL_IN } from "./ask-figures";
import { type InitFlags, initProject } from "./init-project";

const SCHEMA_FILE = "shipwhen.schema.json";

/** With no history there is nothing to scale placeholders by, so the fields are left null. */
const BLANK = {
  version: 1,
  figures: BLANK_FIGURES,
  costs: {
    effort: null,
    delay: null,
    inHouseFix: null,
    fieldTesterFix: null,
    fieldUserFix: null,
    postTestingFix: null,
    budget: null,
  },
  lifecycle: null,
  constraints: { latestRelease: null, minReliability: null },
  preferences: { reliabilityWeight: null },
};

export function initCommand(command: Command): void {
  fileCommand(command, "ask for your figures, and save them in a file", "plan", [
    new Option("--project", "save the file's name and every flag too, in shipwhen.json"),
    testersOption(),
    new Option("-o, --output <file>", "where to write it (default: NAME.assumptions.json)"),
    new Option("--force", "replace the file if it exists"),
  ]).action((file: string, flags: InitFlags) => {
    if (flags.project || flags.projectFile) return initProject(file, flags);
    if (flags.testers !== undefined)
      throw new InputError("--testers", "Only a project keeps the team's size.", "Add --project.");
    const isNewFile =
      extname(file) === ".json" &&
      !existsSync(file) &&
      !file.startsWith("examples/") &&
      !flags.output;
    if (isNewFile)
      return save(withOverrides(BLANK as object, flagOverrides(flags)), file, "HISTORY", [], flags);
    const output =
      flags.output ??
      (file === "-" ? "assumptions.json" : `${basename(file, extname(file))}.assumptions.json`);
    return withStudy(file, flags, async (opened) => {
      const { reading, inputs } = opened;
      checkTarget(output, inputs, flags);
      const study =
        reading && !flags.json && canAsk()
          ? await createStudy({ history: reading.history, assumptions: await askFigures(opened) })
          : opened.study;
      const { version, figures, ...rest } = study.template();
      const own = reading ? { figures: { ...BLANK_FIGURES, ...figures } } : {};
      return save({ version, ...own, ...rest }, output, file, inputs, flags);
    });
  });
}

function checkTarget(output: string, inputs: string[], flags: InitFlags): void {
  if (output === "-") return;
  checkOutput(output, inputs);
  if (existsSync(output) && !flags.force)
    throw new InputError(
      output,
      "It already exists.",
      "Choose another name with -o, or replace it with --force.",
    );
  if (basename(output) === SCHEMA_FILE)
    throw new InputError(output, "That name is the schema's.", "Choose another with -o.");
}

async function save(
  assumptions: Assumptions,
  output: string,
  history: string,
  inputs: string[],
  flags: InitFlags,
): Promise<void> {
  if (output === "-") return print(toJson(assumptions));
  checkTarget(output, inputs, flags);
  const schema = join(dirname(output), SCHEMA_FILE);
  writeOutput(schema, `${toJson(await assumptionsJsonSchema())}\n`, inputs);
  writeOutput(output, `${toJson({ $schema: `./${SCHEMA_FILE}`, ...assumptions })}\n`, inputs);

  const { testingCost, lateCost, escapeCost } = assumptions.figures ?? {};
  const advice = [testingCost, lateCost, escapeCost].some((cost) => cost === null)
    ? FILL_IN
    : "Now run:";
  const forPeople = page(
    paragraph(`Wrote ${output} and ${schema}.`),
    paragraph(advice),
    commandLine("plan", history, ...flags.typed.reading, "--with", output),
  );
  respond(flags, { warnings: [], files: [output, schema] }, forPeople);
}
