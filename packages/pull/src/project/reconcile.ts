import type { PulledTicket } from "../basics/types";
import { ifOffered } from "../http/refusal";
import { collect, type Page } from "../paging/collect";
import type { ProjectReader, Session } from "../trackers/tracker";
import { ticketRows } from "./ticket-rows";

// No tracker lists a deleted or moved ticket as changed, but its counts give one away. Halving the
// span of creation times in which they differ from ours leads to a page or so to read again.

const PAGE = 100;
/** GitHub's search gives no more. */
const LONGEST_SPAN = 1000;
/** Each difference costs a few requests, so with more than one in this many a new pull is cheaper. */
const TICKETS_PER_DIFFERENCE = 300;

/** The tracker counts `total` tickets created at or after `time`, when it is asked for `since`. */
interface Count {
  since: number | undefined;
  time: number;
  total: number;
}

const END: Count = { since: undefined, time: Number.POSITIVE_INFINITY, total: 0 };
const createdAt = (ticket?: PulledTicket | null): number => Date.parse(ticket?.created ?? "");

/** The tickets, less those that are gone. Null where only a new pull can tell. */
export async function reconcile(
  session: Session,
  reader: ProjectReader,
  tickets: PulledTicket[],
): Promise<PulledTicket[] | null> {
  if (reader.ids) return byIds(tickets, await reader.ids(tickets.length));
  const exact = await reader.exactCount?.();
  if (exact === tickets.length) return tickets;
  const listed = await byCounts(session, reader, tickets);
  const stayed = listed && (await withUnlisted(reader, tickets, listed));
  return stayed && stayed.length <= (exact ?? stayed.length) ? stayed : null;
}

/** A search index may lack a live ticket, or have an old copy of it, so it has not the last word. */
async function withUnlisted(
  { exists }: ProjectReader,
  ours: readonly PulledTicket[],
  listed: readonly PulledTicket[],
): Promise<PulledTicket[]> {
  const updatedAt = ({ updated }: PulledTicket): number => Date.parse(updated ?? "");
  const stayed = new Map(listed.map((ticket) => [ticket.id, ticket]));
  for (const ticket of ours) {
    const theirs = stayed.get(ticket.id);
    if (theirs ? updatedAt(theirs) < updatedAt(ticket) : await exists?.(ticket.id))
      stayed.set(ticket.id, ticket);
  }
  return [...stayed.values()];
}

async function byCounts(
  session: Session,
  reader: ProjectReader,
  tickets: PulledTicket[],
): Promise<PulledTicket[] | null> {
  const [{ client, createdSince }, { countedPages }] = [session, reader];
  const { keep, keyOf } = ticketRows(session, reader);
  const timeOf = (row: unknown): number => createdAt(row ? keep(row) : null);
  const peek = async (since?: number): Promise<Page | undefined> =>
    countedPages && ifOffered(countedPages(since, 1));

  async function between(
    from: Count,
    to: Count,
    around: PulledTicket[],
  ): Promise<PulledTicket[] | null> {
    const isWithin = (ticket: PulledTicket): boolean =>
      createdAt(ticket) >= from.time && createdAt(ticket) < to.time;
    const [ours, theirs] = [around.filter(isWithin), from.total - to.total];
    if (ours.length === theirs) return ours;
    if (ours.length > PAGE) {
      const since = createdAt(ours[ours.length >> 1]);
      const page = await peek(since);
      // A tracker may start a little before the time asked for, so its first row says where.
      const time = page?.total === 0 ? since : timeOf(page?.rows[0]);
      if (typeof page?.total !== "number" || Number.isNaN(time)) return null;
      if (time > Math.max(from.time, createdAt(ours[0])) && time < to.time) {
        const middle = { since, time, total: page.total };
        const earlier = await between(from, middle, ours);
        const later = earlier && (await between(middle, to, ours));
        return earlier && later && [...earlier, ...later];
      }
    }
    if (!countedPages || Math.max(ours.length, theirs) > LONGEST_SPAN) return null;
    const read = await collect(client, {
      keep,
      keyOf,
      from: () => countedPages(from.since, PAGE),
      isLast: ({ rows }) => timeOf(rows.at(-1)) >= to.time,
    });
    const found = read.filter(isWithin);
    if (found.length >= theirs) return found;
    // A list that falls short of its own count proves no ticket gone.
    return ours.length < theirs ? ours : null;
  }

  const total = (await peek(createdSince))?.total ?? tickets.length;
  if (Math.abs(total - tickets.length) > Math.max(10, total / TICKETS_PER_DIFFERENCE)) return null;
  return between({ since: createdSince, time: Number.NEGATIVE_INFINITY, total }, END, tickets);
}

/** A number above all of ours was filed a moment ago, and is left for the next pull. */
function byIds(tickets: PulledTicket[], ids: number[] | null): PulledTicket[] | null {
  if (!ids) return tickets;
  const theirs = new Set(ids);
  const stayed = tickets.filter(({ id }) => theirs.has(Number(id)));
  const highest = tickets.reduce((most, { id }) => Math.max(most, Number(id)), 0);
  const isWhole = stayed.length === ids.filter((id) => id <= highest).length;
  return isWhole && stayed.length > tickets.length / 2 ? stayed : null;
}
