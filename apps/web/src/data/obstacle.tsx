import { getAssumption } from "@shipwhen/planner";
import type { VNode } from "preact";
import { Button } from "../components/buttons";
import { goTo } from "../components/go-to";
import { Unbroken } from "../components/prose";
import { Remedies } from "../components/remedies";
import { type State, session } from "../state/session";
import { titleOf, type Work, withAssumption } from "../state/work";
import { controlPathOf, labelOfField } from "../words/label-of-field";

/** The doubts that one click settles. Such a file is not wrong, so the page asks and does not complain. */
const QUESTIONS: Record<string, string | undefined> = {
  "several-sheets": "Which sheet holds the bugs?",
  "ambiguous-date-order": "Which comes first in its dates?",
  "ambiguous-decimal": "Which mark do its decimals have?",
};

/** Takes back what is at fault, and keeps all else that was entered since the last result. */
function undone(work: Work, lastGood: Work, obstacle: NonNullable<State["obstacle"]>): Work {
  if (obstacle.in === "file") return { ...work, source: lastGood.source };
  const path = controlPathOf(obstacle.field ?? "");
  const [was, is] = [lastGood, work].map(({ assumptions }) => getAssumption(assumptions, path));
  return path && was !== is ? withAssumption(work, path, was) : lastGood;
}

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
          <button
            type="button"
            class="link"
            onClick={() =>
              session.replace(
                isOtherFile || !work ? lastGood : undone(work, lastGood, obstacle),
                null,
              )
            }
          >
            {isOtherFile ? `Go back to ${titleOf(lastGood)}` : "Undo this change"}
          </button>
        )}
      </p>
    </section>
  );
}
