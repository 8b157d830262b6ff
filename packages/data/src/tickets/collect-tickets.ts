import { LONGEST_TITLE, RECENT_DAYS } from "../basics/listed-tickets";
import { type Cell, isBlank, textOf } from "../cells/sheet";
import { isImpossibleYear } from "../cells/stray-date";
import { valuesIn } from "../tables/conditions";
import { optionDay } from "../tables/observation-window";
import { ticketFilters, type Wish } from "./filters";
import { userTest } from "./finders";
import { detach } from "./remember";
import { keepLatest, repeatFinder } from "./repeats";
import type { Ticket } from "./ticket";
import type { TicketContext } from "./ticket-context";
import { fieldReaders, NO, type State } from "./ticket-fields";
import { readDate, settleOrder, type WrittenDate } from "./written-dates";

const PULL_ADDRESS = /\/(pull|merge_requests)\/\d+$/;

/** Goes through the rows once. */
export function collectTickets(context: TicketContext): { rows: Ticket[]; wishes: Wish[] } {
  const { options, account, table, of, createdIndex, meanings } = context;
  const read = fieldReaders(context);
  const { wishes, apply } = ticketFilters(context);
  const isByUser = userTest(context);
  const links = [...of.url, ...of.link];
  const createdDates = new Map<string, WrittenDate>();
  const resolvedDates = new Map<string, WrittenDate>();
  const resolvedColumns = of.resolved.filter((index) => index !== createdIndex);
  // Some systems write 1900 or 9999 for a ticket that is not resolved.
  const resolvedOf = (
    cells: readonly Cell[],
    created: WrittenDate,
    line: number,
  ): WrittenDate | null => {
    let undated: WrittenDate | null = null;
    for (const index of resolvedColumns) {
      if (!cells[index]) continue;
      const written = readDate(cells[index], line, resolvedDates);
      const day = written.dmy ?? written.mdy;
      if (day === null) {
        if (!NO.test(written.text) && !meanings.isUnset(written.text)) undated = written;
      } else if (!isImpossibleYear(day) || isImpossibleYear(created.dmy ?? created.mdy ?? day))
        return written;
    }
    return undated;
  };

  const notATicket = (cells: readonly Cell[], created: WrittenDate): Ticket["notATicket"] => {
    if (created.text === "" && cells.filter((cell) => !isBlank(cell)).length <= 1) return "notes";
    if (of.pullRequest.length + of.url.length === 0) return null;
    const isPull =
      valuesIn(cells, of.pullRequest).some((value) => !NO.test(value)) ||
      valuesIn(cells, of.url).some((url) => PULL_ADDRESS.test(url));
    return isPull ? "pull requests" : null;
  };

  // Most tickets were closed well before a later one was created, and their text would only fill memory.
  const until = optionDay("until", options);
  let latest = until ?? 0;
  const mayBeListed = (
    created: WrittenDate,
    resolved: WrittenDate | null,
    state: State,
  ): boolean => {
    const day = Math.min(created.dmy ?? 0, created.mdy ?? 0);
    if (until === null && day > latest && !isImpossibleYear(day)) latest = day;
    if (state.isOpen || !resolved) return state.isOpen !== false;
    const { dmy, mdy } = resolved;
    const mayBeEarly =
      (dmy ?? Infinity) < (created.dmy ?? 0) || (mdy ?? Infinity) < (created.mdy ?? 0);
    return mayBeEarly || Math.max(dmy ?? 0, mdy ?? 0) > latest - RECENT_DAYS;
  };

  const rows: Ticket[] = [];
  const firstPlaceOf = repeatFinder(of.id, createdIndex);
  const repeated = new Map<number, Ticket[]>();
  table.scan((cells, line) => {
    const created = readDate(cells[createdIndex], line, createdDates);
    const resolved = resolvedOf(cells, created, line);
    const state = read.state(cells);
    const isNamed = mayBeListed(created, resolved, state);
    rows.push({
      line,
      id: isNamed ? detach(textOf(cells[of.id[0]])) : "",
      url: isNamed && links.length > 0 ? detach(valuesIn(cells, links)[0] ?? "") : "",
      title: isNamed ? detach(textOf(cells[of.title[0]]).slice(0, LONGEST_TITLE)) : "",
      component: isNamed ? read.component(cells) : "",
      created,
      resolved,
      type: read.type(cells),
      labels: read.labels(cells),
      state,
      levels: read.levels(cells),
      affects: read.affects(cells),
      fixVersions: read.fixVersions(cells),
      aimedAt: read.aimedAt(cells),
      isByUser: isByUser(cells),
      filtered: apply(cells),
      notATicket: notATicket(cells, created),
    });
    const last = rows.length - 1;
    const first = rows[last].notATicket === "notes" ? last : firstPlaceOf(cells, last);
    if (first === last) return;
    const copies = repeated.get(first) ?? [rows[first]];
    copies.push(rows[last]);
    repeated.set(first, copies);
  });
  const hints = rows.slice(0, 2).findLastIndex((_, at) => rows.slice(0, at + 1).every(isHint)) + 1;
  account.drop("hints", rows.splice(0, hints).length);
  const order = settleOrder([...createdDates.values(), ...resolvedDates.values()], context);
  keepLatest([...repeated.values()], order, context);
  return { rows, wishes };
}

/** Templates put a row of hints under the header, such as "<when it was found>". */
function isHint({ created }: Ticket): boolean {
  const { text, dmy, mdy } = created;
  return (
    (dmy ?? mdy) === null &&
    (/^[<[({].*[>\])}]$|^(e\.?g|ex(ample)?)\b/i.test(text) || /^\D+[ /.-]\D+$/.test(text))
  );
}
