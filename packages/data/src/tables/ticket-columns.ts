import type { ReadOptions } from "../basics/types";
import { plainLetters } from "../basics/wording";
import { isDate, numberedDay } from "../cells/dates";
import { isNumber } from "../cells/numbers";
import { type Cell, firstRows, isBlank } from "../cells/sheet";
import { findColumns, isPlainDateHeader, type TicketColumns } from "../trackers/columns";
import type { Table } from "./table";
import { wordsOf } from "./vocabulary";

const NOT_A_REPORT =
  /\b(due|target|fix|clos|resol|updat|chang|modif|verif|retest|test|end|complet|start|release|assign|plan|expect|last|review)|(change|update)d?date/i;

/** Words for the end of something, wherever they stand in a header. */
const AN_ENDING =
  /finish|deadline|deliver|deploy|\b(done|eta|expir\w*|fin|final\w*|fim|fine|term\w*)\b|enddat|cierre|conclu|fechamento|clotur|echeance|abschluss|fertig|erledig|fallig|chius|scadenza|оконча|заверш|закры|срок|完成|完了|结束|終了|截止|关闭|解决|期限|期日|완료|종료/;

/** Whether a date's header speaks of something other than the report, such as "actual_end_date". */
function isOtherDate(table: Table, index: number): boolean {
  const header = table.headers[index];
  return [header, plainLetters(wordsOf(header)), table.meanings[index]].some(
    (words) => NOT_A_REPORT.test(words) || AN_ENDING.test(words),
  );
}

export function ticketColumns(table: Table): TicketColumns {
  return findColumns(table.headers, table.sheet.pull?.tracker);
}

const isDay = (cell: Cell): boolean => isDate(cell) || numberedDay(cell) !== null;
const isAmount = (cell: Cell): boolean => isNumber(cell) && !isDay(cell);

/** Whether any of a column's first cells passes a test. */
function sampleOf(table: Table): (index: number, test: (cell: Cell) => boolean) => boolean {
  const rows = firstRows(table.sheet, 100);
  return (index, test) => rows.some(({ cells }) => test(cells[index] ?? ""));
}

/**
 * The columns that may say when a ticket was reported: those that say so, or else a plain "Date", or
 * else any date that is nothing else. "Reported" may hold names, so those with dates in them go first.
 */
export function creationColumns(table: Table, { of }: TicketColumns): number[] {
  const plain = table.indices.filter(
    (index) => isPlainDateHeader(table.headers[index]) && !isOtherDate(table, index),
  );
  const taken = Object.values(of).flat();
  const other = table
    .fitting("date")
    .filter((index) => !taken.includes(index) && !isOtherDate(table, index));
  const holds = sampleOf(table);
  const lists = [of.created, plain, other];
  const dated = lists.map((list) => list.filter((index) => holds(index, isDay)));
  return [...dated, ...lists].find((list) => list.length > 0) ?? [];
}

/** Whether each row is a ticket, by the headers and the first rows. It is asked before any other layout. */
export function holdsTickets(table: Table, options: ReadOptions): boolean {
  if (table.sheet.pull || options.column?.length) return true;
  const columns = ticketColumns(table);
  const { of } = columns;
  const holds = sampleOf(table);
  const notIds = table.indices.filter((index) => !of.id.includes(index));
  const ofFaults = [...table.fitting("faults"), ...table.fitting("testerFaults")].filter((index) =>
    notIds.includes(index),
  );
  // "Defect description" holds no count, and "Created" may hold either counts or dates.
  const isCounted = [...ofFaults, ...of.created].some(
    (index) => holds(index, isNumber) && !(of.created.includes(index) && holds(index, isDay)),
  );
  const namesTickets = of.id.length + of.title.length > 0;
  const describesTickets = [of.severity, of.priority, of.status, of.type].some(
    (list) => list.length > 0,
  );
  const holdsDays = (list: number[]): boolean => list.some((index) => holds(index, isDay));
  // No period has both a day on which it was reported and one on which it was resolved.
  if (holdsDays(of.created)) return namesTickets || !isCounted || holdsDays(of.resolved);
  if (table.has("indicator", "gap", "failureTime")) return false;
  if (isCounted)
    return of.id.length > 0 && of.title.length > 0 && describesTickets && !table.has("period");
  // Counts are as often kept by component as tickets are.
  const fields = Object.values(of).filter(
    (list) => list.length > 0 && list !== of.component,
  ).length;
  if (of.created.length > 0 || (namesTickets && (describesTickets || fields > 2))) return true;

  // With so little to go by, a column of numbers may be counts under a header that is not known.
  if (notIds.some((index) => holds(index, isAmount))) return namesTickets && Boolean(options.time);
  const isDated = creationColumns(table, columns).length > 0 || Boolean(options.time);
  if (namesTickets) return isDated || fields > 1;
  const namesFaults = ofFaults.some((index) =>
    holds(index, (cell) => !isBlank(cell) && cell !== table.headers[index]),
  );
  return isDated && (describesTickets || namesFaults);
}
