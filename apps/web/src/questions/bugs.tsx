import type { Advice, Plan } from "@shipwhen/planner";
import { describeAdvice, describeCustomers } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { DataTable } from "../components/data-table";
import { Findings, Question, Reply } from "./question";

/** The second question: the outlook, split by severity. */
export function Bugs({ plan, advice }: { plan: Plan; advice: Advice }): VNode {
  const { question, answer, withTesters, table } = describeCustomers(plan, advice);
  const others = withTesters && { label: "With the testers' finds", text: withTesters };
  const inAll = describeAdvice(plan).find(({ topic }) => topic === "escapes");

  return (
    <Question id="bugs" title={question}>
      <Reply text={answer} />
      <div class="pair">
        <div class="part">
          <Findings
            items={[others, inAll && { label: "Over its time in use", text: inAll.text }].filter(
              (item) => !!item,
            )}
          />
          <p class="muted">
            The numbers in brackets are a 90% range: the truth should lie inside 9 times in 10.
          </p>
        </div>
        {table && <DataTable label="Faults by severity" table={table} />}
      </div>
    </Question>
  );
}
