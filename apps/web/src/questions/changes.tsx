import {
  backlogTable,
  describeTrack,
  describeTrackTable,
  trackHeading,
  trackTable,
} from "@shipwhen/planner/wording";
import { chartOf } from "@shipwhen/report";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Paragraph } from "../components/prose";
import { useAnswer } from "../components/use-answer";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { settingOf } from "../state/work";
import { Findings, Question } from "./question";

const BACKLOG_ROWS = 8;

/** How the advice moved as the data came in. */
export function Changes({ shown }: { shown: Shown }): VNode {
  const { plan, analysis, work, isComplete } = shown;
  const [isLonger, setLonger] = useState(false);
  const longer = useAnswer(
    () => session.engines.slow.track(settingOf(work)),
    [work],
    isLonger && isComplete,
  );
  const track = (longer.isBusy ? undefined : longer.value) ?? analysis?.track;
  const tracked = useMemo(
    () => analysis && { ...analysis, track: track ?? null },
    [analysis, track],
  );
  const backlog = plan.evidence?.backlog;
  const title = track ? `What changed s${trackHeading(track).slice(1)}?` : undefined;
  const waiting = isComplete
    ? "This history has no earlier step to compare with."
    : "Replaying the last few weeks…";
  return (
    <Question id="changes" title={title} isBusy={!isComplete}>
      {/* It repeats the status, so that of other figures must not stand in. */}
      <Paragraph kind="reply" text={(isComplete && track?.answer) || waiting} />
      <Findings items={track ? describeTrack(track).slice(1) : []} />
      {tracked && (
        <div class="pair">
          <ChartCard
            id={chartOf("statusTrack", tracked) ? "statusTrack" : "forecastTrack"}
            analysis={tracked}
          />
          <ChartCard id="backlog" analysis={tracked} />
        </div>
      )}
      {track && (
        <details onToggle={() => setLonger(true)}>
          <summary>Look further back, step by step</summary>{" "}
          <div class="parts" aria-busy={isLonger && longer.isBusy}>
            {tracked && <ChartCard id="adviceTrack" analysis={tracked} />}
            <DataTable label="Advice at each step" table={trackTable(track)} />
            <Paragraph kind="muted" text={describeTrackTable(track).join(" ")} />
            {backlog && backlog.periods.length > 0 && (
              <DataTable
                label="Found against fixed"
                table={backlogTable(plan, backlog, BACKLOG_ROWS)}
              />
            )}
          </div>
        </details>
      )}
    </Question>
  );
}
