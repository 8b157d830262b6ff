import type { Finding } from "@shipwhen/planner/wording";
import type { ComponentChildren, VNode } from "preact";
import { Jump } from "../components/jump";
import { Answer } from "../components/prose";
import { Remedies } from "../components/remedies";

/** The questions that follow the card, in full and as their links put them. */
const QUESTIONS: Record<string, [string, string]> = {
  card: ["The card in full", "In full"],
  basis: ["What does it rest on?", "The basis"],
  bugs: ["How many bugs will customers meet in the first month?", "How many bugs?"],
  testers: ["What if we add two testers?", "More testers?"],
  changes: ["What changed since last week?", "What changed?"],
  stop: ["When should the testers stop?", "When to stop?"],
};

export function QuestionLinks(): VNode {
  return (
    <nav class="question-links" aria-label="Questions">
      {Object.entries(QUESTIONS).map(([id, [, short]]) => (
        <Jump key={id} to={id}>
          {short}
        </Jump>
      ))}
      <Jump to="data">How it was read</Jump>
    </nav>
  );
}

interface QuestionProps {
  id: string;
  /** Where it is not one of those, or their wording would not fit the data. */
  title?: string;
  /** Whether what it shows is about to be replaced. */
  isBusy?: boolean;
  children: ComponentChildren;
}

export function Question({ id, title, isBusy, children }: QuestionProps): VNode {
  return (
    <section
      id={id}
      class="card question"
      aria-labelledby={`${id}-title`}
      aria-busy={isBusy}
      tabIndex={-1}
    >
      <h2 id={`${id}-title`}>{title ?? QUESTIONS[id][0]}</h2>
      {children}
    </section>
  );
}

/** A finding that asks for something, with the way to do it. */
export function Call(props: { finding: Finding; children: ComponentChildren }): VNode {
  const { finding, children } = props;
  return (
    <p class="row call">
      <span>
        <strong>{finding.label}:</strong> <Answer text={finding.text} />
      </span>
      {children}
    </p>
  );
}

type Item = Pick<Finding, "label" | "text" | "remedies"> & { topic?: string };

export function Findings({ items }: { items: readonly Item[] }): VNode | null {
  return items.length > 0 ? (
    <dl class="findings">
      {items.map((item) => (
        <div key={item.label} class={item.topic}>
          <dt>{item.label}</dt>
          <dd>
            <Answer text={item.text} />
            <Remedies remedies={item.remedies} />
          </dd>
        </div>
      ))}
    </dl>
  ) : null;
}
