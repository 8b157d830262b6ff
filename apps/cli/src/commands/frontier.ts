import type { Command } from "commander";
import { task } from "../io/progress";
import { type Flags, fileCommand } from "../options/file-command";
import { printFrontier } from "../print/plan";
import { withStudy } from "../study/open-study";
import { answer, answerIsNo, csvOption } from "./answer";

export function addFrontier(program: Command): void {
  fileCommand(program, "frontier", "show what each level of reliability costs", "plan", [
    csvOption(),
  ]).action((file: string, flags: Flags) =>
    withStudy(file, flags, async (opened) => {
      const [plan, result] = [
        await opened.study.plan({ ranges: false }),
        await opened.study.frontier(task),
      ];
      await answer(
        result,
        flags,
        opened,
        () => printFrontier(result, plan, opened),
        ({ frontierCsv }) => frontierCsv(result),
      );
      if (result.points.length === 0 && !(plan.status === "ok" && !plan.recommended)) answerIsNo();
    }),
  );
}
