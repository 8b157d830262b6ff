import type { VNode } from "preact";
import { Button } from "../components/buttons";
import { goTo } from "../components/go-to";
import { Unbroken } from "../components/prose";
import { Remedies } from "../components/remedies";
import { type State, session } from "../state/session";
import { titleOf } from "../state/work";
import { labelOfField } from "../words/label-of-field";

/** The doubts that one click settles. Such a file is not wrong, so the page asks and does not complain. */
const QUESTIONS: Record<string, string | undefined> = {
  "several-sheets": "Which sheet holds the faults?",
  "ambiguous-date-order": "Which comes first in its dates?",
  "ambiguous-decimal": "Which mark do its decimals have?",
};

/** Stands in for the verdict where there is none: one message, and the way on. */
export function Obstacle({ obstacle }: { obstacle: NonNullable<State["obstacle"]> }): VNode {
  const { lastGood } = session;
  const { work, available } = session.state;
  const isFile = obstacle.in === "file";
  const question = QUESTIONS[obstacle.code ?? ""];
  const label = obstacle.field && labelOfField(obstacle.field);
  const isOtherFile = lastGood?.source?.file !== work?.source?.file;

  return (
    <section
      class={`card answer${question ? "" : " trouble"}`}
      aria-label="The answer"
      role={question ? undefined : "alert"}
    >
      <h2 class="headline">
        {question ??
          (isFile ? "This file can't be read as it stands." : "There is no plan with this value.")}
      </h2>
      <p>
        <Unbroken text={label ? `${label}: ${obstacle.advice}` : obstacle.message} />
      </p>
      <Remedies remedies={obstacle.remedies} isChoice={Boolean(question)} />
      <p class="row">
        {isFile && !question && (obstacle.option || Boolean(available?.columns.length)) && (
          <Button
            label="Change how it is read"
            kind={obstacle.option && "link"}
            onClick={() => goTo("data")}
          />
        )}
        {lastGood && (
          <button type="button" class="link" onClick={() => session.replace(lastGood, null)}>
            {isOtherFile ? `Go back to ${titleOf(lastGood)}` : "Undo this change"}
          </button>
        )}
      </p>
    </section>
  );
}
