import type { PulledTicket } from "../basics/types";
import { ifOffered } from "../http/refusal";
import { collect, type List } from "../paging/collect";
import type { ProjectReader, Session } from "../trackers/tracker";
import type { Part } from "./kept-part";
import type { PullFile, PullResult } from "./pull-file";
import { reconcile } from "./reconcile";
import { ticketRows } from "./ticket-rows";
import type { Pace } from "./watch-pace";

/** A change may take a while to reach a tracker's search index. */
const INDEX_LAG_MS = 600_000;

interface Job extends Session {
  reader: ProjectReader;
  part: Part;
  pace: Pace;
}

/** Tickets that were right when a pull began. */
type Base = Pick<PullFile, "tickets" | "pulledAt">;

/** Every ticket, oldest first: those of a kept part or of `old` brought up to date, or else all anew. */
export async function updateTickets(
  job: Job,
  old: Base | null,
): Promise<{ tickets: PulledTicket[]; full: boolean }> {
  const { kept } = job.part;
  const base = kept ? { pulledAt: kept.pulledAt, tickets: await fetchAll(job, kept) } : old;
  const updated = base && (await bringUpToDate(job, base));
  if (updated) return { tickets: updated, full: base !== old };
  job.part.discard();
  return { tickets: await fetchAll(job, null), full: true };
}

function listOf(job: Job, changedSince?: number): List<PulledTicket> {
  const { reader } = job;
  return { ...ticketRows(job, reader), from: (after) => reader.pages({ changedSince, after }) };
}

/** The whole list, or its rest after a kept part. Each page is kept as it comes. */
async function fetchAll(job: Job, kept: Part["kept"]): Promise<PulledTicket[]> {
  const { client, reader, createdSince, part, pace } = job;
  const tickets = new Map(kept?.tickets.map((ticket) => [ticket.id, ticket]));
  const counted = reader.countedPages && (await ifOffered(reader.countedPages(createdSince, 1)));
  let total = counted?.total ?? null;
  const onPage: List<PulledTicket>["onPage"] = (items, page) => {
    if (!kept) total ??= page.total ?? null;
    for (const ticket of items) tickets.set(ticket.id, ticket);
    pace.onProgress({ step: "tickets", fetched: tickets.size, total });
    if (items.length === 0 || !page.next) return;
    part.add(items, page.bookmark);
    const [oldest, latest] = [tickets.values().next().value, items.at(-1)].map((ticket) =>
      Date.parse(ticket?.created ?? ""),
    );
    // With no total, tickets are taken to have come at an even pace.
    const share = total ? tickets.size / total : (latest - oldest) / (client.startedAt() - oldest);
    pace.onPage(share * (1 - items.length / tickets.size), share, oldest);
  };
  await collect(client, { ...listOf(job), onPage }, kept?.mark);
  if (total !== null && !kept) reader.checkTotal?.(tickets.size, total);
  return inOrder([...tickets.values()]);
}

/** Null where too much has gone for that. */
async function bringUpToDate(job: Job, base: Base): Promise<PulledTicket[] | null> {
  const { client, reader, pace } = job;
  const since = changedSince(base);
  if (since === null) return null;
  let fetched = 0;
  const changed = await collect(client, {
    ...listOf(job, since),
    onPage(items, { total = null }) {
      fetched += items.length;
      pace.onProgress({ step: "tickets", fetched, total });
    },
  });
  const merged = inOrder([...base.tickets, ...changed]);
  const stayed = await reconcile(job, reader, merged);
  // The counts may come from an index that has yet to see the latest changes.
  return stayed && inOrder([...stayed, ...changed]);
}

/** The last change that was seen, or a little before the pull began if that is earlier. */
function changedSince({ tickets, pulledAt }: Base): number | null {
  const latest = tickets.reduce(
    (time, { updated, created }) => Math.max(time, Date.parse(updated ?? created) || 0),
    0,
  );
  return latest > 0 ? Math.min(latest, Date.parse(pulledAt) - INDEX_LAG_MS) : null;
}

/** Oldest first, and of two with one id the later. */
function inOrder(tickets: readonly PulledTicket[]): PulledTicket[] {
  return [...new Map(tickets.map((ticket) => [ticket.id, ticket])).values()]
    .map((ticket) => ({ ticket, time: Date.parse(ticket.created), id: ticket.id.padStart(20) }))
    .sort((a, b) => a.time - b.time || (a.id < b.id ? -1 : 1))
    .map(({ ticket }) => ticket);
}

/** How many tickets are new, different and gone. */
export function countChanges(
  before: readonly PulledTicket[],
  after: readonly PulledTicket[],
): Pick<PullResult, "added" | "changed" | "removed"> {
  // A formatter may have sorted the saved file's fields.
  const textOf = (ticket: PulledTicket): string =>
    JSON.stringify(ticket, Object.keys({ ...ticket, ...ticket.fields }).sort());
  const old = new Map(before.map((ticket) => [ticket.id, textOf(ticket)]));
  const stayed = after.filter(({ id }) => old.has(id));
  return {
    added: after.length - stayed.length,
    changed: stayed.filter((ticket) => textOf(ticket) !== old.get(ticket.id)).length,
    removed: old.size - stayed.length,
  };
}
