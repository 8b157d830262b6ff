import { describeCheapest, frontierTable } from "@shipwhen/planner/wording";
import { task } from "../io/terminal";
import { inPlaceOf } from "../print/plan";
import { closing } from "../print/reading";
import { headline, page, table } from "../print/text";
import { question } from "./question";

export const frontierCommand = question({
  description: "show what each level of reliability costs",
  scope: "plan",
  ask: ({ study }) => study.frontier(task),
  async forPeople(frontier, opened) {
    const plan = await opened.study.plan({ ...task, ranges: false, review: true });
    if (frontier.points.length === 0) return inPlaceOf("to trace a frontier for", plan, opened);
    return page(
      headline("The cheapest plan at each level of reliability.", describeCheapest(plan)),
      table(frontierTable(frontier)),
      closing(opened, frontier.warnings),
    );
  },
  toCsv: (frontier, { frontierCsv }) => frontierCsv(frontier),
  async isNo({ points }, { study }) {
    const { status, recommended } = await study.plan({ ranges: false });
    return points.length === 0 && !(status === "ok" && !recommended);
  },
});
