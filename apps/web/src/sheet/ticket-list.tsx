import type { CardTicket } from "@shipwhen/planner/wording";
import type { VNode } from "preact";

/** A longer list scrolls, and so must be reachable by keyboard. */
const MOST_UNSCROLLED = 10;

interface TicketListProps {
  tickets: CardTicket[];
  /** The tracker's top severity, which stands out. */
  worst?: string;
}

/** The bugs in the way, one to a line. */
export function TicketList({ tickets, worst }: TicketListProps): VNode | null {
  // The card writes a numbered severity as "severity 1".
  const isWorst = (severity: string): boolean =>
    severity === worst || severity.endsWith(` ${worst}`);
  return tickets.length > 0 ? (
    <ul class="tickets" tabIndex={tickets.length > MOST_UNSCROLLED ? 0 : undefined}>
      {tickets.map(({ id, url, severity, age, component, title }, at) => (
        <li key={at}>
          <span class={severity && `severity${isWorst(severity) ? " worst" : ""}`}>{severity}</span>{" "}
          <span class="id">
            {url ? (
              <a href={url} target="_blank" rel="noreferrer">
                {id}
              </a>
            ) : (
              id
            )}
          </span>{" "}
          <span class="title" title={title || undefined} dir="auto">
            {title}
          </span>{" "}
          <span class="component">{component}</span> <span class="age">{age}</span>
        </li>
      ))}
    </ul>
  ) : null;
}
