import { Command } from "commander";
import { version } from "../package.json";
import { addBacktest } from "./commands/backtest";
import { addCompare } from "./commands/compare";
import { addEvaluate } from "./commands/evaluate";
import { addExamples } from "./commands/examples";
import { addFit } from "./commands/fit";
import { addForecast } from "./commands/forecast";
import { addFrontier } from "./commands/frontier";
import { addGate } from "./commands/gate";
import { addInit } from "./commands/init";
import { addInspect } from "./commands/inspect";
import { addPlan } from "./commands/plan";
import { addPull } from "./commands/pull";
import { addReport } from "./commands/report";
import { addSensitivity } from "./commands/sensitivity";
import { addTrack } from "./commands/track";
import { addWeb } from "./commands/web";
import { knowOptions } from "./io/flags";
import { safe } from "./io/safe";
import { printAside } from "./io/standard-error";
import { print } from "./io/standard-output";
import { readingOptions } from "./options/reading";
import { pullAddresses } from "./pull/pull-addresses";

const COMMANDS = [
  addPlan,
  addTrack,
  addCompare,
  addEvaluate,
  addSensitivity,
  addFrontier,
  addForecast,
  addBacktest,
  addGate,
  addPull,
  addInspect,
  addFit,
  addInit,
  addReport,
  addWeb,
  addExamples,
];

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
    .hook("preSubcommand", (_, { options }) => knowOptions([...options, ...readingOptions()]))
    .hook("preAction", (_, command) => pullAddresses(command))
    .showHelpAfterError("Add --help to see the options.")
    .addHelpText("after", "\nStart with: shipwhen plan examples/tandem.csv");
  for (const add of COMMANDS) add(program);
  return program;
}
