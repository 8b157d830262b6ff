import { describeCard } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { Part } from "../sheet/part";
import type { Shown } from "../state/shown";
import { Question } from "./question";

/** Every sentence and ticket of the card, of which the first screen has room for the weightiest. */
export function WholeCard({ shown: { plan, analysis } }: { shown: Shown }): VNode {
  return (
    <Question id="card">
      {describeCard(plan).parts.map((part) => (
        <Part key={part.topic} part={part} plan={plan} />
      ))}
      {analysis && <ChartCard id="open-bugs" analysis={analysis} />}
      <p class="muted">
        The numbers in brackets are a 90% range: the truth should lie inside 9 times in 10.
      </p>
    </Question>
  );
}
