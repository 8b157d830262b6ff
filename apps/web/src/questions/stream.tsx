import {
  backtestTable,
  describeAdvice,
  describeStream,
  describeTrack,
  trackHeading,
} from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Paragraph } from "../components/prose";
import type { Shown } from "../state/shown";
import { Findings, Question } from "./question";
import { Headline, PlanWarnings } from "./verdict";

/** The answer that matters most today to a team whose tickets name no version. */
export function StreamVerdict({ shown }: { shown: Shown }): VNode {
  const { plan, analysis } = shown;
  const [first] = describeStream(plan);
  return (
    <Question id={first.topic} title={first.question} isFirst>
      <Headline plan={plan} />
      <div class="lead-chart" aria-busy={!shown.isFresh}>
        {analysis && <ChartCard id="outlook" analysis={analysis} />}
      </div>
      <Findings items={describeAdvice(plan).filter(({ topic }) => topic === "figures")} />
      <PlanWarnings plan={plan} />
    </Question>
  );
}

/** The rest of that team's questions, and the record of its forecasts. */
export function StreamQuestions({ shown: { plan, analysis } }: { shown: Shown }): VNode {
  const { track, backtest } = analysis ?? {};
  const changes = track ? describeTrack(track) : [];
  return (
    <>
      {describeStream(plan)
        .slice(1)
        .map(({ topic, question, answer, detail }) => (
          <Question key={topic} id={topic} title={question}>
            <Paragraph kind="reply" text={answer} />
            {detail && <Paragraph text={detail} />}
          </Question>
        ))}
      {track && changes.length > 0 && (
        <Question id="changes" title={trackHeading(track)}>
          <Findings items={changes} />
        </Question>
      )}
      {backtest?.status === "ok" && (
        <Question id="record" title="How far can we trust this?">
          <Paragraph kind="reply" text={backtest.answer} />
          <DataTable label="Earlier forecasts" table={backtestTable(backtest)} />
        </Question>
      )}
    </>
  );
}
