import { Command } from "commander";
import { version } from "../package.json";
import { addForecasting } from "./commands/forecasting";
import { addInit } from "./commands/init";
import { addLooking } from "./commands/looking";
import { addPlanning } from "./commands/planning";
import { addSharing } from "./commands/sharing";
import { safe } from "./print/safe";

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
      outputError: (message, write) => write(message.split("\n").map(safe).join("\n")),
    })
    .showHelpAfterError("Add --help to see the options.")
    .addHelpText("after", "\nStart with: shipwhen plan examples/tandem.csv");
  for (const add of [addPlanning, addForecasting, addLooking, addInit, addSharing]) add(program);
  return program;
}
