import type { Reading } from "../basics/types";
import type { ExportSheet } from "../trackers/tracker";
import type { Ticket } from "./collect-tickets";
import type { TicketContext } from "./ticket-context";

const MOST_LISTED = 100;

/** The first of the open tickets, which come in groups from the most severe. */
export function listOpen(
  groups: readonly { severity: string; tickets: readonly Ticket[] }[],
  since: number | null,
  context: TicketContext,
): Reading["openTickets"] {
  const dayOf = ({ created }: Ticket): number => created[context.order] ?? 0;
  const severities = [...new Set(groups.map(({ severity }) => severity))];
  const unnamed = severities.length > 1 ? "unset" : "all";
  return severities
    .flatMap((severity) =>
      groups
        .flatMap((group) => (group.severity === severity ? group.tickets : []))
        .filter((ticket) => since === null || dayOf(ticket) >= since)
        .sort((a, b) => dayOf(a) - dayOf(b) || a.line - b.line)
        .slice(0, MOST_LISTED)
        .map((ticket) => ({
          id: ticket.id.slice(0, 60),
          severity: severity || unnamed,
          url: linkTo(ticket, context),
        })),
    )
    .slice(0, MOST_LISTED);
}

/** A column such as "URL" may hold the page that failed, so a link must name its ticket. */
function linkTo({ id, url }: Ticket, { table, tracker }: TicketContext): string | null {
  const { pull }: ExportSheet = table.sheet;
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
