import type { Card } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { Answer } from "../components/prose";

const CIRCLE = "M24 2a22 22 0 1 0 0 44a22 22 0 1 0 0-44";

/** Each status has a shape and a sign of its own, so that none rests on colour. */
const SIGNS: Record<NonNullable<Card["status"]>, [shape: string, sign: string]> = {
  "on-track": [CIRCLE, "m14 25 7 7 13-15"],
  "at-risk": ["M24 5 45 42H3z", "M24 18v11m0 7v.1"],
  blocked: ["M15 3h18l12 12v18L33 45H15L3 33V15z", "m17 17 14 14m0-14L17 31"],
  released: ["M5 5h38v38H5z", "M17 35V14h15l-4 6 4 6H17"],
  unknown: ["M24 2 46 24 24 46 2 24z", "M19 20a5 5 0 1 1 8 4q-3 1-3 4m0 6v.1"],
};

/** The card's first sentence, with its status large enough to read across a room. */
export function Status({ card: { status, label, headline } }: { card: Card }): VNode {
  const sentence = label ? headline.slice(label.length + 1) : headline;
  // On a line of its own it takes a capital, unless it starts with a version such as v2.1.
  const startsWithWord = /^ [a-z]+ /.test(sentence);
  return (
    <div class="status">
      {status && (
        <svg viewBox="0 0 48 48" aria-hidden="true">
          <path class="shape" d={SIGNS[status][0]} />
          <path class="sign" d={SIGNS[status][1]} />
        </svg>
      )}
      <h2 class="headline" aria-live="polite">
        {label && (
          <strong>
            {label}
            <span class="unseen">:</span>
          </strong>
        )}
        <span class={startsWithWord ? "capital" : undefined}>
          <Answer text={sentence} />
        </span>
      </h2>
    </div>
  );
}
