import type { ComponentChildren, VNode } from "preact";
import { goTo } from "./go-to";

/** A link within the page. It leaves the address alone, whose fragment is for share links. */
export function Jump({ to, children }: { to: string; children: ComponentChildren }): VNode {
  return (
    <a
      href={`#${to}`}
      onClick={(event) => {
        event.preventDefault();
        void goTo(to);
      }}
    >
      {children}
    </a>
  );
}
