import type { VNode } from "preact";

/** Text whose dates do not break at a hyphen. */
export function Unbroken({ text }: { text: string }): VNode {
  return (
    <>
      {text
        .split(/(\d{4}-\d\d-\d\d)/)
        .map((part, at) => (at % 2 ? <time key={at}>{part}</time> : part))}
    </>
  );
}
