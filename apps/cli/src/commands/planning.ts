import { type Command, Option } from "commander";
import { task } from "../io/progress";
import { withStudy } from "../open-study";
import { type Flags, fileCommand } from "../options";
import { printEvaluation, printFrontier, printPlan, printSensitivity } from "../print/plan";
import { answer, answerIsNo, csvOption } from "./answer";

export function addPlanning(program: Command): void {
  fileCommand(program, "plan", "say when to release and when to stop testing", "plan", [
    csvOption(),
  ]).action((file: string, flags: Flags) =>
    withStudy(file, flags, async (opened) => {
      const plan = await opened.study.plan(task);
      await answer(
        plan,
        flags,
        opened,
        () => printPlan(plan, opened),
        ({ planCsv }) => planCsv(plan),
      );
      if (plan.status !== "ok") answerIsNo();
    }),
  );

  fileCommand(
    program,
    "evaluate",
    "see what a release and stop time of your own would bring",
    "plan",
    [
      new Option("--release <time>", "when to release"),
      new Option("--stop <time>", "when to stop testing (default: at release)"),
    ],
  ).action((file: string, flags: Flags & { release?: string; stop?: string }) =>
    withStudy(file, flags, async (opened) => {
      const plan = await opened.study.plan({ ranges: false });
      const evaluation = opened.study.evaluate({ release: flags.release, stopTesting: flags.stop });
      return answer(evaluation, flags, opened, () => printEvaluation(evaluation, plan, opened));
    }),
  );

  fileCommand(program, "sensitivity", "show which assumptions move the decision", "plan", [
    csvOption(),
  ]).action((file: string, flags: Flags) =>
    withStudy(file, flags, async (opened) => {
      const [plan, result] = [
        await opened.study.plan({ ranges: false }),
        await opened.study.sensitivity(task),
      ];
      await answer(
        result,
        flags,
        opened,
        () => printSensitivity(result, plan, opened),
        ({ sensitivityCsv }) => sensitivityCsv(result),
      );
      if (result.status !== "ok") answerIsNo();
    }),
  );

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
      if (result.points.length === 0) answerIsNo();
    }),
  );
}
