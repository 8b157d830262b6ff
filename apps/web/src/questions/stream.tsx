import {
  backtestTable,
  describeStream,
  describeTrack,
  trackHeading,
  warningsBesideAdvice,
} from "@shipwhen/planner/wording";
import type { ComponentChildren, VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { DataTable } from "../components/data-table";
import { Answer } from "../components/prose";
import { Warnings } from "../remedies/remedies";
import type { Session } from "../state/session";
import type { Shown } from "../state/shown";
import { Findings, Reply } from "./question";
import { Headline } from "./verdict";

function Section(props: {
  id: string;
  title: string;
  isFirst?: boolean;
  children: ComponentChildren;
}): VNode {
  const { id, title, isFirst, children } = props;
  return (
    <section
      id={id}
      class={`card question${isFirst ? " answer" : ""}`}
      aria-labelledby={`${id}-title`}
      tabIndex={-1}
    >
      <h2 id={`${id}-title`}>{title}</h2>
      {children}
    </section>
  );
}

/** The answer that matters most today to a team whose tickets name no version. */
export function StreamVerdict({ session, shown }: { session: Session; shown: Shown }): VNode {
  const { plan, analysis, reading } = shown;
  const [{ topic, question }] = describeStream(plan);
  // Doubts about the file are shown with the file.
  const said = new Set(reading?.warnings.map(({ message }) => message));
  return (
    <Section id={topic} title={question} isFirst>
      <Headline plan={plan} />
      <div class="lead-chart" aria-busy={!shown.isFresh}>
        {analysis && <ChartCard id="outlook" analysis={analysis} />}
      </div>
      <Warnings
        session={session}
        items={warningsBesideAdvice(plan).filter(({ message }) => !said.has(message))}
      />
    </Section>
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
          <Section key={topic} id={topic} title={question}>
            <Reply text={answer} />
            {detail && (
              <p>
                <Answer text={detail} />
              </p>
            )}
          </Section>
        ))}
      {track && changes.length > 0 && (
        <Section id="changes" title={trackHeading(track)}>
          <Findings items={changes} />
        </Section>
      )}
      {backtest?.status === "ok" && (
        <Section id="record" title="How far can we trust this?">
          <Reply text={backtest.answer} />
          <DataTable label="Earlier forecasts" table={backtestTable(backtest)} />
        </Section>
      )}
    </>
  );
}
