import { describeCheapest, describeFlips, sensitivityTable } from "@shipwhen/planner/wording";
import { task } from "../io/terminal";
import { inPlaceOf } from "../print/plan";
import { closing } from "../print/reading";
import { bullet, headline, page, section, table } from "../print/text";
import { question } from "./question";

export const sensitivityCommand = question({
  description: "show which assumptions move the decision",
  scope: "plan",
  ask: ({ study }) => study.sensitivity(task),
  async forPeople(sensitivity, opened) {
    const plan = await opened.study.plan({ ...task, ranges: false, review: true });
    const [top] = sensitivity.influences;
    if (!top) return inPlaceOf("to vary", plan, opened);
    const lead =
      top.swing > 0
        ? `The assumption that moves the plan most is "${top.label}".`
        : "A small change in any one assumption leaves the plan's times as they are.";
    return page(
      headline(lead, describeCheapest(plan)),
      section(`How far the cheapest plan's times move, in ${plan.unit ?? "time unit"}s`, [
        table(sensitivityTable(sensitivity)),
      ]),
      section("Where the advice changes", describeFlips(sensitivity).map(bullet)),
      closing(opened, sensitivity.warnings),
    );
  },
  toCsv: (sensitivity, { sensitivityCsv }) => sensitivityCsv(sensitivity),
  isNo: ({ status }) => status !== "ok",
});
