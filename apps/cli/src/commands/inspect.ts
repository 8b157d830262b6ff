import { InputError } from "@shipwhen/data";
import type { Command } from "commander";
import { type Flags, fileCommand } from "../options/file-command";
import { printReading } from "../print/reading";
import { respond } from "../print/respond";
import { openFile } from "../study/open-file";

export function inspectCommand(command: Command): void {
  fileCommand(command, "show how a file is read", "read").action(
    async (file: string, flags: Flags) => {
      const input = await openFile(file, flags);
      if (input.kind !== "history")
        throw new InputError(
          file,
          "This is a scenario or assumptions, not a bug history.",
          "Use it with shipwhen plan.",
        );
      const { history, ...account } = input.reading;
      // The tally is long and meant for programs, so it goes last.
      const { tally, ...counts } = { tally: undefined, ...history };
      respond(flags, { ...counts, ...account, tally }, printReading(file, input.reading));
    },
  );
}
