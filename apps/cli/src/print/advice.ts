import { existsSync } from "node:fs";
import { type Advice, type Plan, plainFigures } from "@shipwhen/planner";
import { describeAdvice } from "@shipwhen/planner/wording";
import { flagOf, inFlags, quoted } from "../io/flags";
import { PROJECT_FILE } from "../project/project-file";
import type { Opened } from "../study/open-study";
import { paragraph } from "./text";

const LABEL_WIDTH = 19;

export function labelled({ label, text }: { label: string; text: string }): string {
  return paragraph(text, { first: label.padEnd(LABEL_WIDTH) });
}

export function findingsBlock(plan: Plan): string {
  return describeAdvice(plan)
    .map(({ label, text, remedies = [] }) =>
      labelled({ label, text: inFlags({ finding: text, remedies }) }),
    )
    .join("\n");
}

/** A command to copy, on one line. */
export function commandLine(...words: string[]): string {
  return paragraph(`shipwhen ${words.map(quoted).join(" ")}`, { first: "  ", width: Infinity });
}

/** How to give the figures that a date needs. Empty where none is missing. */
export function askForFigures(missing: Advice["missing"], { project, typed }: Opened): string {
  const flags = missing.flatMap((name) =>
    name === "version" ? [] : [`${flagOf(name)} ${plainFigures[name].example}`],
  );
  if (flags.length === 0) return "";
  // A project must be able to read its file again, and must not replace another.
  const isNewProject = !project && typed.file !== "-" && !existsSync(PROJECT_FILE);
  const words = project
    ? [typed.file ?? []].flat()
    : [typed.file ?? "", ...typed.reading, ...typed.assumptions];
  return [
    "Next, run this again with your own amounts in place of these:",
    paragraph(flags.join(" "), { first: "  " }),
    paragraph(`Or run this, which asks for them and saves them${project ? ` in ${project}` : ""}:`),
    commandLine("init", ...words, ...(isNewProject ? ["--project"] : [])),
  ].join("\n");
}

/** What to run next, under the details. */
export function nextBlock({ advice, evidence }: Plan, opened: Opened): string {
  if (!advice) return "";
  if (advice.missing.length > 0) return askForFigures(advice.missing, opened);
  const { project, typed } = opened;
  const named = typed.file === undefined ? "" : ` ${quoted(typed.file)}`;
  const released = `--released ${advice.releaseDate ?? advice.release ?? "TIME"}`;
  const later =
    advice.action === "release" && !evidence?.releases && advice.summary.status !== "blocked"
      ? `Once you have shipped, ${project ? `run shipwhen init${named}` : "add"} ${released}.`
      : advice.review && "Run this again each week, with the new bugs.";
  const changes = project && `For what changed, run shipwhen track${named}.`;
  const hints = [later, changes].filter(Boolean);
  return hints.length > 0 ? paragraph(`Next: ${hints.join(" ")}`) : "";
}
