import { InputError, type ReadOptions } from "@shipwhen/data";
import { type Input, openInput } from "@shipwhen/planner";
import { flagOf } from "../io/flags";
import { readInput } from "../io/read-input";
import { readReleases } from "../io/read-releases";
import type { Flags } from "../options/file-command";
import { readingOptions, valuesOf } from "../options/reading";

/** The flags for reading, with the files that they name. */
export async function readOptionsOf(flags: Flags): Promise<ReadOptions> {
  const options: ReadOptions = valuesOf(readingOptions, flags);
  if (flags.effortFile !== undefined) options.effortFile = await readInput(flags.effortFile);
  if (flags.releases !== undefined) options.releases = await readReleases(flags.releases);
  return options;
}

export async function openFile(file: string, flags: Flags): Promise<Input> {
  const options = await readOptionsOf(flags);
  const input = await openInput(await readInput(file), options);
  const idle = Object.keys(options).find((name) => name !== "unit");
  if (input.kind === "assumptions" && idle)
    throw new InputError(
      file,
      `${flagOf(idle)} applies to a bug history, and this is a scenario.`,
      "Leave it out.",
    );
  if (input.kind !== "history") return input;
  input.reading.warnings.unshift(...(flags.pullWarnings ?? []));
  return input;
}
