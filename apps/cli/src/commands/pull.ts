import { existsSync } from "node:fs";
import { counted } from "@shipwhen/data";
import { type PullResult, trackerList } from "@shipwhen/pull";
import type { Command } from "commander";
import { quoted } from "../io/flags";
import { choiceOptions, pullingOptions } from "../options/pulling";
import { respond } from "../print/respond";
import { page, paragraph, warningSection } from "../print/text";
import { PROJECT_FILE } from "../project/project-file";
import { pullTarget } from "../pull/pull-target";

const HELP = `
A private project needs a token, in an environment variable:
${trackerList.map(({ title, signIn }) => `  ${title.padEnd(14)}${signIn}`).join("\n")}

Example: shipwhen pull https://github.com/OWNER/REPOSITORY -o tickets.json
After "shipwhen init tickets.json --project", it needs no address or file.`;

export function pullCommand(command: Command): void {
  command
    .description("fetch tickets and release dates from a tracker")
    .argument(
      "[url]",
      "the project's address, as your browser shows it, or a project file (default: shipwhen.json)",
    )
    .option(
      "-o, --output <file>",
      "the file to save, or to bring up to date (default: the project's source)",
    )
    .option("--json", "print one JSON object")
    .addHelpText("after", HELP)
    .action(runPull);
  if (!process.argv.includes("pull")) return;
  for (const option of [...pullingOptions(), ...choiceOptions()]) command.addOption(option);
}

interface PullFlags {
  output?: string;
  tracker?: string;
  json?: boolean;
}

/**
 * Pulls a project into a file, and says what changed. Where the address comes from a project file, a
 * token goes only to a public service, or to a host that the user's own variables name.
 */
async function runPull(given: string | undefined, flags: PullFlags): Promise<void> {
  const target = await pullTarget(given, flags);
  const { output, tracker, saved, projectFile } = target;
  const isUpdate = existsSync(output);
  const { pullToFile } = await import("../pull/pull-to-file");
  const result = await pullToFile(target, { ...saved, ...flags, tracker });
  respond(flags, summarise(result, output), describe(result, output, isUpdate, projectFile));
}

function summarise({ file, warnings, ...changes }: PullResult, output: string): object {
  const { tracker, url, pulledAt, tickets, releases } = file;
  const counts = { tickets: tickets.length, releases: releases.length };
  return { warnings, file: output, tracker, url, pulledAt, ...counts, ...changes };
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
