import { createWarning, InputError, type Reading, type ReadOptions } from "@shipwhen/data";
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
  if (typeof flags.effortFile === "string") options.effortFile = await readInput(flags.effortFile);
  if (typeof flags.releases === "string") options.releases = await readReleases(flags.releases);
  return options;
}

/** Where the tickets mix several versions that have dates: the next to be released, or else the latest. */
function releaseToPlan({
  history,
  warnings,
  available,
}: Reading): { name: string; which: string } | undefined {
  const end = "time" in history && history.tally?.end;
  if (!end || !warnings.some(({ code }) => code === "many-versions")) return undefined;
  const dated = available.versions?.filter(({ date }) => date !== null) ?? [];
  const next = dated.find(({ date }) => (date ?? "") > end);
  const { name } = next ?? dated.at(-1) ?? {};
  return name === undefined ? undefined : { name, which: next ? "next" : "latest" };
}

export async function openFile(file: string, flags: Flags): Promise<Input> {
  const options = await readOptionsOf(flags);
  const content = await readInput(file);
  let input = await openInput(content, options);
  const release =
    flags.scope === "plan" && input.kind === "history" && releaseToPlan(input.reading);
  if (release) input = await openInput(content, { ...options, version: [release.name] });
  const idle = givenIn(flags).find(({ long }) => long !== "--unit");
  if (input.kind === "assumptions" && idle)
    throw new InputError(
      file,
      `${idle.long} applies to a fault history, and this is a scenario.`,
      "Leave it out.",
    );
  if (input.kind !== "history") return input;
  input.reading.warnings.unshift(...(flags.pullWarnings ?? []));
  if (release)
    input.reading.warnings.push(
      createWarning(
        "version-assumed",
        `No version was named, so this is about "${release.name}", the ${release.which} release.`,
        [{ aim: "choose another", option: "version" }],
      ),
    );
  return input;
}
