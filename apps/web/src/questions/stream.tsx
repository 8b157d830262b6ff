import {
  backtestTable,
  describeStream,
  describeTrack,
  trackHeading,
} from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { DataTable } from "../components/data-table";
import { Paragraph } from "../components/prose";
import type { Shown } from "../state/shown";
import { Findings, Question } from "./question";

/** The questions of a team whose tickets name no version, and the record of its forecasts. */
export function StreamQuestions({ shown: { plan, analysis } }: { shown: Shown }): VNode {
  const { track, backtest } = analysis ?? {};
  const changes = track ? describeTrack(track) : [];
  return (
    <>
      {describeStream(plan).map(({ topic, question, answer, detail }) => (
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
