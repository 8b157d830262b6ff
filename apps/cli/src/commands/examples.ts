import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@shipwhen/data";
import type { Command } from "commander";
import { bundled, fileError } from "../io/read-input";
import { writeOutput } from "../io/write-output";
import type { Flags } from "../options/file-command";
import { announceFiles } from "./answer";

export function define(command: Command): void {
  command
    .description("copy the example files into a folder")
    .argument("[folder]", "where to put them", "examples")
    .option("--json", "print one JSON object")
    .action((folder: string, flags: Flags) => {
      const names = readdirSync(bundled("examples"));
      const taken = names.map((name) => join(folder, name)).find((path) => existsSync(path));
      if (taken) throw new InputError(taken, "It already exists.", "Give another folder.");
      try {
        mkdirSync(folder, { recursive: true });
      } catch (error) {
        throw fileError(folder, error, "written");
      }
      for (const name of names)
        writeOutput(join(folder, name), readFileSync(bundled(`examples/${name}`)), []);
      announceFiles(
        names.map((name) => join(folder, name)),
        flags,
      );
    });
}
