import type { Context } from "../basics/account";
import { writtenDate } from "../basics/calendar";
import { InputError } from "../basics/input-error";
import type { CountHistory, Tally } from "../basics/types";
import type { ReleaseList } from "../releases/read-release-table";
import { optionDay } from "../tables/observation-window";
import type { Table } from "../tables/table";
import { countTally } from "../tally/count-tally";
import { explainCount } from "../tally/explain-count";
import { tallyAsOf } from "../tally/faults";
import {
  lastDayOf,
  nothingInRange,
  warnOfOddDates,
  withDates,
  withoutImpossibleDates,
} from "./check-dates";
import { chooseFaults } from "./choose-faults";
import { collectTickets } from "./collect-tickets";
import { warnIfIncomplete, warnIfQuietSincePull, warnOfIdleOptions } from "./export-doubts";
import { settleFinders } from "./finders";
import { listTickets } from "./list-tickets";
import { accountForOtherTypes } from "./other-types";
import { accountForStates } from "./states";
import { tallyTickets } from "./tally-tickets";
import { dayOfReport, resolvedDay, type Ticket } from "./ticket";
import { type TicketContext, ticketContext } from "./ticket-context";
import { readVersionLabels } from "./version-labels";

/** An export whose faults have been told from its other tickets. */
export interface SortedExport {
  faults: readonly Ticket[];
  /** The release dates, planned ones too. */
  dates: Tally["dates"];
  severityOf(ticket: Ticket): string;
  /** Whether a value is this tracker's word for none, such as "---". */
  isUnset(value: string): boolean;
  /** Some of the faults, observed for as long as the whole export was. */
  tallyOf(faults: readonly Ticket[]): Tally;
  /** The history of all the faults. It adds to the account of the reading. */
  countAll(): CountHistory;
}

/** A tracker export, to be counted by the day on which each ticket was created. `given` are the user's release dates. */
export function sortExport(
  table: Table,
  given: ReleaseList | null,
  context: Context,
): SortedExport {
  const { options, account } = context;
  const [since, until] = [optionDay("since", options), optionDay("until", options)];
  const opened = ticketContext(table, context);
  const { rows, wishes } = collectTickets(opened);
  warnIfIncomplete(rows, opened);

  // From here on nothing sees a later ticket, so none can change an answer.
  const known =
    until === null ? rows : rows.filter(({ created }) => (created.day ?? until) <= until);
  const { faults, rejected } = sortOut(known, until, opened);
  const unmet = warnOfIdleOptions(known, wishes, opened);
  const sound = withoutImpossibleDates(withDates(faults, opened), since, opened);
  const hasDates = given !== null || Boolean(table.sheet.pull?.releases?.length);
  const isNew = hasDates && options.version?.length === 1 && options.version[0] !== "any";
  if (
    !known.some(({ created }) => created.day !== null) ||
    (sound.length === rejected.size && !isNew)
  )
    throw nothingLeft(rows.length > known.length, opened, unmet);
  settleFinders(sound, opened);
  readVersionLabels(sound, opened);

  const end = until ?? lastDayOf(known, opened);
  if (since !== null && since > end) throw nothingLeft(false, opened);
  warnOfOddDates(
    since === null ? sound : sound.filter((ticket) => dayOfReport(ticket) >= since),
    end,
    opened,
  );
  warnIfQuietSincePull(end, opened);
  if (!options.period) account.infer("period", "Tickets are counted in weeks from Monday.");
  account.infer(
    "until",
    until === null
      ? `Observation ran to ${writtenDate(end)}, the day of the latest ticket of any kind.`
      : `The export is read as it stood on ${writtenDate(end)}: later tickets are not looked at, and one resolved later is still open.`,
  );
  const tallier = tallyTickets(sound, rejected, { since, end }, given, opened);
  const { whole, severityOf, groupsOf } = tallier;
  const { dates } = whole;
  function tallyOf(tickets: readonly Ticket[]): Tally {
    const tally = tickets === sound ? whole : { ...whole, groups: groupsOf(tickets) };
    return until === null ? tally : tallyAsOf(tally, until);
  }
  function countAll(): CountHistory {
    const tally = tallyOf(sound);
    const count = countTally(tally);
    explainCount(table.name, tally, count, dates, context);
    if (account.kept === 0 && !count.history.releases?.current) throw nothingLeft(false, opened);
    if (count.history.backlog && opened.of.id.length > 0)
      account.lists = listTickets(sound, tally, tallier, opened);
    return count.history;
  }
  return { faults: sound, dates, severityOf, isUnset: opened.meanings.isUnset, tallyOf, countAll };
}

/** The faults among the tickets, and those of them that were rejected some days after their report. */
function sortOut(
  known: readonly Ticket[],
  until: number | null,
  opened: TicketContext,
): { faults: Ticket[]; rejected: Set<Ticket> } {
  const { options, account } = opened;
  const isTicket = ({ notATicket }: Ticket): boolean => !notATicket;
  const tickets = known.every(isTicket) ? known : known.filter(isTicket);
  const isFault = chooseFaults(tickets, opened);
  accountForOtherTypes(tickets, isFault, opened);
  const [faults, rejected] = [[] as Ticket[], new Set<Ticket>()];
  const stated: Ticket[] = [];
  for (const ticket of known) {
    const { notATicket, state, labels, filtered, created } = ticket;
    // A label has no date, so it holds from the start.
    const resolved = labels.rejection ? null : resolvedDay(ticket);
    const isPending = until !== null && resolved !== null && resolved > until;
    const verdict =
      options.keepRejected || isPending ? null : (state.rejection ?? labels.rejection);
    const other = notATicket ?? filtered.outside ?? (isFault(ticket) ? null : "not bugs");
    const reason = notATicket ?? (verdict ? `resolved as ${verdict.toLowerCase()}` : other);
    if (reason) account.drop(reason);
    if (!other) stated.push(ticket);
    const wasFault = !other && resolved !== null && resolved > (created.day ?? resolved);
    if (!reason || wasFault) faults.push(ticket);
    if (reason && wasFault) rejected.add(ticket);
  }
  accountForStates(stated, opened);
  return { faults, rejected };
}

function nothingLeft(
  isAllLater: boolean,
  { table, account, options }: TicketContext,
  unmet: readonly string[] = [],
): InputError {
  const reasons = account.rows.dropped.map(({ reason, count }) => `${count} ${reason}`).join(", ");
  if (!reasons && (isAllLater || options.since)) return nothingInRange(table.name, options);
  return new InputError(
    table.name,
    reasons ? `No rows are left. Dropped: ${reasons}.` : "There are no rows under the header.",
    unmet.length > 0 ? unmet : "Check the export and the filters.",
    "no-faults",
  );
}
