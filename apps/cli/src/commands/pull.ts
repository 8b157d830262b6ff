import { trackerList } from "@shipwhen/pull";
import type { Command } from "commander";
import { CHOICES, pullingOptions } from "../options/pulling";
import { readingOptions } from "../options/reading";
import type { PullFlags } from "../pull/run-pull";

const help = (): string => `
A private project needs a token, in an environment variable:
${trackerList.map(({ title, signIn }) => `  ${title.padEnd(14)}${signIn}`).join("\n")}

Example: shipwhen pull https://github.com/OWNER/REPOSITORY -o tickets.json
After "shipwhen init tickets.json --project", it needs no address or file.`;

export function addPull(program: Command): void {
  const command = program
    .command("pull")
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
    .addHelpText("after", help)
    .action(async (url: string | undefined, flags: PullFlags) => {
      const { runPull } = await import("../pull/run-pull");
      await runPull(url, flags);
    });
  if (!process.argv.includes("pull")) return;
  const choices = readingOptions().filter((option) =>
    CHOICES.some((name) => name === option.attributeName()),
  );
  for (const option of [...pullingOptions(), ...choices]) command.addOption(option);
}
