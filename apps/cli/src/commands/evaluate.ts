import type { Evaluation, Plan } from "@shipwhen/planner";
import { evaluationTable } from "@shipwhen/planner/wording";
import { Option } from "commander";
import { closing } from "../print/reading";
import { bold, page, paragraph, table } from "../print/text";
import type { Opened } from "../study/open-study";
import { question } from "./question";

export const define = question<{ release?: string; stop?: string }>({
  description: "see what a release and stop time of your own would bring",
  scope: "plan",
  options: () => [
    new Option("--release <time>", "when to release"),
    new Option("--stop <time>", "when to stop testing (default: at release)"),
  ],
  async ask(opened, { release, stop }) {
    const plan = await opened.study.plan({ ranges: false });
    const result = opened.study.evaluate({ release, stopTesting: stop });
    return { result, forPeople: () => printEvaluation(result, plan, opened) };
  },
});

function printEvaluation(evaluation: Evaluation, plan: Plan, opened: Opened): string {
  const isCosted = evaluation.missing.length === 0;
  return page(
    bold(paragraph(evaluation.answer)),
    isCosted && table(evaluationTable(evaluation, plan)),
    ...closing(opened, evaluation.warnings),
  );
}
