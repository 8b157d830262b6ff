import type { Reading, TallyGroup } from "../basics/types";
import { dayOfReport, type Ticket } from "./collect-tickets";
import type { Tallier } from "./tally-tickets";
import type { TicketContext } from "./ticket-context";

const MOST_LISTED = 100;

/** The first of the tickets that are open in some groups, which come most severe first. */
export function listOpen(
  groups: readonly TallyGroup[],
  { openIn, severityOf }: Tallier,
  since: number | null,
  context: TicketContext,
): Reading["openTickets"] {
  const severities = [...new Set(groups.map(({ severity }) => severity))];
  const rankOf = (ticket: Ticket): number => severities.indexOf(severityOf(ticket));
  return openIn(groups)
    .filter((ticket) => since === null || dayOfReport(ticket) >= since)
    .sort((a, b) => rankOf(a) - rankOf(b) || dayOfReport(a) - dayOfReport(b))
    .slice(0, MOST_LISTED)
    .map((ticket) => ({
      id: ticket.id.slice(0, 60),
      severity: severityOf(ticket) || (severities.length > 1 ? "unset" : "all"),
      url: linkTo(ticket, context),
    }));
}

/** A column such as "URL" may hold the page that failed, so a link must name its ticket. */
function linkTo({ id, url }: Ticket, { table, tracker }: TicketContext): string | null {
  const { pull } = table.sheet;
  const own = encodeURIComponent(id.replace(/^#/, ""));
  const link = pull?.url ? (tracker.link?.(pull.url, own) ?? "") : url;
  const isPlain = /^https?:\/\/[^\s"<>@/\\]+\/[^\s"<>\\]*$/i.test(link);
  return isPlain &&
    link
      .split(/[/=&#?]/)
      .slice(3)
      .includes(own) &&
    !/\/\/api\.|\/api\//.test(link)
    ? link
    : null;
}
