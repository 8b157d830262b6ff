import type { Analysis } from "@shipwhen/planner";
import { backtestTable, statusBacktestTables } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Card } from "../components/card";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Paragraph } from "../components/prose";
import { useAnswer } from "../components/use-answer";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { settingOf } from "../state/work";
import { Question } from "./question";

/** Why to believe the forecast: what Shipwhen would have said before, and what then happened. */
export function Record({ shown, analysis }: { shown: Shown; analysis: Analysis }): VNode | null {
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
      {isByRelease && <StatusRecord shown={shown} />}
    </Question>
  );
}

/** The same for the two forecasts behind the status. */
function StatusRecord({ shown: { work, isComplete } }: { shown: Shown }): VNode | null {
  const { value } = useAnswer(
    () => session.engines.slow.backtestStatus(settingOf(work)),
    [work.source],
    isComplete,
  );
  const tables = value ? statusBacktestTables(value) : [];
  return value && tables.length > 0 ? (
    <>
      <Paragraph kind="reply" text={value.answer} />
      {tables.map(({ title, table, note }) => (
        <Card key={title} title={title}>
          <DataTable label={title} table={table} />
          <p class="muted">{note}</p>
        </Card>
      ))}
    </>
  ) : null;
}
