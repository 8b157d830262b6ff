import type { VNode } from "preact";
import { spokenDate } from "../words/spoken-date";

const MOMENT =
  /(\b\d{4}-\d\d-\d\d\b|\b(?:week|day|month) \d+(?:\.\d+)?(?!-)\b|\([\d,]+ to [\d,]+\))/;

/** Text whose dates and ranges do not break across lines. `write` gives a date's wording. */
export function Unbroken({ text, write }: { text: string; write?(date: string): string }): VNode {
  return (
    <>
      {text.split(MOMENT).map((part, at) => {
        if (at % 2 === 0) return part;
        return /^\d/.test(part) ? (
          <time key={at} dateTime={part}>
            {write?.(part) ?? part}
          </time>
        ) : (
          <span key={at} class="unbroken">
            {part}
          </span>
        );
      })}
    </>
  );
}

/** A finding from the packages, with its dates as people say them. */
export function Answer({ text }: { text: string }): VNode {
  return <Unbroken text={text} write={spokenDate} />;
}

/** A paragraph of such a finding. The kind "reply" is a question's answer in a sentence. */
export function Paragraph({ text, kind }: { text: string; kind?: string }): VNode {
  return (
    <p class={kind}>
      <Answer text={text} />
    </p>
  );
}

/** The verdict again, for when values are typed while it is off the screen. */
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
          <Unbroken text={item} />
        </li>
      ))}
    </ul>
  ) : null;
}
