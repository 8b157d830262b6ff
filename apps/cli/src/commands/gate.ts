import type { Gate, GateOptions } from "@shipwhen/planner";
import { describeCovariates } from "@shipwhen/planner/wording";
import { Option } from "commander";
import { futureCovariates, futureOption } from "../options/covariates";
import { horizonOptions } from "../options/horizon";
import { toShare, toWhole } from "../options/parsers";
import { closing } from "../print/reading";
import { bold, page, paragraph } from "../print/text";
import type { Opened } from "../study/open-study";
import { question } from "./question";

export const define = question<GateOptions>({
  description: "exit 0 or 1 on a criterion, for a CI pipeline",
  scope: "forecast",
  options: () => [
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
  ask(opened, flags) {
    const { to, within, maxFaults, maxRemaining, asUsual, confidence } = flags;
    const result = opened.study.gate({
      to,
      within,
      maxFaults,
      maxRemaining,
      asUsual,
      confidence,
      covariates: futureCovariates(flags),
    });
    return { result, forPeople: () => printGate(result, opened), isNo: !result.passed };
  },
});

function printGate(gate: Gate, opened: Opened): string {
  return page(
    [
      bold(paragraph(gate.answer)),
      ...gate.checks.map(({ explanation }) => paragraph(explanation)),
    ].join("\n"),
    paragraph(describeCovariates(gate).join(" ")),
    ...closing(opened, gate.warnings),
  );
}
