import type { Analysis } from "@shipwhen/planner";
import { backtestTable } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Paragraph } from "../components/prose";
import { Question } from "./question";

/** Why to believe the forecast: what Shipwhen would have said before, and what then happened. */
export function Record({ analysis }: { analysis: Analysis }): VNode | null {
  const { backtest, timeline, plan } = analysis;
  const chart = timeline.lineUp && !plan.standings ? "lineUp" : "backtest";
  if (backtest?.status !== "ok" && chart === "backtest") return null;
  const isByRelease = Boolean(backtest?.releases.length);
  return (
    <Question id="record" title="How far can we trust this?">
      {backtest && <Paragraph kind="reply" text={backtest.answer} />}
      {backtest?.status === "ok" && (
        <div class={`part ${isByRelease ? "by-release" : "by-cut"}`}>
          <DataTable
            label={isByRelease ? "Release replay" : "Backtest"}
            table={backtestTable(backtest)}
          />
          <p class="muted">
            {isByRelease
              ? "Each row is what Shipwhen would have said on that release's day, from the bugs found by then, for the weeks that followed."
              : "Each row is what Shipwhen would have said at that time, for the stretch up to the end of the data."}{" "}
            A forecast held if the actual count lay in its range.
          </p>
        </div>
      )}
      <ChartCard id={chart} analysis={analysis} />
    </Question>
  );
}
