import type { Context } from "../basics/account";
import { InputError, quote, quoteAll } from "../basics/input-error";
import { checkRows } from "../basics/limits";
import { counted } from "../basics/wording";
import type { Column } from "../cells/column";
import { type Cell, isBlank, MOST_COLUMNS, type Row, textOf } from "../cells/sheet";
import type { ExportSheet } from "../trackers/tracker";
import { findHeader, type Header } from "./find-header";
import { reasonToSkip } from "./non-data-rows";
import { meaningOf, type Role, roles, wordsOf } from "./vocabulary";

/** A sheet with its header found. */
export class Table {
  readonly name: string;
  readonly headers: string[];
  /** Each column's place, from 0. */
  readonly indices: readonly number[];
  /** Each header as English words. */
  readonly meanings: string[];
  readonly hasHeader: boolean;
  private readonly header: Header;
  private isScanned = false;

  constructor(
    readonly sheet: ExportSheet,
    private readonly context: Context,
  ) {
    this.name = sheet.name;
    if (sheet.headers && context.options.headerLine !== undefined)
      context.account.unused(
        "headerLine",
        "It has no effect, since each record names its own fields.",
      );
    this.header = sheet.headers
      ? { names: sheet.headers.map(textOf), line: 0, notes: new Map() }
      : findHeader(sheet, context);
    this.hasHeader = this.header.names.some((text) => text !== "");
    this.headers = this.header.names.map((text, index) => text || `column ${index + 1}`);
    this.indices = [...this.headers.keys()];
    this.meanings = this.headers.map(meaningOf);
  }

  placeOf(line: number): string {
    return `${this.name}, ${this.sheet.rowWord} ${line}`;
  }

  /** The columns whose headers fit a role. */
  fitting(role: Role): number[] {
    return this.indices.filter((index) => roles[role](this.meanings[index]));
  }

  has(...wanted: Role[]): boolean {
    return wanted.some((role) => this.fitting(role).length > 0);
  }

  /** The columns that a user means by a name or number. Jira gives several the same name. */
  named(name: string, option: string): number[] {
    const tests = [
      (header: string) => header === name.trim(),
      (header: string) => wordsOf(header) === wordsOf(name),
      (header: string) => wordsOf(header) === `custom field ${wordsOf(name)}`,
    ];
    const found = tests
      .map((test) => this.indices.filter((index) => test(this.headers[index])))
      .find((list) => list.length > 0);
    if (found) return found;
    if (/^[1-9]\d*$/.test(name) && Number(name) <= this.headers.length) return [Number(name) - 1];
    throw new InputError(
      this.name,
      `There is no column ${quote(name)}.`,
      [`The columns are ${quoteAll(this.headers)}.`, { aim: "choose one", option }],
      "no-such-column",
    );
  }

  /** How a message names a column so that an option finds it and no other: by name, or else by number. */
  optionValue(index: number): string {
    const header = this.headers[index];
    const isPlain = /^[^-\p{C}]\P{C}{0,59}$/u.test(header) && header !== "none";
    return isPlain && this.named(header, "").length === 1 ? header : String(index + 1);
  }

  /** Visits each row of data. Blank rows, rules, comments, hints, totals and repeats of the header are passed over. */
  scan(visit: (cells: Cell[], line: number) => void): void {
    const { sheet, header } = this;
    // A second scan meets the same rows, which must not be accounted for twice.
    const account = this.isScanned ? null : this.context.account;
    this.isScanned = true;
    let [rows, hidden] = [0, 0];
    sheet.scan((cells, line) => {
      if (line <= header.line || cells.every(isBlank)) return true;
      checkRows(this.name, ++rows);
      const reason = sheet.headers
        ? null
        : (header.notes.get(line) ?? reasonToSkip(cells, header.names));
      if (reason) account?.drop(reason);
      else {
        if (header.width && cells.length > header.width) this.checkWidth(cells, line, header.width);
        if (sheet.isRowHidden?.(line)) hidden++;
        visit(cells, line);
      }
      return true;
    });
    if (hidden > 0) {
      account?.warn(
        "hidden-rows",
        `${counted(hidden, "row")} ${hidden === 1 ? "is" : "are"} hidden or filtered out in the workbook, but still read. Delete any that should not count.`,
        [{ aim: "filter the rows", option: "where" }],
      );
    }
    if (sheet.isCutOff?.()) {
      account?.warn(
        "columns-passed-over",
        `Only the first ${MOST_COLUMNS} columns of the sheet were read. Save it as CSV to have them all read.`,
      );
    }
  }

  column(rows: readonly Row[], index: number): Column {
    return {
      header: this.headers[index],
      cells: rows.map(({ cells }) => cells[index] ?? ""),
      placeOf: (at) => this.placeOf(rows[at].line),
    };
  }

  private checkWidth(cells: readonly Cell[], line: number, most: number): void {
    const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    if (width <= most) return;
    throw new InputError(this.placeOf(line), `It has ${width} cells, but the header has ${most}.`, [
      "Put quotes round any cell that holds the delimiter.",
      { aim: "say what separates the cells", option: "delimiter" },
      { aim: "give the header's line", option: "headerLine" },
    ]);
  }
}
