import type { Advice } from "@shipwhen/planner";
import { describeAdvice, describeStop } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Jump } from "../components/jump";
import { Paragraph } from "../components/prose";
import { figureId } from "../figures/figures-form";
import type { Shown } from "../state/shown";
import { Findings, Question } from "./question";

/** The end of testing, and when to look again. */
export function Stop({ shown, advice }: { shown: Shown; advice: Advice }): VNode {
  const { plan } = shown;
  const [firstMissing] = advice.missing.filter((name) => name !== "version");
  const watch = describeAdvice(plan).filter(({ topic }) => topic === "watch");
  return (
    <Question id="stop">
      <Paragraph kind="reply" text={describeStop(plan, advice)} />
      {firstMissing && (
        <p>
          Testing should stop when it costs more than the bugs that it keeps from users would.{" "}
          <Jump to={figureId(firstMissing)}>Give your figures</Jump> for a date.
        </p>
      )}
      <Findings items={watch} />
    </Question>
  );
}
