import { InputError } from "@shipwhen/data";
import type { Command } from "commander";
import { print } from "../io/standard-output";
import { openFile, withStudy } from "../open-study";
import { type Flags, fileCommand } from "../options";
import { printFit } from "../print/fit";
import { printReading } from "../print/reading";
import { toJson } from "../print/safe";
import { answer, csvOption } from "./answer";

export function addLooking(program: Command): void {
  fileCommand(program, "inspect", "show how a file is read", "read").action(
    async (file: string, flags: Flags) => {
      const input = await openFile(file, flags);
      if (input.kind !== "history")
        throw new InputError(
          file,
          "This is a scenario or assumptions, not a fault history.",
          "Use it with shipwhen plan.",
        );
      const { history, ...account } = input.reading;
      print(
        flags.json
          ? toJson({ version: 1, ...history, ...account })
          : printReading(file, input.reading),
      );
    },
  );

  fileCommand(
    program,
    "fit",
    "fit each family, and test for growth and for a change-point",
    "fit",
    [csvOption()],
  ).action((file: string, flags: Flags) =>
    withStudy(file, flags, (opened) => {
      const fit = opened.study.fit();
      return answer(
        fit,
        flags,
        opened,
        () => printFit(fit, opened),
        ({ modelsCsv }) => modelsCsv(fit),
      );
    }),
  );
}
