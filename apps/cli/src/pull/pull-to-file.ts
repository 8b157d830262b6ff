import { accessSync, constants, existsSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { createWarning, InputError } from "@shipwhen/data";
import { type PullFile, type PullResult, pullProject } from "@shipwhen/pull";
import { attempt } from "../io/files";
import { readInput } from "../io/read-input";
import { toJson } from "../io/safe";
import { checkOutput, writeOutput } from "../io/write-output";
import { choiceOptions, pullingOptions } from "../options/pulling";
import { valuesOf } from "../options/reading";
import { keptPart, partOf } from "./kept-part";
import { onInterrupt } from "./on-interrupt";
import { openNetwork } from "./open-network";
import { showNotice, showProgress } from "./show-progress";

/** Makes a file hold the whole of a project as it is now. Of `flags`, those for pulling are used. */
export async function pullToFile(
  { url, output, isTyped }: { url: string; output: string; isTyped: boolean },
  flags: Record<string, unknown>,
): Promise<PullResult> {
  checkWritable(output);
  const previous = existsSync(output) ? await readInput(output) : undefined;
  const part = keptPart(output);
  const network = await openNetwork(process.env);
  const options = {
    ...valuesOf([...pullingOptions(), ...choiceOptions()], flags),
    url,
    previous,
    part,
    trustAddress: isTyped,
    variables: process.env,
    fetch: network.fetch,
    onProgress: showProgress(),
    onNotice: showNotice,
  };
  function tellStopped(): void {
    const kept =
      whatIsKept(output, flags) ?? "Nothing was saved or lost. Pull again when you like.";
    showNotice(createWarning("pull-stopped", `The pull was stopped. ${kept}`));
  }
  try {
    const result = await onInterrupt(tellStopped, () => pullProject(options));
    writeOutput(output, serialise(result.file), []);
    rmSync(partOf(output), { force: true });
    return result;
  } catch (error) {
    if (!(error instanceof InputError) || error.place === output || error.about) throw error;
    const kept = whatIsKept(output, flags);
    if (!kept) throw error;
    const advice = [error.advice, kept, ...error.remedies];
    throw Object.assign(new InputError(error.place, error.problem, advice, error.code), {
      cause: error,
    });
  } finally {
    await network.close();
  }
}

/** How an unfinished pull will go on, or null where it has kept nothing. */
function whatIsKept(output: string, { full }: Record<string, unknown>): string | null {
  if (!existsSync(partOf(output))) return null;
  const next = full ? "the next pull without --full" : "the next pull";
  return `The tickets so far are kept in ${partOf(output)}, and ${next} will resume from there.`;
}

/** So that a long pull does not fail at its very end. */
function checkWritable(output: string): void {
  if (output === "-" || output === "")
    throw new InputError(
      { option: "output" },
      "A pull is saved in a file, so that the next one can bring it up to date.",
      "Give a file's name, such as tickets.json.",
    );
  checkOutput(output, []);
  attempt(output, "written", () => accessSync(dirname(output), constants.W_OK));
}

/** One release or ticket to a line, so that a version control system shows what changed. */
function serialise(file: PullFile): string {
  const oneLine = (value: unknown): string => toJson(value).replace(/\n */g, "");
  const fields = Object.entries(file).map(([name, value]) =>
    Array.isArray(value) && typeof value[0] === "object"
      ? `  "${name}": [\n${value.map((item) => `    ${oneLine(item)}`).join(",\n")}\n  ]`
      : `  "${name}": ${oneLine(value)}`,
  );
  return `{\n${fields.join(",\n")}\n}\n`;
}
