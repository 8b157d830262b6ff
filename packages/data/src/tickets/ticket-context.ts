import type { Context } from "../basics/account";
import type { Table } from "../tables/table";
import { type Meanings, meaningsOf } from "../trackers/meanings";
import { type ChosenColumns, chooseColumns, creationColumn, noColumnFor } from "./chosen-columns";

/** An export that is being read, and what is known of it. */
export interface TicketContext extends Context, ChosenColumns {
  table: Table;
  meanings: Meanings;
  /** The column of creation dates. */
  createdIndex: number;
}

/** Settles an export's tracker and its columns, before any ticket is read. */
export function ticketContext(table: Table, context: Context): TicketContext {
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
  return { ...context, ...columns, table, meanings: meaningsOf(tracker, options), createdIndex };
}
