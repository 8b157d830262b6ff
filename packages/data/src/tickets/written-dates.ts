import type { Column } from "../cells/column";
import { dateOrderOf, isDate, numberedDay, type Order, toDay } from "../cells/dates";
import { type Cell, textOf } from "../cells/sheet";
import { detach } from "./remember";
import type { TicketContext } from "./ticket-context";

/** A date as one or more tickets write it, with its day under each order. Null where it is none. */
export interface WrittenDate extends Record<Order, number | null> {
  text: string;
  /** The first line that has it. */
  line: number;
  /** Its day under the export's order, once that is settled. */
  day: number | null;
}

const TIME_OF_DAY = /[ T]\d\d?:\d\d/;

/** Parses each distinct date once, whatever its time of day. `known` holds those that were met. */
export function readDate(
  cell: Cell | undefined,
  line: number,
  known: Map<string, WrittenDate>,
): WrittenDate {
  const whole = typeof cell === "string" ? cell : textOf(cell);
  const cut = whole.includes(":") ? whole.search(TIME_OF_DAY) : -1;
  const date = cut < 0 ? whole : whole.slice(0, cut);
  const found = known.get(date);
  if (found && (cut < 0 || (found.dmy ?? found.mdy) !== null)) return found;
  const key = detach(cut < 0 || isDate(date) ? date : whole.slice(0, 200));
  const dmy = toDay(key, "dmy") ?? numberedDay(key);
  const mdy = /^\d{4}/.test(key) ? dmy : (toDay(key, "mdy") ?? numberedDay(key));
  const text = detach(textOf(whole).slice(0, 200));
  const written = known.get(key) ?? { text, line, dmy, mdy, day: dmy };
  known.set(key, written);
  return written;
}

/** Gives each of an export's dates its day, under the order that they show together. */
export function settleOrder(dates: readonly WrittenDate[], context: TicketContext): Order {
  const doubtful = dates.filter(({ dmy, mdy }) => dmy !== mdy);
  const order = dateOrderOf(columnOfDates(doubtful, context), context);
  for (const date of doubtful) date.day = date[order];
  return order;
}

/** Dates as a column, for a message to point at. */
export function columnOfDates(
  dates: readonly { text: string; line: number }[],
  { table, createdIndex }: TicketContext,
): Column {
  return {
    header: table.headers[createdIndex],
    cells: dates.map(({ text }) => text),
    placeOf: (at) => table.placeOf(dates[at].line),
  };
}
