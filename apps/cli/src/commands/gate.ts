import type { GateOptions } from "@shipwhen/planner";
import { describeCovariates } from "@shipwhen/planner/wording";
import { Option } from "commander";
import type { Flags } from "../options/file-command";
import { futureCovariates, futureOption, horizonOptions } from "../options/looking-ahead";
import { toShare, toWhole } from "../options/parsers";
import { closing } from "../print/reading";
import { headline, page, paragraph } from "../print/text";
import { question } from "./question";

export const gateCommand = question({
  description: "exit 0 or 1 on a criterion, for a CI pipeline",
  scope: "forecast",
  options: [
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
  ],
  ask({ study }, flags: GateOptions & Flags) {
    const { to, within, maxFaults, maxRemaining, asUsual, confidence } = flags;
    const covariates = futureCovariates(flags);
    return study.gate({ to, within, maxFaults, maxRemaining, asUsual, confidence, covariates });
  },
  forPeople: (gate, opened) =>
    page(
      headline(gate.answer, ...gate.checks.map(({ explanation }) => explanation)),
      paragraph(describeCovariates(gate).join(" ")),
      closing(opened, gate.warnings),
    ),
  isNo: ({ passed }) => !passed,
});
