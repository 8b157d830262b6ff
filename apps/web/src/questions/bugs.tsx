import type { Advice } from "@shipwhen/planner";
import { describeCustomers } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Paragraph } from "../components/prose";
import type { Shown } from "../state/shown";
import { Question } from "./question";

/** The outlook, split by severity. */
export function Bugs({ shown, advice }: { shown: Shown; advice: Advice }): VNode {
  const { plan, analysis, isFresh } = shown;
  const { question, answer, withTesters, table } = describeCustomers(plan, advice);
  return (
    <Question id="bugs" title={question}>
      <Paragraph kind="reply" text={answer} />
      {withTesters && <Paragraph text={withTesters} />}
      <div class="pair">
        {table && <DataTable label="Bugs by severity" table={table} />}
        {analysis && (
          <div aria-busy={!isFresh}>
            <ChartCard id="outlook" analysis={analysis} />
          </div>
        )}
      </div>
    </Question>
  );
}
