import { existsSync } from "node:fs";
import { counted } from "@shipwhen/data";
import type { PullResult } from "@shipwhen/pull";
import { quoted } from "../io/flags";
import { toJson } from "../io/safe";
import { print } from "../io/standard-output";
import { page, paragraph, warningSection } from "../print/text";
import { PROJECT_FILE } from "../project/load-project";
import { pullTarget } from "./pull-target";
import { pullToFile } from "./pull-to-file";

export interface PullFlags {
  output?: string;
  tracker?: string;
  json?: boolean;
}

/**
 * Pulls a project into a file, and says what changed. Where the address comes from a project file, a
 * token goes only to a public service, or to a host that the user's own variables name.
 */
export async function runPull(given: string | undefined, flags: PullFlags): Promise<void> {
  const target = await pullTarget(given, flags);
  const { output, tracker, read, projectFile } = target;
  const isUpdate = existsSync(output);
  const result = await pullToFile(target, { ...read, ...flags, tracker });
  print(
    flags.json
      ? toJson(summarise(result, output))
      : describe(result, output, isUpdate, projectFile),
  );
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
  const since = file.choices?.fetchSince ? ` created since ${file.choices.fetchSince}` : "";
  const saved = `Saved ${counted(file.tickets.length, "ticket")}${since} and ${counted(file.releases.length, "release date")} from ${file.url} in ${output}.`;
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
