import { dayOfIso, isoDate } from "../basics/calendar";
import {
  isPlainLink,
  LONGEST_TITLE,
  MOST_LISTED,
  plainLine,
  RECENT_DAYS,
} from "../basics/listed-tickets";
import type { ListedTicket, Tally, TicketLists } from "../basics/types";
import { FIXED, OPEN, REJECTED, severityNamer } from "../tally/faults";
import { versionsInQuestion } from "../tally/placed-faults";
import { placeFaults } from "../tally/places";
import { groupKey, type Tallier } from "./tally-tickets";
import { dayOfReport, resolvedDay, type Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";

/** The tickets of the tally's groups that are in the way: those still open, and those lately closed. */
export function listTickets(
  faults: readonly Ticket[],
  tally: Tally,
  { outcomeOf, keyOf, severityOf }: Tallier,
  context: TicketContext,
): TicketLists {
  const { places, since } = placeFaults(tally, versionsInQuestion(tally));
  const keys = new Set(tally.groups.filter((_, at) => places[at] === "in-the-way").map(groupKey));
  const severities = [...new Set(tally.groups.map(({ severity }) => severity))];
  const nameOf = severityNamer(tally);
  const lately = dayOfIso(tally.end) - RECENT_DAYS;
  const list = (isWanted: (ticket: Ticket) => boolean, withTitles: boolean): ListedTicket[] =>
    faults
      .filter((ticket) => ticket.id !== "" && isWanted(ticket) && dayOfReport(ticket) >= since)
      .filter((ticket) => keys.has(keyOf(ticket)))
      .map((ticket) => ({ ticket, rank: severities.indexOf(severityOf(ticket)) }))
      .sort((a, b) => a.rank - b.rank || dayOfReport(a.ticket) - dayOfReport(b.ticket))
      .slice(0, MOST_LISTED)
      .map(({ ticket }) => {
        const title = withTitles ? plainLine(ticket.title, LONGEST_TITLE) : "";
        return {
          id: plainLine(ticket.id, 60),
          severity: nameOf(severityOf(ticket)),
          url: linkTo(ticket, context),
          created: isoDate(dayOfReport(ticket)),
          ...(title && { title }),
          ...(ticket.component && { component: ticket.component }),
        };
      });
  return {
    openTickets: list((ticket) => outcomeOf(ticket) === OPEN, true),
    closedTickets: list(
      (ticket) =>
        (resolvedDay(ticket) ?? lately) > lately && [FIXED, REJECTED].includes(outcomeOf(ticket)),
      false,
    ),
  };
}

/** A column such as "URL" may hold the page that failed, so a link must name its ticket. */
function linkTo({ id, url }: Ticket, { table, tracker }: TicketContext): string | null {
  const { pull } = table.sheet;
  const own = encodeURIComponent(id.replace(/^#/, ""));
  const link = pull?.url ? (tracker.link?.(pull.url, own) ?? "") : url;
  return isPlainLink(link) &&
    link
      .split(/[/=&#?]/)
      .slice(3)
      .includes(own) &&
    !/\/\/api\.|\/api\//.test(link)
    ? link
    : null;
}
