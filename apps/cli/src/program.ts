import { Command } from "commander";
import { version } from "../package.json";
import { define as definePlan } from "./commands/plan";
import { knowOptions } from "./io/flags";
import { safe } from "./io/safe";
import { print, printAside } from "./io/terminal";
import { readingOptions } from "./options/reading";
import { pullAddresses } from "./pull/pull-addresses";

/**
 * In the order of the help. For a quick start, each is loaded only when needed. Most of what `plan`
 * needs, the others need too, and one file of it loads sooner than many.
 */
const COMMANDS = {
  plan: async () => ({ define: definePlan }),
  track: () => import("./commands/track"),
  compare: () => import("./commands/compare"),
  evaluate: () => import("./commands/evaluate"),
  sensitivity: () => import("./commands/sensitivity"),
  frontier: () => import("./commands/frontier"),
  forecast: () => import("./commands/forecast"),
  backtest: () => import("./commands/backtest"),
  gate: () => import("./commands/gate"),
  pull: () => import("./commands/pull"),
  inspect: () => import("./commands/inspect"),
  fit: () => import("./commands/fit"),
  init: () => import("./commands/init"),
  report: () => import("./commands/report"),
  web: () => import("./commands/web"),
  examples: () => import("./commands/examples"),
};

export async function runProgram(): Promise<void> {
  const program = new Command("shipwhen")
    .description(
      "When do we ship, and when do we stop testing? Answers from your own defect history.",
    )
    .version(version)
    // So that a command's own --version, a ticket filter, is not taken for the program's.
    .enablePositionalOptions()
    .exitOverride()
    // Every command has options, so the list of commands need not say so.
    .configureHelp({
      subcommandTerm: (each) => `${each.name()} ${each.usage().replace("[options] ", "")}`,
    })
    .configureOutput({
      writeOut: print,
      writeErr: printAside,
      outputError: (message, write) => write(message.split("\n").map(safe).join("\n")),
    })
    .hook("preSubcommand", (_, { options }) => knowOptions([...options, ...readingOptions()]))
    .hook("preAction", (_, command) => pullAddresses(command))
    .showHelpAfterError("Add --help to see the options.")
    .addHelpText("after", "\nStart with: shipwhen plan examples/tandem.csv");
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === process.argv[2]);
  for (const [name, load] of named.length > 0 ? named : all)
    (await load()).define(program.command(name));
  await program.parseAsync();
}
