import type { Advice } from "@shipwhen/planner";
import { describeAdvice, type Finding } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { ChartCard } from "../components/chart-card";
import { Jump } from "../components/jump";
import { figureId } from "../figures/figures-form";
import type { Shown } from "../state/shown";
import { Call, Findings, Question } from "./question";

/** The other findings go with the other questions. */
const TOPICS: Finding["topic"][] = ["escapes", "promise", "cost", "backlog", "help", "figures"];

/** The figures behind the card, and what the costs alone say of the date. */
export function Basis({ shown, advice }: { shown: Shown; advice: Advice }): VNode {
  const { plan, analysis } = shown;
  const findings = describeAdvice(plan);
  const needed = findings.find(({ topic }) => topic === "needed");
  const [firstMissing] = advice.missing.filter((name) => name !== "version");
  const drawn = useMemo(() => analysis && { ...analysis, plan }, [analysis, plan]);
  return (
    <Question id="basis">
      {needed && firstMissing && (
        <Call finding={needed}>
          <Jump to={figureId(firstMissing)}>Fill them in</Jump>
        </Call>
      )}
      <Findings items={findings.filter(({ topic }) => TOPICS.includes(topic))} />
      {drawn && <ChartCard id="readiness" analysis={drawn} />}
    </Question>
  );
}
