import { existsSync } from "node:fs";
import { InputError } from "@shipwhen/data";
import type { Command } from "commander";
import { isProjectFile, loadProject, PROJECT_FILE, pathIn, projectHere } from "./project-file";

/**
 * Where a command has no FILE, or its FILE is a project, gives it the project's source and every
 * reading flag that was not typed. The project itself is left in the flag `projectFile`.
 */
export async function applyProject(command: Command): Promise<void> {
  const [given] = command.processedArgs as (string | undefined)[];
  if (given !== undefined && !isProjectFile(given)) return;
  const file = given === undefined ? await projectHere() : await loadProject(given);
  if (!file)
    throw new InputError(
      command.name(),
      `No file was given, and this folder has no ${PROJECT_FILE}.`,
      command.name() === "init"
        ? "Name your history of bugs or your tracker's export, as in: shipwhen init bugs.csv --project"
        : `Name a file, as in "shipwhen ${command.name()} examples/tandem.csv", or save yours once with "shipwhen init FILE --project".`,
    );
  const { source, releases, effortFile, read, seed, testers, tracker } = file.project;
  if (tracker && !existsSync(pathIn(file, source)))
    throw new InputError(
      pathIn(file, source),
      `It is the source in ${file.path}, and has not been fetched yet.`,
      `Run this first: shipwhen pull${given === undefined ? "" : ` ${given}`}`,
    );
  const saved = {
    ...read,
    releases: releases && pathIn(file, releases),
    effortFile: effortFile && pathIn(file, effortFile),
    seed,
    testers,
  };
  for (const [name, value] of Object.entries(saved)) {
    if (value !== undefined && command.getOptionValue(name) === undefined)
      command.setOptionValueWithSource(name, value, "config");
  }
  command.setOptionValue("projectFile", file);
  command.processedArgs[0] = pathIn(file, source);
}
