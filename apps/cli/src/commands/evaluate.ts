import { evaluationTable } from "@shipwhen/planner/wording";
import { Option } from "commander";
import { closing } from "../print/reading";
import { headline, page, table } from "../print/text";
import { question } from "./question";

export const evaluateCommand = question({
  description: "see what a release and stop time of your own would bring",
  scope: "plan",
  options: [
    new Option("--release <time>", "when to release"),
    new Option("--stop <time>", "when to stop testing (default: at release)"),
  ],
  ask: ({ study }, { release, stop }: { release?: string; stop?: string }) =>
    study.evaluate({ release, stopTesting: stop }),
  async forPeople(evaluation, opened) {
    const plan = await opened.study.plan({ ranges: false });
    const isCosted = evaluation.missing.length === 0;
    return page(
      headline(evaluation.answer),
      isCosted && table(evaluationTable(evaluation, plan)),
      closing(opened, evaluation.warnings),
    );
  },
});
