import type { Context } from "../basics/account";
import { type Cell, isBlank, textOf } from "../cells/sheet";
import { isImpossibleYear } from "../cells/stray-date";
import { valuesIn } from "../tables/conditions";
import type { Table } from "../tables/table";
import type { TicketColumns } from "../trackers/columns";
import type { Meanings } from "../trackers/meanings";
import { type Filtered, ticketFilters, type Wish } from "./filters";
import { userTest } from "./finders";
import { detach } from "./remember";
import { repeatTest } from "./repeats";
import { fieldReaders, type Labels, type Levels, NO, type State } from "./ticket-fields";
import { type WrittenDate, WrittenDates } from "./written-dates";

/** The little that is kept of each row, so that a large export fits in memory. */
export interface Ticket {
  line: number;
  /** These two are "" where the export lacks them, or the ticket is surely closed. */
  id: string;
  url: string;
  created: WrittenDate;
  /** Null where its cells are blank. */
  resolved: WrittenDate | null;
  /** "" where it has none, or one that says nothing. */
  type: string;
  labels: Labels;
  state: State;
  levels: Levels;
  affects: string[];
  fixVersions: string[];
  isByUser: boolean;
  filtered: Filtered;
  /** Set for a row that is not a ticket of its own. */
  notATicket: "notes" | "listed twice" | "pull requests" | null;
}

export interface Collected {
  tickets: Ticket[];
  createdDates: WrittenDate[];
  resolvedDates: WrittenDate[];
  wishes: Wish[];
}

const PULL_ADDRESS = /\/(pull|merge_requests)\/\d+$/;

/** Goes through the rows once. */
export function collectTickets(
  table: Table,
  columns: TicketColumns,
  createdIndex: number,
  meanings: Meanings,
  { options }: Context,
): Collected {
  const { of } = columns;
  const read = fieldReaders(columns, table.headers, meanings);
  const { wishes, apply } = ticketFilters(table, columns, options);
  const isByUser = userTest(table, columns, meanings, options);
  const links = [...of.url, ...of.link];
  const [createdDates, resolvedDates] = [new WrittenDates(), new WrittenDates()];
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
      const written = resolvedDates.read(cells[index], line);
      const day = written.dmy ?? written.mdy;
      if (day === null) {
        if (!NO.test(written.text) && !meanings.isUnset(written.text)) undated = written;
      } else if (!isImpossibleYear(day) || isImpossibleYear(created.dmy ?? created.mdy ?? day))
        return written;
    }
    return undated;
  };

  const isRepeat = repeatTest(of.id, createdIndex);
  const notATicket = (cells: readonly Cell[], created: WrittenDate): Ticket["notATicket"] => {
    if (created.text === "" && cells.filter((cell) => !isBlank(cell)).length <= 1) return "notes";
    if (isRepeat(cells)) return "listed twice";
    if (of.pullRequest.length + of.url.length === 0) return null;
    const isPull =
      valuesIn(cells, of.pullRequest).some((value) => !NO.test(value)) ||
      valuesIn(cells, of.url).some((url) => PULL_ADDRESS.test(url));
    return isPull ? "pull requests" : null;
  };

  // Most tickets were closed before a later one was created, and their ids would only fill memory.
  let latest = 0;
  const mayBeOpen = (created: WrittenDate, resolved: WrittenDate | null, state: State): boolean => {
    if (!options.until) latest = Math.max(latest, Math.min(created.dmy ?? 0, created.mdy ?? 0));
    return state.isOpen !== false || Math.max(resolved?.dmy ?? 0, resolved?.mdy ?? 0) > latest;
  };

  const tickets: Ticket[] = [];
  table.scan((cells, line) => {
    const created = createdDates.read(cells[createdIndex], line);
    const resolved = resolvedOf(cells, created, line);
    const state = read.state(cells);
    const isNamed = mayBeOpen(created, resolved, state);
    tickets.push({
      line,
      id: isNamed ? detach(textOf(cells[of.id[0]])) : "",
      url: isNamed && links.length > 0 ? detach(valuesIn(cells, links)[0] ?? "") : "",
      created,
      resolved,
      type: read.type(cells),
      labels: read.labels(cells),
      state,
      levels: read.levels(cells),
      affects: read.affects(cells),
      fixVersions: read.fixVersions(cells),
      isByUser: isByUser(cells),
      filtered: apply(cells),
      notATicket: notATicket(cells, created),
    });
  });
  return { tickets, createdDates: createdDates.all, resolvedDates: resolvedDates.all, wishes };
}
