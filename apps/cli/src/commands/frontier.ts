import type { Frontier, Plan } from "@shipwhen/planner";
import { frontierTable } from "@shipwhen/planner/wording";
import { task } from "../io/terminal";
import { inPlaceOf } from "../print/plan";
import { closing } from "../print/reading";
import { bold, page, paragraph, table } from "../print/text";
import type { Opened } from "../study/open-study";
import { question } from "./question";

export const define = question({
  description: "show what each level of reliability costs",
  scope: "plan",
  hasCsv: true,
  async ask(opened) {
    const plan = await opened.study.plan({ ranges: false });
    const result = await opened.study.frontier(task);
    return {
      result,
      forPeople: () => printFrontier(result, plan, opened),
      toCsv: ({ frontierCsv }) => frontierCsv(result),
      isNo: result.points.length === 0 && !(plan.status === "ok" && !plan.recommended),
    };
  },
});

function printFrontier(frontier: Frontier, plan: Plan, opened: Opened): string {
  if (frontier.points.length === 0) return inPlaceOf("to trace a frontier for", plan, opened);
  return page(
    `${bold("The cheapest plan at each level of reliability.")}\n${paragraph(`The plan as it stands: ${plan.answer}`)}`,
    table(frontierTable(frontier)),
    ...closing(opened, frontier.warnings),
  );
}
