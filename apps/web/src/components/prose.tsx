import { formatDay } from "@shipwhen/planner/wording";
import type { VNode } from "preact";
import { session } from "../state/session";

const ISO_DATE = /\b\d{4}-\d\d-\d\d\b/g;
const MOMENT =
  /(\b\d{4}-\d\d-\d\d\b|\b\d\d? (?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?: \d{4})?\b|\b(?:week|day|month) \d+(?:\.\d+)?(?!-)\b|\([\d,]+ to [\d,]+\))/;
const NO_AXIS = { unit: null, calendar: null, now: null };

/** Text whose dates and ranges do not break across lines. */
export function Unbroken({ text }: { text: string }): VNode {
  return (
    <>
      {text.split(MOMENT).map((part, at) =>
        at % 2 === 0 ? (
          part
        ) : (
          <span key={at} class="unbroken">
            {part}
          </span>
        ),
      )}
    </>
  );
}

/** A finding from the packages. The reader's dates are put as the card puts them. */
export function Answer({ text }: { text: string }): VNode {
  const axis = session.state.shown?.plan ?? NO_AXIS;
  return <Unbroken text={text.replace(ISO_DATE, (date) => formatDay(axis, date))} />;
}

/** A paragraph of such a finding. The kind "reply" is a question's answer in a sentence. */
export function Paragraph({ text, kind }: { text: string; kind?: string }): VNode {
  return (
    <p class={kind}>
      <Answer text={text} />
    </p>
  );
}

/** The status again, for when values are typed while it is off the screen. */
export function Echo({ text }: { text: string }): VNode {
  return (
    <p class="echo" aria-hidden="true">
      <Answer text={text} />
    </p>
  );
}

export function Sentences(props: { items: readonly string[]; kind?: string }): VNode | null {
  const { items, kind = "sentences" } = props;
  return items.length > 0 ? (
    <ul class={kind}>
      {items.map((item) => (
        <li key={item}>
          <Answer text={item} />
        </li>
      ))}
    </ul>
  ) : null;
}
