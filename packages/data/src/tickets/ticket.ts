import type { Filtered } from "./filters";
import type { Labels, Levels, State } from "./ticket-fields";
import type { WrittenDate } from "./written-dates";

/** The little that is kept of each row, so that a large export fits in memory. */
export interface Ticket {
  line: number;
  /** These three are "" where the export lacks them, or the ticket was surely closed long ago. */
  id: string;
  url: string;
  title: string;
  component: string;
  created: WrittenDate;
  /** Null where its cells are blank. */
  resolved: WrittenDate | null;
  /** "" where it has none, or one that says nothing. */
  type: string;
  labels: Labels;
  state: State;
  levels: Levels;
  affects: string[];
  /** Those of its first such field that is filled in. */
  fixVersions: string[];
  /** Those of all its fields for a fix version, a target or a milestone. */
  aimedAt: string[];
  isByUser: boolean;
  filtered: Filtered;
  /** Set for a row that is not a ticket of its own. */
  notATicket: "notes" | "listed twice" | "pull requests" | null;
}

/** The day on which a ticket was reported, for one that is known to have a date. */
export function dayOfReport({ created }: Ticket): number {
  return created.day ?? 0;
}

/** The day on which a ticket was resolved, unless it is open again or has no such date. */
export function resolvedDay(ticket: Ticket): number | null {
  const { created, resolved, state } = ticket;
  const day = resolved?.day ?? null;
  return day === null || state.isOpen || !isClosed(ticket)
    ? null
    : Math.max(day, created.day ?? day);
}

/** Whether its closing date can't be true. One day's difference may be a time zone's. */
export function isResolvedEarly({ created, resolved }: Ticket): boolean {
  return (resolved?.day ?? Infinity) < (created.day ?? 0) - 1;
}

export function isClosed(ticket: Ticket): boolean {
  const { state, resolved } = ticket;
  if (state.isOpen !== null) return !state.isOpen;
  return state.hasVerdict || (resolved !== null && !isResolvedEarly(ticket));
}

/** Each label that any of the tickets has, sorted. */
export function labelsOf(tickets: readonly Ticket[]): string[] {
  const lists = new Set(tickets.map(({ labels }) => labels.names));
  return [...new Set([...lists].flat())].sort();
}
