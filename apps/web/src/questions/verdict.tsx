import { describeAdvice, warningsBesideAdvice } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { ChartCard } from "../components/chart-card";
import { Answer } from "../components/prose";
import { figureId } from "../figures/figures-form";
import { Warnings } from "../remedies/remedies";
import type { Session } from "../state/session";
import { isUndated, type Shown } from "../state/shown";
import { keyFigures } from "./key-figures";
import { Findings, Jump, Question } from "./question";

/** The first question, and the page's verdict. */
export function Verdict({ session, shown }: { session: Session; shown: Shown }): VNode {
  const { plan, analysis, reading } = shown;
  const { advice, placeholders } = plan;
  const findings = describeAdvice(plan);
  const needed = findings.find(({ topic }) => topic === "needed");
  const [firstMissing] = advice?.missing.filter((name) => name !== "version") ?? [];
  // Doubts about the file stand above the verdict, and placeholders are counted below.
  const said = new Set([
    "placeholders",
    ...(reading?.warnings.map(({ message }) => message) ?? []),
  ]);
  const warnings = warningsBesideAdvice(plan).filter(
    ({ code, message }) => !said.has(code) && !said.has(message),
  );
  const figures = keyFigures(plan);
  const title = !advice
    ? "When do we ship, and when do we stop testing?"
    : advice.isReleased
      ? "The release is out. What now?"
      : undefined;
  const isUnpromised = advice && !advice.due && !advice.isReleased && !isUndated(plan);

  return (
    <Question id="ship" title={title}>
      <p class="headline" aria-live="polite">
        <Answer text={plan.answer} />
      </p>
      <p>
        <Answer text={plan.explanation} />{" "}
        {isUnpromised && (
          <>
            No date is promised yet: <Jump to={figureId("due")}>give the promised release</Jump> to
            see whether it holds.
          </>
        )}
      </p>
      {needed && firstMissing && (
        <p class="call">
          <span>
            <strong>
              For {plan.status === "ok" ? "a date" : "advice"}, Shipwhen needs your own figures.
            </strong>{" "}
            <Answer text={needed.text} />
          </span>
          <Jump to={figureId(firstMissing)}>Fill them in</Jump>
        </p>
      )}
      {figures.length > 0 && (
        <dl class="key-figures">
          {figures.map(({ label, value, note }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd class="value">{value}</dd>
              <dd class="muted">{note}</dd>
            </div>
          ))}
        </dl>
      )}
      <div class="lead-chart" aria-busy={!shown.isFresh}>
        {analysis && (
          <ChartCard
            id={plan.evidence ? "outlook" : (plan.recommended ?? "fieldTesting")}
            analysis={analysis}
          />
        )}
      </div>
      <Findings items={findings.filter(({ topic }) => topic === "promise" || topic === "help")} />
      <Warnings session={session} items={warnings} />
      {plan.warnings.some(({ code }) => code === "placeholders") && !isUndated(plan) && (
        <p class="warnings">
          <span>
            {placeholders.length === 1
              ? "1 of the model's parameters is a placeholder"
              : `${placeholders.length} of the model's parameters are placeholders`}
            , not your own. <Jump to="advanced">See them under Advanced.</Jump>
          </span>
        </p>
      )}
    </Question>
  );
}
