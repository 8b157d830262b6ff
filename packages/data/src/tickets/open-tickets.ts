import type { Context } from "../basics/account";
import { InputError, quote, quoteAll } from "../basics/input-error";
import { dateOrderOf } from "../cells/dates";
import type { Table } from "../tables/table";
import { creationColumns } from "../tables/ticket-columns";
import { meaningsOf } from "../trackers/meanings";
import { isHint } from "./check-dates";
import { type ChosenColumns, chooseColumns } from "./chosen-columns";
import { collectTickets, type Ticket } from "./collect-tickets";
import { noColumnFor, type Wish } from "./filters";
import type { TicketContext } from "./ticket-context";

/** Goes through an export's rows, and settles its tracker, its column of creation dates and their order. */
export function openTickets(
  table: Table,
  context: Context,
): { opened: TicketContext; rows: Ticket[]; wishes: Wish[] } {
  const { options, account } = context;
  const columns = chooseColumns(table, context);
  const { tracker, isSure, of } = columns;
  const createdIndex = creationColumn(table, columns, context);
  if (
    !options.releases &&
    options.version?.some((version) => version !== "any") &&
    of.affects.length + of.fixVersions.length === 0
  )
    throw noColumnFor(table, "version");
  if (isSure) account.infer("layout", `The tickets come from ${tracker.name}.`);
  const meanings = meaningsOf(tracker, options);
  const { tickets, createdDates, resolvedDates, wishes } = collectTickets(
    table,
    columns,
    createdIndex,
    meanings,
    context,
  );
  const hints =
    tickets.slice(0, 2).findLastIndex((_, at) => tickets.slice(0, at + 1).every(isHint)) + 1;
  account.drop("hints", tickets.splice(0, hints).length);
  const dates = [...createdDates, ...resolvedDates].filter(({ dmy, mdy }) => dmy !== mdy);
  const createdHeader = table.headers[createdIndex];
  const order = dateOrderOf(
    {
      header: createdHeader,
      cells: dates.map(({ text }) => text),
      placeOf: (at) => table.placeOf(dates[at].line),
    },
    context,
  );
  return {
    opened: { ...context, ...columns, table, meanings, createdHeader, order },
    rows: tickets,
    wishes,
  };
}

function creationColumn(
  table: Table,
  columns: ChosenColumns,
  { options, account }: Context,
): number {
  const isNamed = Boolean(options.time) || columns.chosen.has("created");
  const candidates = options.time
    ? table.named(options.time, "time")
    : isNamed
      ? columns.of.created
      : creationColumns(table, columns);
  const [index] = candidates;
  if (index === undefined) {
    throw new InputError(
      table.name,
      `These tickets have no creation date among ${quoteAll(table.headers)}.`,
      [columns.tracker.howTo.getCreated, { aim: "name a column that holds it", option: "time" }],
    );
  }
  const headers = [...new Set(candidates.map((at) => table.headers[at]))];
  if (headers.length > 1 && !isNamed) {
    if (columns.of.created.length === 0)
      throw new InputError(
        table.name,
        `The day of each report could be in any of ${quoteAll(headers)}.`,
        candidates.slice(0, 4).map((at) => ({
          aim: `date them by ${quote(table.headers[at])}`,
          option: "time",
          value: table.optionValue(at),
        })),
      );
    account.infer(
      "time",
      `Tickets are dated by ${quote(headers[0])}, not ${quoteAll(headers.slice(1))}.`,
    );
  }
  account.columns.time = table.headers[index];
  if (account.available.roles) account.available.roles.created = table.headers[index];
  return index;
}
