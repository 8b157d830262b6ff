import { Command } from "commander";
import { version } from "../package.json";
import { backtestCommand } from "./commands/backtest";
import { compareCommand } from "./commands/compare";
import { evaluateCommand } from "./commands/evaluate";
import { examplesCommand } from "./commands/examples";
import { fitCommand } from "./commands/fit";
import { forecastCommand } from "./commands/forecast";
import { frontierCommand } from "./commands/frontier";
import { gateCommand } from "./commands/gate";
import { initCommand } from "./commands/init";
import { inspectCommand } from "./commands/inspect";
import { planCommand } from "./commands/plan";
import { pullCommand } from "./commands/pull";
import { reportCommand } from "./commands/report";
import { sensitivityCommand } from "./commands/sensitivity";
import { trackCommand } from "./commands/track";
import { webCommand } from "./commands/web";
import { knowOptions } from "./io/flags";
import { safe } from "./io/safe";
import { print, printAside } from "./io/terminal";
import { readingOptions } from "./options/reading";
import { pullAddresses } from "./pull/pull-addresses";

/** In the order of the help. */
const COMMANDS = {
  plan: planCommand,
  track: trackCommand,
  compare: compareCommand,
  evaluate: evaluateCommand,
  sensitivity: sensitivityCommand,
  frontier: frontierCommand,
  forecast: forecastCommand,
  backtest: backtestCommand,
  gate: gateCommand,
  pull: pullCommand,
  inspect: inspectCommand,
  fit: fitCommand,
  init: initCommand,
  report: reportCommand,
  web: webCommand,
  examples: examplesCommand,
};

export function createProgram(): Command {
  const program = new Command("shipwhen")
    .description(
      "When do we ship, and when do we stop testing? Answers from your own defect history.",
    )
    .version(version)
    // So that a command's own --version, a ticket filter, is not taken for the program's.
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: print,
      writeErr: printAside,
      outputError: (message, write) => write(message.split("\n").map(safe).join("\n")),
    })
    .hook("preSubcommand", (_, { options }) => knowOptions([...options, ...readingOptions]))
    .hook("preAction", (_, command) => pullAddresses(command))
    .showHelpAfterError("Add --help to see the options.")
    .addHelpText("after", "\nStart with: shipwhen plan examples/tandem.csv");
  // Where a command is named, defining the others would only slow its start.
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === process.argv[2]);
  for (const [name, define] of named.length > 0 ? named : all) define(program.command(name));
  return program;
}
