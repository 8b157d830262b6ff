import type { Plan, Sensitivity } from "@shipwhen/planner";
import { describeFlips, sensitivityTable } from "@shipwhen/planner/wording";
import { task } from "../io/terminal";
import { inPlaceOf } from "../print/plan";
import { closing } from "../print/reading";
import { bold, bullet, page, paragraph, section, table } from "../print/text";
import type { Opened } from "../study/open-study";
import { question } from "./question";

export const define = question({
  description: "show which assumptions move the decision",
  scope: "plan",
  hasCsv: true,
  async ask(opened) {
    const plan = await opened.study.plan({ ranges: false });
    const result = await opened.study.sensitivity(task);
    return {
      result,
      forPeople: () => printSensitivity(result, plan, opened),
      toCsv: ({ sensitivityCsv }) => sensitivityCsv(result),
      isNo: result.status !== "ok",
    };
  },
});

function printSensitivity(sensitivity: Sensitivity, plan: Plan, opened: Opened): string {
  const [top] = sensitivity.influences;
  if (!top) return inPlaceOf("to vary", plan, opened);
  const lead =
    top.swing > 0
      ? `The assumption that moves the plan most is "${top.label}".`
      : "No assumption moves the plan's times by itself.";
  return page(
    `${bold(paragraph(lead))}\n${paragraph(`The plan as it stands: ${plan.answer}`)}`,
    section(`How far the times move, in ${plan.unit ?? "time unit"}s`, [
      table(sensitivityTable(sensitivity)),
    ]),
    section("Where the advice changes", describeFlips(sensitivity).map(bullet)),
    ...closing(opened, sensitivity.warnings),
  );
}
