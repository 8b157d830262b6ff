import { isoDate, writtenDate } from "../basics/calendar";
import { counted } from "../basics/wording";
import { unmet, type Wish } from "./filters";
import type { Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";

const QUIET_DAYS = 14;

/** Whether the export is whole is a question about the file, so this looks at every row, whatever its date. */
export function warnIfIncomplete(
  rows: readonly Ticket[],
  { table, tracker, account, of }: TicketContext,
): void {
  const { partOf, rowWord } = table.sheet;
  if (partOf) {
    account.warn(
      "export-cut-short",
      `The export is only part of a longer reply: it has ${partOf.total ? `${rows.length} of ${counted(partOf.total, "ticket")}` : `${counted(rows.length, "ticket")}, and more pages follow`}. ${tracker.howTo.getAll}`,
    );
  } else if (
    partOf === undefined &&
    tracker.caps[rowWord === "record" ? "json" : "other"]?.includes(rows.length)
  ) {
    account.warn(
      "export-cut-short",
      `The export has exactly ${rows.length} tickets, a usual cap, so some may be missing. ${tracker.howTo.getAll}`,
    );
  }
  const isTicket = ({ notATicket }: Ticket): boolean => notATicket !== "notes";
  const isOpen = ({ state, resolved }: Ticket): boolean =>
    state.isOpen ?? (of.verdict.length > 0 && !state.hasVerdict && !resolved);
  if (rows.every((row) => isOpen(row) || !isTicket(row)) && rows.filter(isTicket).length > 1)
    account.warn(
      "only-open-tickets",
      `Every ticket is open, but bugs that were fixed count too. ${tracker.howTo.getClosed}`,
    );
}

/** Warns of options that change nothing in this export. It returns what it said of the filters. */
export function warnOfIdleOptions(
  tickets: readonly Ticket[],
  wishes: readonly Wish[],
  { options, account, table }: TicketContext,
): string[] {
  for (const option of ["type", "version"] as const)
    if (options[option]?.includes("any") && options[option].length > 1)
      account.unused(option, `"any" keeps every ticket, so the other ${option}s change nothing.`);
  if (
    options.keepRejected &&
    !tickets.some(({ state, labels }) => state.rejection ?? labels.rejection)
  )
    account.unused("keepRejected", "It has no effect, since no ticket is marked as rejected.");
  const { unit, period = "week" } = options;
  if (unit && unit.replace(/s$/, "") !== period)
    account.unused("unit", `It only renames the ${period}s in which tickets are counted.`, [
      { aim: "count by another period", option: "period" },
    ]);
  const met = new Set(wishes.length > 0 ? tickets.flatMap(({ filtered }) => filtered.met) : []);
  const missed = tickets.length > 0 ? wishes.filter((wish) => !met.has(wish)) : [];
  const lines = new Set(missed.length > 0 ? tickets.map(({ line }) => line) : []);
  const findings = missed.map((wish) => unmet(table, wish, lines));
  for (const [at, { option }] of missed.entries()) account.unused(option, findings[at]);
  return findings;
}

/** A pull knows when it was made, which no export does. */
export function warnIfQuietSincePull(
  end: number,
  { table, options, account }: TicketContext,
): void {
  const { pull } = table.sheet;
  if (options.until || !pull?.day || pull.day - end < QUIET_DAYS) return;
  account.warn(
    "quiet-since-last-ticket",
    `The latest ticket is from ${writtenDate(end)}, but the tickets were pulled ${pull.day - end} days later. Testing may have gone on meanwhile.`,
    [{ aim: "count that quiet stretch", option: "until", value: isoDate(pull.day) }],
  );
}
