import { InputError } from "@shipwhen/data";
import { CommanderError } from "commander";
import { adviceInFlags, flagOf } from "./io/flags";
import { clearProgress } from "./io/terminal";
import { say } from "./print/respond";
import { createProgram } from "./program";

const BAD_INPUT = 2;
const OUR_BUG = 70;

function fail(error: unknown): void {
  clearProgress();
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (error instanceof InputError) {
    const place = error.about ? flagOf(error.about) : error.place;
    // One line for each part, unwrapped, so that a script can match it.
    say(`shipwhen: ${place}: ${error.problem}`, Infinity);
    say(adviceInFlags(error), Infinity);
    process.exitCode = BAD_INPUT;
  } else {
    const cause = error instanceof Error ? error.message : String(error);
    say(
      `shipwhen: This is a bug in Shipwhen, not in your input: ${cause} Please report it with the command that you ran.`,
    );
    process.exitCode = OUR_BUG;
  }
}

// Node would exit with 1, which means "no". Its own fetch can throw where no caller can catch it.
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});

createProgram().parseAsync().catch(fail);
