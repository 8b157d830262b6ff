import { standingsTable } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import type { Shown } from "../state/shown";
import { Question } from "./question";

/** The evidence behind the comparison with the usual release. It needs no costs. */
export function Standings({ shown: { plan, analysis } }: { shown: Shown }): VNode | null {
  return (
    plan.standings && (
      <Question id="standings" title="How does it compare with earlier releases?">
        <div class="standings">
          <DataTable label="Against earlier releases" table={standingsTable(plan.standings)} />
        </div>
        {analysis && <ChartCard id="lineUp" analysis={analysis} />}
      </Question>
    )
  );
}
