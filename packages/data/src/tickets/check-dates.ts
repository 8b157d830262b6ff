import { isoDate, writtenDate } from "../basics/calendar";
import { InputError } from "../basics/input-error";
import type { ReadOptions } from "../basics/types";
import { counted } from "../basics/wording";
import { type Column, cellError } from "../cells/column";
import { dateError } from "../cells/dates";
import { isImpossibleYear } from "../cells/stray-date";
import { dayOfReport, isClosed, isResolvedEarly, type Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";
import { columnOfDates } from "./written-dates";

const YEAR = 365;
/** Day 20,000 is in 2024. An impossible year before it is too early, and one after it too late. */
const RECENT = 20_000;

function columnOf({ created, line }: Ticket, context: TicketContext): Column {
  return columnOfDates([{ text: created.text, line }], context);
}

/** Of those tickets that have a date. */
function sortedDays(tickets: readonly Ticket[]): Int32Array {
  const days = new Int32Array(tickets.length);
  let size = 0;
  for (let at = 0; at < tickets.length; at++) {
    const { day } = tickets[at].created;
    if (day !== null) days[size++] = day;
  }
  return days.subarray(0, size).sort();
}

/** The faults that have a date. A few blanks are left out with a warning, and anything else is refused. */
export function withDates(faults: readonly Ticket[], context: TicketContext): readonly Ticket[] {
  const { account, meanings, table } = context;
  const undated = faults.filter(({ created }) => created.day === null);
  if (undated.length === 0) return faults;
  const wrong = undated.find(({ created }) => !meanings.isUnset(created.text));
  if (wrong || 4 * undated.length > faults.length)
    throw dateError(columnOf(wrong ?? undated[0], context), 0);
  account.drop("with no date", undated.length);
  account.warn(
    "undated-tickets",
    `${counted(undated.length, "bug")} with no creation date ${undated.length === 1 ? "is" : "are"} left out, first on ${table.sheet.rowWord} ${undated[0].line}. Fill in the dates to count them.`,
  );
  return faults.filter(({ created }) => created.day !== null);
}

/**
 * Refuses a date that is a system's stand-in for none, unless `since` leaves it out. A history that
 * truly lies in the 1970s has none such.
 */
export function withoutImpossibleDates(
  faults: readonly Ticket[],
  since: number | null,
  context: TicketContext,
): readonly Ticket[] {
  const days = sortedDays(faults);
  const firstSound = days.findLastIndex((day, at) => {
    if (at === 0 || day - days[at - 1] <= 2 * YEAR || isImpossibleYear(day)) return false;
    return (
      isImpossibleYear(days[at - 1]) || (day - days[at - 1] > 25 * YEAR && 2 * at < days.length)
    );
  });
  if (firstSound < 0) return faults;
  const wrong = faults.find(
    (ticket) => dayOfReport(ticket) < days[firstSound] && dayOfReport(ticket) >= (since ?? days[0]),
  );
  if (wrong)
    throw cellError(
      columnOf(wrong, context),
      0,
      "is years before the other dates, too early to be true.",
      ["Correct it.", { aim: "leave it out", option: "since", value: isoDate(days[firstSound]) }],
    );
  context.account.drop("outside the dates", firstSound);
  return faults.filter((ticket) => dayOfReport(ticket) >= days[firstSound]);
}

/** The day of the latest ticket of any kind. One that lies far past the rest is refused or warned of. */
export function lastDayOf(tickets: readonly Ticket[], context: TicketContext): number {
  const { account, table } = context;
  const days = sortedDays(tickets);
  const last = days[days.length - 1];
  const latest = (): Ticket => tickets.filter(({ created }) => created.day === last)[0];
  const few = Math.max(1, Math.min(3, days.length / 4), days.length / 50);
  for (let at = Math.max(Math.ceil(days.length - few), 1); at < days.length; at++) {
    const [before, gap] = [days[at - 1], days[at] - days[at - 1]];
    const span = before - days[Math.floor(at / 10)];
    if (isImpossibleYear(before) && before < RECENT) continue;
    if (gap > Math.max(8 * YEAR, span) || (days[at] > RECENT && isImpossibleYear(days[at]))) {
      throw cellError(columnOf(latest(), context), 0, "is years after the other dates.", [
        "Correct it.",
        { aim: "leave it out", option: "until", value: isoDate(before) },
      ]);
    }
    if (gap > Math.max(YEAR / 2, span / 2) && at >= 5) {
      account.warn(
        "late-ticket",
        `Observation runs to ${writtenDate(last)} only because of ${counted(days.length - at, "ticket")} (see ${table.sheet.rowWord} ${latest().line}), after ${gap} days with none. That date may be wrong, or testing may have stopped.`,
        [{ aim: "end before the gap", option: "until", value: isoDate(before) }],
      );
      break;
    }
  }
  return last;
}

/** Warns where the dates don't behave as their headers say. */
export function warnOfOddDates(
  faults: readonly Ticket[],
  end: number,
  context: TicketContext,
): void {
  const { account, table, createdIndex } = context;
  const backwards = faults.filter(isResolvedEarly);
  const open = backwards.filter((ticket) => ticket.state.isOpen === null && !isClosed(ticket));
  const taken = `${counted(open.length, "bug")} with a closing date before ${open.length === 1 ? "its report counts" : "their report count"} as open`;
  if (10 * backwards.length > faults.length)
    account.warn(
      "resolved-before-created",
      `${backwards.length} of ${counted(faults.length, "bug")} were resolved before their date in "${table.headers[createdIndex]}", as on ${table.sheet.rowWord} ${backwards[0].line}. That may not be the day of the report.${open.length > 0 ? ` ${taken}.` : ""}`,
      [{ aim: "date the tickets by another column", option: "time" }],
    );
  else if (open.length > 0)
    account.warn(
      "resolved-before-created",
      `${taken}, as on ${table.sheet.rowWord} ${open[0].line}. Correct the date of any that is closed.`,
    );

  // A day that holds over a third of the faults must lie a third or two thirds of the way through them.
  const days = sortedDays(faults);
  const sizeOf = (day: number): number => days.lastIndexOf(day) - days.indexOf(day) + 1;
  const [day] = [1, 2]
    .map((thirds) => days[Math.floor((thirds * days.length) / 3)])
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  const most = sizeOf(day);
  if (most < 30 || 3 * most <= days.length || most === days.length) return;
  if (most > (10 * (days.length - most)) / (new Set(days).size - 1))
    account.warn(
      "bulk-import",
      `${most} of ${counted(faults.length, "bug")} were created on ${writtenDate(day)}, which looks like an import from another tracker.`,
      [
        { aim: "choose a column with their first dates", option: "time" },
        ...(day < end ? [{ aim: "leave them out", option: "since", value: isoDate(day + 1) }] : []),
      ],
    );
}

export function nothingInRange(name: string, options: ReadOptions): InputError {
  const aims = { since: "start earlier", until: "end later" };
  return new InputError(
    name,
    "No bug lies within the dates asked for.",
    (["since", "until"] as const)
      .filter((option) => options[option])
      .map((option) => ({ aim: aims[option], option })),
    "no-faults",
  );
}
