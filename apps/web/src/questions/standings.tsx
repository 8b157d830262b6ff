import { standingsTable } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import type { Shown } from "../state/shown";

/** The evidence beside the verdict. It needs no costs. */
export function Standings({ shown: { plan, analysis } }: { shown: Shown }): VNode | null {
  return (
    plan.standings && (
      <section class="card question standings" aria-labelledby="standings-title">
        <h2 id="standings-title">How does it compare with earlier releases?</h2>
        <DataTable label="Against earlier releases" table={standingsTable(plan.standings)} />
        <div class="lead-chart">{analysis && <ChartCard id="lineUp" analysis={analysis} />}</div>
      </section>
    )
  );
}
