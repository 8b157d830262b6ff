import type { Warning } from "@shipwhen/data";
import { type Command, Option } from "commander";
import { applyProject } from "../project/apply-project";
import { PROJECT_FILE, type ProjectFile } from "../project/project-file";
import { assumptionFlags, type Scope } from "./assumptions";
import { figureOptions } from "./figures";
import { list, toWhole } from "./parsers";
import { pullingOptions } from "./pulling";
import { readingOptions } from "./reading";
import { addShortHelp } from "./short-help";

const SCOPES: Scope[] = ["fit", "forecast", "plan"];

const [FIGURES, ASSUMPTIONS, READING] = ["Your figures:", "Assumptions:", "Reading the file:"];
const PULLING = "With a tracker's address for the file:";

/** The figures that matter to a command that plans nothing. */
const OTHER_FIGURES: Record<string, string[] | undefined> = {
  forecast: ["figures.usersShare"],
};

/** A command that takes a history, a scenario or a project, with the assumptions that matter to it. */
export function fileCommand(
  command: Command,
  description: string,
  scope: Scope | "read" | "backtest",
  own: Option[] = [],
): Command {
  command
    .description(description)
    .argument(
      "[file]",
      `a bug history, scenario, project or tracker's address, or - for standard input (default: ${PROJECT_FILE})`,
    );
  // The list of commands needs no options, and building them all would slow it.
  if (!process.argv.includes(command.name())) return command;
  const add = (group: string, options: Option[]): void => {
    for (const option of options) command.addOption(option.helpGroup(group));
  };
  const seed = new Option("--seed <number>", "the seed for random draws (default: 1)").argParser(
    toWhole,
  );
  add("Options:", [
    ...own,
    new Option("--json", "print one JSON object"),
    ...(scope === "read" ? [] : [seed]),
  ]);
  const figures = figureOptions()
    .filter(
      ({ path }) =>
        scope === "plan" || scope === "backtest" || OTHER_FIGURES[command.name()]?.includes(path),
    )
    .map(({ option }) => option);
  add(FIGURES, figures);
  command.setOptionValue("scope", scope);
  if (scope !== "read" && scope !== "backtest") {
    add(ASSUMPTIONS, [
      new Option("--with <file>", "a file of assumptions, as shipwhen init writes"),
      list("--set <field=value>", "any field of a scenario, such as costs.postTestingFix=900"),
      ...assumptionFlags()
        .filter((flag) => SCOPES.indexOf(flag.scope) <= SCOPES.indexOf(scope))
        .map(({ option }) => option),
    ]);
  }
  add(READING, readingOptions);
  add(PULLING, pullingOptions());
  addShortHelp(command, [...own, ...figures]);
  return command.hook("preAction", () => {
    command.setOptionValue("typed", {
      file: command.getOptionValue("address") ?? command.processedArgs[0],
      reading: typedFlags(command, READING, PULLING).filter((word) => word !== "--full"),
      assumptions: typedFlags(command, FIGURES, ASSUMPTIONS),
    });
    // A gate takes the flags of a plan, but makes one only for its status.
    if (command.name() === "gate" && !command.opts().onTrack)
      command.setOptionValue("scope", "gate");
    return applyProject(command);
  });
}

/** The words that the user typed, for a hint to repeat. */
export interface Typed {
  file: string | undefined;
  reading: string[];
  assumptions: string[];
}

/** The value of each flag, and what was learnt while the file was being found. */
export type Flags = Record<string, unknown> & {
  json?: boolean;
  seed?: number;
  with?: string;
  releases?: string;
  effortFile?: string;
  typed: Typed;
  projectFile?: ProjectFile;
  pullWarnings?: Warning[];
};

/** The flags of these groups of help that the user typed, as words that would give them again. */
function typedFlags(command: Command, ...groups: string[]): string[] {
  return command.options
    .filter((option) => groups.includes(option.helpGroupHeading ?? ""))
    .filter((option) => command.getOptionValueSource(option.attributeName()) === "cli")
    .flatMap((option) =>
      [command.getOptionValue(option.attributeName())]
        .flat()
        .flatMap((value) => [option.long ?? "", ...(value === true ? [] : [String(value)])]),
    );
}
