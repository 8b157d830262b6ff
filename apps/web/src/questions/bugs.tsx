import type { Advice } from "@shipwhen/planner";
import { describeCustomers } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Paragraph } from "../components/prose";
import type { Shown } from "../state/shown";
import { Question } from "./question";
import { leadChartOf } from "./verdict";

/** The second question: the outlook, split by severity. */
export function Bugs({ shown, advice }: { shown: Shown; advice: Advice }): VNode {
  const { plan, analysis, isFresh } = shown;
  const { question, answer, withTesters, table } = describeCustomers(plan, advice);
  return (
    <Question id="bugs" title={question}>
      <Paragraph kind="reply" text={answer} />
      <p>
        {withTesters}{" "}
        <span class="muted">
          The numbers in brackets are a 90% range: the truth should lie inside 9 times in 10.
        </span>
      </p>
      <div class="pair">
        {table && <DataTable label="Bugs by severity" table={table} />}
        {analysis && leadChartOf(shown) !== "outlook" && (
          <div aria-busy={!isFresh}>
            <ChartCard id="outlook" analysis={analysis} />
          </div>
        )}
      </div>
    </Question>
  );
}
