import { accessSync, constants, existsSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@shipwhen/data";
import { type PullFile, type PullResult, pullProject } from "@shipwhen/pull";
import { attempt } from "../io/files";
import { readInput } from "../io/read-input";
import { toJson } from "../io/safe";
import { checkOutput, writeOutput } from "../io/write-output";
import { choiceOptions, pullingOptions } from "../options/pulling";
import { valuesOf } from "../options/reading";
import { keptPart, partOf } from "./kept-part";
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
  try {
    const result = await pullProject({
      ...valuesOf([...pullingOptions(), ...choiceOptions()], flags),
      url,
      previous,
      part,
      trustAddress: isTyped,
      variables: process.env,
      fetch: network.fetch,
      onProgress: showProgress(),
      onNotice: showNotice,
    });
    writeOutput(output, serialise(result.file), []);
    rmSync(partOf(output), { force: true });
    return result;
  } catch (error) {
    if (!(error instanceof InputError) || error.place === output || error.about) throw error;
    if (!existsSync(partOf(output))) throw error;
    const kept = `The tickets so far are kept in ${partOf(output)}, and the next pull goes on from there.`;
    throw new InputError(
      error.place,
      error.problem,
      [error.advice, kept, ...error.remedies],
      error.code,
    );
  } finally {
    await network.close();
  }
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
