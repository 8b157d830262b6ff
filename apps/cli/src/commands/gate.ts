import type { GateOptions } from "@shipwhen/planner";
import { type Command, Option } from "commander";
import { futureCovariates, futureOption } from "../options/covariates";
import { type Flags, fileCommand } from "../options/file-command";
import { horizonOptions } from "../options/horizon";
import { toShare, toWhole } from "../options/parsers";
import { printGate } from "../print/forecast";
import { withStudy } from "../study/open-study";
import { answer, answerIsNo } from "./answer";

export function addGate(program: Command): void {
  fileCommand(program, "gate", "exit 0 or 1 on a criterion, for a CI pipeline", "forecast", [
    new Option(
      "--max-faults <count>",
      "the most new faults allowed, with --within or --to",
    ).argParser(toWhole),
    ...horizonOptions(),
    new Option("--max-remaining <count>", "the most faults that may be left").argParser(toWhole),
    new Option(
      "--as-usual",
      "fail where the latest release has more faults than were forecast on its eve",
    ),
    new Option("--confidence <share>", "how sure to be (default: 0.9)").argParser(toShare),
    futureOption(),
  ]).action((file: string, flags: Flags & GateOptions) =>
    withStudy(file, flags, async (opened) => {
      const { to, within, maxFaults, maxRemaining, asUsual, confidence } = flags;
      const gate = opened.study.gate({
        to,
        within,
        maxFaults,
        maxRemaining,
        asUsual,
        confidence,
        covariates: futureCovariates(flags),
      });
      await answer(gate, flags, opened, () => printGate(gate, opened));
      if (!gate.passed) answerIsNo();
    }),
  );
}
