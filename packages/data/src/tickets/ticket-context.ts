import type { Context } from "../basics/account";
import type { Order } from "../cells/dates";
import type { Table } from "../tables/table";
import type { Meanings } from "../trackers/meanings";
import type { ChosenColumns } from "./chosen-columns";

/** An export that is being read, and what is known of it. */
export interface TicketContext extends Context, ChosenColumns {
  table: Table;
  meanings: Meanings;
  /** The header of the creation dates. */
  createdHeader: string;
  order: Order;
}
