import { quote } from "../basics/input-error";
import { counted } from "../basics/wording";
import type { Order } from "../cells/dates";
import { type Cell, textOf } from "../cells/sheet";
import type { Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";
import { readDate, type WrittenDate } from "./written-dates";

/**
 * Finds rows whose ids and time of creation were seen before, as where pages overlap or a new export
 * was added to an old one. It is given each row with its place, and answers with the first such row's.
 */
export function repeatFinder(
  ids: readonly number[],
  createdIndex: number,
): (cells: readonly Cell[], place: number) => number {
  const columns = [...ids, createdIndex];
  // A hash of 53 bits stands for the text. A million of them take far less in bare tables than in a Map.
  let [hashes, places, size] = [new Float64Array(1024), new Int32Array(1024), 0];

  /** The tables' length is a power of two, and 0 marks a free slot. */
  function firstPlace(hash: number, place: number): number {
    let at = (hash >>> 8) & (hashes.length - 1);
    for (; hashes[at] !== 0; at = (at + 1) & (hashes.length - 1))
      if (hashes[at] === hash) return places[at];
    hashes[at] = hash;
    places[at] = place;
    return place;
  }

  return (cells, place) => {
    let key = 0x1c9dc5;
    let check = 0x3779b9;
    let hasId = false;
    for (let column = 0; column < columns.length; column++) {
      const text = String(cells[columns[column]] ?? "");
      hasId ||= text !== "" && columns[column] !== createdIndex;
      for (let at = 0; at <= text.length; at++) {
        const code = at < text.length ? text.charCodeAt(at) : 0;
        key = Math.imul(key ^ code, 0x01000193);
        check = Math.imul(check ^ (check >>> 15) ^ code, 0x5bd1e995);
      }
    }
    if (!hasId) return place;
    if (2 * ++size > hashes.length) {
      const [oldHashes, oldPlaces] = [hashes, places];
      hashes = new Float64Array(4 * oldHashes.length);
      places = new Int32Array(hashes.length);
      for (let at = 0; at < oldHashes.length; at++)
        if (oldHashes[at] !== 0) firstPlace(oldHashes[at], oldPlaces[at]);
    }
    return firstPlace((key >>> 11) * 2 ** 32 + (check >>> 0) || 1, place);
  };
}

/** Of each ticket's rows, the one that was changed last counts, or else the one furthest down. */
export function keepLatest(repeated: Ticket[][], order: Order, context: TicketContext): void {
  const { account, table, of } = context;
  const differing = repeated.filter(([first, ...rest]) =>
    rest.some((copy) => contentOf(copy) !== contentOf(first)),
  );
  const changed = timesOfChange(differing.flat(), order, context);
  for (const copies of repeated) {
    const times = copies.map(({ line }) => changed.get(line) ?? Number.NaN);
    // Where a time is missing this is -1, which is the last row too.
    const latest = times.lastIndexOf(times.reduce((a, b) => Math.max(a, b)));
    for (const copy of copies) if (copy !== copies.at(latest)) copy.notATicket = "listed twice";
  }
  if (differing.length === 0) return;
  const [first, second] = differing[0];
  const rule =
    changed.size > 0
      ? `The row with the latest ${quote(table.headers[of.changed[0]])} counts.`
      : "The row furthest down counts, so put a newer export after an older one.";
  account.warn(
    "copies-disagree",
    `${counted(differing.length, "ticket")} ${differing.length === 1 ? "is" : "are"} listed more than once, in rows that disagree, as on ${table.sheet.rowWord}s ${first.line} and ${second.line}. ${rule}`,
  );
}

function contentOf({ state, resolved, type, labels, levels, affects, aimedAt }: Ticket): string {
  return JSON.stringify([state, resolved?.day, type, labels.names, levels, affects, aimedAt]);
}

const TIME = /(?:^|[ T])(\d\d?):(\d\d)(?::(\d\d))?(?:\s*([ap])\.?m)?/i;

/** When some rows were last changed, in seconds, by line. Few exports need it, so it takes a pass of its own. */
function timesOfChange(
  tickets: readonly Ticket[],
  order: Order,
  { table, of }: TicketContext,
): Map<number, number> {
  const times = new Map<number, number>();
  if (tickets.length === 0 || of.changed.length === 0) return times;
  const lines = new Set(tickets.map(({ line }) => line));
  const dates = new Map<string, WrittenDate>();
  table.scan((cells, line) => {
    if (!lines.has(line)) return;
    const cell = cells[of.changed[0]];
    const day = readDate(cell, line, dates)[order];
    const [, hours = 0, minutes = 0, seconds = 0, half] = TIME.exec(textOf(cell)) ?? [];
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    if (day !== null)
      times.set(line, ((24 * day + hour) * 60 + Number(minutes)) * 60 + Number(seconds));
  });
  return times;
}
