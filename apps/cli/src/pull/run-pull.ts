import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { counted, InputError } from "@shipwhen/data";
import { type PullFile, type PullResult, pullProject } from "@shipwhen/pull";
import { quoted } from "../io/flags";
import { fileError, readInput } from "../io/read-input";
import { toJson } from "../io/safe";
import { print } from "../io/standard-output";
import { checkOutput, writeOutput } from "../io/write-output";
import { page, paragraph, warningSection } from "../print/text";
import { PROJECT_FILE } from "../project/load-project";
import { openNetwork } from "./open-network";
import { pullTarget } from "./pull-target";
import { showProgress } from "./show-progress";

export interface PullFlags {
  output?: string;
  tracker?: string;
  full?: boolean;
  timeout?: number;
  json?: boolean;
}

/**
 * Pulls a project into a file, and says what changed. Where the address comes from a project file, a
 * token goes only to a public service, or to a host that the user's own variables name.
 */
export async function runPull(given: string | undefined, flags: PullFlags): Promise<void> {
  const { url, output, tracker, isTyped, projectFile } = await pullTarget(given, flags);
  const { full, timeout } = flags;
  checkWritable(output);
  const previous = existsSync(output) ? await readInput(output) : undefined;
  const network = await openNetwork(process.env);
  const result = await pullProject({
    url,
    tracker,
    full,
    timeout,
    previous,
    trustAddress: isTyped,
    variables: process.env,
    fetch: network.fetch,
    onProgress: showProgress(),
  }).finally(network.close);
  writeOutput(output, serialise(result.file), []);
  print(
    flags.json
      ? toJson(summarise(result, output))
      : describe(result, output, Boolean(previous), projectFile),
  );
}

/** So that a long pull does not fail at its very end. */
function checkWritable(output: string): void {
  if (output === "-" || output === "")
    throw new InputError(
      "--output",
      "A pull is saved in a file, so that the next one can bring it up to date.",
      "Give a file's name, such as tickets.json.",
    );
  checkOutput(output, []);
  try {
    accessSync(dirname(output), constants.W_OK);
  } catch (error) {
    throw fileError(output, error, "written");
  }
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

function summarise({ file, warnings, ...changes }: PullResult, output: string): object {
  const { tracker, url, pulledAt, tickets, releases } = file;
  const counts = { tickets: tickets.length, releases: releases.length };
  return { version: 1, warnings, file: output, tracker, url, pulledAt, ...counts, ...changes };
}

function describe(
  result: PullResult,
  output: string,
  isUpdate: boolean,
  projectFile: string | null,
): string {
  const { file, added, changed, removed, warnings } = result;
  const saved = `Saved ${counted(file.tickets.length, "ticket")} and ${counted(file.releases.length, "release date")} from ${file.url} in ${output}.`;
  const changes =
    added + changed + removed === 0
      ? "No ticket has changed since the last pull."
      : `Since the last pull: ${added} new, ${changed} changed, ${removed} deleted or moved.`;
  const next = projectFile
    ? ["plan", ...(projectFile === PROJECT_FILE ? [] : [projectFile])]
    : [isUpdate ? "plan" : "inspect", output];
  return page(
    paragraph(isUpdate ? `${saved} ${changes}` : saved),
    warningSection(warnings),
    paragraph(`Next: shipwhen ${next.map(quoted).join(" ")}`, { width: Infinity }),
  );
}
