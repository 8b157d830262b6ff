import type { CardTicket } from "@shipwhen/planner/wording";
import type { VNode } from "preact";

/** A longer list scrolls, and so must be reachable by keyboard. */
const MOST_UNSCROLLED = 10;

/** The bugs in the way, one to a line. The worst severity in the list stands out. */
export function TicketList({ tickets }: { tickets: CardTicket[] }): VNode | null {
  const severities = new Set(tickets.map(({ severity }) => severity));
  const worst = severities.size > 1 ? tickets[0].severity : null;
  return tickets.length > 0 ? (
    <ul class="tickets" tabIndex={tickets.length > MOST_UNSCROLLED ? 0 : undefined}>
      {tickets.map(({ id, url, severity, age, component, title }, at) => (
        <li key={at}>
          <span class={severity && `severity${severity === worst ? " worst" : ""}`}>
            {severity}
          </span>{" "}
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
