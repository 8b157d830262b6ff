import type { Plan } from "@shipwhen/planner";
import {
  describeAdvice,
  describeTickets,
  type Finding,
  verdictIn,
  warningsBesideAdvice,
} from "@shipwhen/planner/wording";
import { type ChartId, chartOf } from "@shipwhen/report";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { ChartCard } from "../components/chart-card";
import { Answer } from "../components/prose";
import { Remedies, Warnings } from "../components/remedies";
import { Steady } from "../components/steady";
import { figureId } from "../figures/figures-form";
import { session } from "../state/session";
import type { Shown } from "../state/shown";
import { Call, Findings, Jump, Question } from "./question";
import { RecordMove } from "./record-move";

/** The other findings go with the other questions. */
const TOPICS: Finding["topic"][] = ["escapes", "promise", "stop", "cost", "help", "figures"];

/** The chart under the verdict. Null while the chance is being worked out, since the old one would mislead. */
export function leadChartOf({ plan, analysis, isReviewed }: Shown): ChartId | null {
  const { advice, recommended } = plan;
  if (!plan.evidence) return recommended ?? "fieldTesting";
  const hasChance = recommended && (advice?.action === "wait" || advice?.due?.ifKept);
  if (hasChance && !isReviewed) return null;
  return analysis && chartOf("readiness", { ...analysis, plan }) ? "readiness" : "outlook";
}

/** The answer and what qualifies it, with the severe open tickets. */
export function Headline({ plan }: { plan: Plan }): VNode {
  return (
    <div class="verdict part" data-verdict={verdictIn(plan) ?? undefined}>
      <p class="headline" aria-live="polite">
        <Answer text={plan.answer} />
      </p>
      <p>
        <Answer text={plan.explanation} />{" "}
        <b>
          {describeTickets(plan).map(({ text, url }, at) =>
            url ? (
              <a key={at} href={url} target="_blank" rel="noreferrer">
                {text}
              </a>
            ) : (
              text
            ),
          )}
        </b>
      </p>
    </div>
  );
}

/** Doubts about the file are shown with the file, and placeholders have a table of their own. */
export function PlanWarnings({ plan }: { plan: Plan }): VNode {
  const said = new Set(session.state.reading?.warnings.map(({ message }) => message));
  const all = warningsBesideAdvice(plan).filter(({ message }) => !said.has(message));
  const others = all.filter(({ code }) => code !== "placeholders");
  const count = plan.placeholders.length;
  return (
    <>
      <Warnings items={others} />
      {others.length < all.length && (
        <p class="warnings">
          <span>
            {count} of the model's parameters{" "}
            {count === 1 ? "is a placeholder" : "are placeholders"}, not your own.{" "}
            <Jump to="advanced">See them under Advanced.</Jump>
          </span>
        </p>
      )}
    </>
  );
}

/** The first question, and the page's verdict. */
export function Verdict({ shown }: { shown: Shown }): VNode {
  const { plan, analysis } = shown;
  const { advice, recommended } = plan;
  const findings = describeAdvice(plan);
  const about = (wanted: string): Finding | undefined =>
    findings.find(({ topic }) => topic === wanted);
  const [needed, record] = [about("needed"), about("record")];
  const [firstMissing] = advice?.missing.filter((name) => name !== "version") ?? [];
  const title = !advice
    ? "When do we ship, and when do we stop testing?"
    : advice.isReleased
      ? "The release is out. What now?"
      : advice.due
        ? undefined
        : "When can we ship?";
  const chart = leadChartOf(shown);
  const drawn = useMemo(() => analysis && { ...analysis, plan }, [analysis, plan]);
  // Each kind of answer has a size of its own.
  const kind = `${plan.status} ${!recommended} ${advice?.isReleased} ${session.state.reading?.summary}`;

  return (
    <Question id="ship" title={title} isFirst>
      <Steady key={`words ${kind}`}>
        <Headline plan={plan} />
        <Remedies remedies={about("backlog")?.remedies} />
        {advice && !advice.due && !advice.isReleased && recommended && (
          <p>
            <Jump to={figureId("due")}>Give the promised release</Jump> to see whether it holds.
          </p>
        )}
      </Steady>
      {needed && firstMissing && (
        <Call finding={needed}>
          <Jump to={figureId(firstMissing)}>Fill them in</Jump>
        </Call>
      )}
      <Steady key={`chart ${kind}`}>
        <div class="lead-chart" aria-busy={chart !== "readiness" && !shown.isFresh}>
          {drawn && chart && <ChartCard id={chart} analysis={drawn} />}
          {!chart && <p class="muted">Working out the chance…</p>}
        </div>
      </Steady>
      <Steady key={`findings ${kind}`}>
        {record && <RecordMove plan={plan} finding={record} />}
        <Findings items={findings.filter(({ topic }) => TOPICS.includes(topic))} />
      </Steady>
      <PlanWarnings plan={plan} />
    </Question>
  );
}
