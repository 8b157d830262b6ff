import type { GateOptions } from "@shipwhen/planner";
import { describeCovariates } from "@shipwhen/planner/wording";
import { Option } from "commander";
import { task } from "../io/terminal";
import type { Flags } from "../options/file-command";
import { futureCovariates, futureOption, horizonOptions } from "../options/looking-ahead";
import { toShare, toWhole } from "../options/parsers";
import { closing } from "../print/reading";
import { headline, page, paragraph } from "../print/text";
import { question } from "./question";

export const gateCommand = question({
  description: "exit 0 or 1 on a criterion, for a CI pipeline",
  scope: "plan",
  options: [
    new Option("--on-track", "fail where the release is at risk or blocked"),
    new Option(
      "--max-faults <count>",
      "the most new bugs allowed, with --within or --to",
    ).argParser(toWhole),
    ...horizonOptions(),
    new Option("--max-remaining <count>", "the most bugs that may be left").argParser(toWhole),
    new Option(
      "--as-usual",
      "fail where the latest release has more bugs than were forecast for it",
    ),
    new Option("--confidence <share>", "how sure to be (default: 0.9)").argParser(toShare),
    futureOption(),
  ],
  async ask({ study }, flags: Omit<GateOptions, "onTrack"> & Flags) {
    const { to, within, maxFaults, maxRemaining, asUsual, confidence } = flags;
    const covariates = futureCovariates(flags);
    const onTrack = flags.onTrack
      ? await study.plan({ ...task, ranges: false, review: true })
      : undefined;
    return study.gate({
      onTrack,
      to,
      within,
      maxFaults,
      maxRemaining,
      asUsual,
      confidence,
      covariates,
    });
  },
  forPeople: (gate, opened) =>
    page(
      headline(gate.answer, ...gate.checks.map(({ explanation }) => explanation)),
      paragraph(describeCovariates(gate).join(" ")),
      closing(opened, gate.warnings),
    ),
  isNo: ({ passed }) => !passed,
});
