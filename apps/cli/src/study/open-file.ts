import { InputError, type ReadOptions } from "@shipwhen/data";
import { type Input, openInput } from "@shipwhen/planner";
import type { Option } from "commander";
import { readInput } from "../io/read-input";
import { readReleases } from "../io/read-releases";
import type { Flags } from "../options/file-command";
import { readingOptions } from "../options/reading";

const givenIn = (flags: Flags): Option[] =>
  readingOptions().filter((option) => flags[option.attributeName()] !== undefined);

/** The flags for reading, with the files that they name. */
export async function readOptionsOf(flags: Flags): Promise<ReadOptions> {
  const options: ReadOptions = Object.fromEntries(
    givenIn(flags).map((option) => [option.attributeName(), flags[option.attributeName()]]),
  );
  if (flags.effortFile !== undefined) options.effortFile = await readInput(flags.effortFile);
  if (flags.releases !== undefined) options.releases = await readReleases(flags.releases);
  return options;
}

export async function openFile(file: string, flags: Flags): Promise<Input> {
  const options = await readOptionsOf(flags);
  const input = await openInput(await readInput(file), options);
  const idle = givenIn(flags).find(({ long }) => long !== "--unit");
  if (input.kind === "assumptions" && idle)
    throw new InputError(
      file,
      `${idle.long} applies to a fault history, and this is a scenario.`,
      "Leave it out.",
    );
  if (input.kind !== "history") return input;
  input.reading.warnings.unshift(...(flags.pullWarnings ?? []));
  return input;
}
