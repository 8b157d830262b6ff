import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@shipwhen/data";
import type { Command } from "commander";
import { attempt, bundled } from "../io/files";
import { writeOutput } from "../io/write-output";
import { respond, wrote } from "../print/respond";

export function examplesCommand(command: Command): void {
  command
    .description("copy the example files into a folder")
    .argument("[folder]", "where to put them", "examples")
    .option("--json", "print one JSON object")
    .action((folder: string, flags: { json?: boolean }) => {
      const names = readdirSync(bundled("examples"));
      const files = names.map((name) => join(folder, name));
      const taken = files.find((path) => existsSync(path));
      if (taken) throw new InputError(taken, "It already exists.", "Give another folder.");
      attempt(folder, "written", () => mkdirSync(folder, { recursive: true }));
      for (const name of names)
        writeOutput(join(folder, name), readFileSync(bundled(`examples/${name}`)), []);
      respond(flags, { warnings: [], files }, wrote(files));
    });
}
