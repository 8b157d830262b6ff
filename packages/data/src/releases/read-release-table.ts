import type { Context } from "../basics/account";
import { isoDate } from "../basics/calendar";
import { InputError, quote, quoteAll } from "../basics/input-error";
import type { ReleaseDate } from "../basics/types";
import { type Column, cellError } from "../cells/column";
import { isDate, namedPeriodStart, numberedDay, readDays, toDay } from "../cells/dates";
import { type Cell, isBlank, type Row, textOf } from "../cells/sheet";
import { isImpossibleYear } from "../cells/stray-date";
import { collectRows } from "../tables/period-rows";
import type { Table } from "../tables/table";
import { wordsOf } from "../tables/vocabulary";
import {
  isPreview,
  keyOf,
  parseVersion,
  type VersionName,
  withoutNumberedPreviews,
  withPoint,
} from "./version-name";

/** Each list is in order of preference. */
const VERSION_HEADERS = [
  /^((release|fix|product) )?(versions?|versión|versão|versione|версия|バージョン|版本)( (name|number|no))?$/,
  /^(tag( name)?|releases?( (name|number|no))?|milestone|релиз|リリース)$/,
  /^(name|title|nom|nome|nombre|имя|название|名称|名前)$/,
];
const DATE_HEADERS = [
  /^((release|released|ship|shipped|ga|published|actual)( (date|on|at))?|release day)$/,
  /^(date|day|datum|fecha|data|дата|日付|日期)$/,
  /^(?!.*\b(start|created|updated|freeze|eol|end of)\b).*(\b(date|due|planned|time|fecha|data)\b|datum|дата|日)/,
];
const FIRST_HEADER = /^(first|original(ly)?|initial(ly)?) (planned|due|date)\b|^baseline\b/;
/** The remedy for a table that can't be made out. */
export const RELEASE_TABLE =
  "Write a CSV file with the header version,date and then one line for each release, such as 3.2,2026-03-31. A changelog, or a list of tags with their dates, serves too.";

/** An entry that is wrong, and the version whose date it leaves in doubt. */
interface Oddity {
  version: string;
  error: InputError;
}

/** The releases that a user gave. Whether an odd entry matters depends on the tickets. */
export interface ReleaseList {
  /** Oldest first. */
  dates: ReleaseDate[];
  oddities: Oddity[];
  /** Set for a record of the past, such as git's tags, which the user can't be asked to correct. */
  isRecord?: boolean;
}

export function readReleaseTable(table: Table, context: Context): ReleaseList {
  const all = collectRows(table, context);
  if (all.length === 0) throw new InputError(table.name, "It lists no releases.", RELEASE_TABLE);
  const first = table.headers.findIndex((header) => FIRST_HEADER.test(wordsOf(header)));
  const [versionAt, dateAt] = chooseColumns(table, all, first);
  const versionOf = ({ cells }: Row): string => withPoint(textOf(cells[versionAt]));
  const oddities: Oddity[] = [];
  const rows = all.filter((row) => {
    const error = errorIn(versionOf(row), table.column([row], dateAt));
    if (error) oddities.push({ version: versionOf(row), error });
    return !error;
  });
  if (rows.length === 0) throw oddities[0].error;
  const days = readDays(table.column(rows, dateAt), context);
  const slipped = rows.filter(({ cells }) => !isBlank(cells[first]));
  const firstDays = slipped.length > 0 ? readDays(table.column(slipped, first), context) : [];
  const firsts = new Map(slipped.map(({ line }, at) => [line, isoDate(firstDays[at])]));

  const entries = rows.map((row, at) => ({
    line: row.line,
    day: days[at],
    version: versionOf(row),
  }));
  const releases = withoutNumberedPreviews(entries)
    .map((entry) => ({ ...entry, version: parseVersion(entry.version) }))
    .sort((a, b) => a.day - b.day);
  const dates = withoutRepeats(table, releases, oddities).map(({ version, day, line }) => ({
    version: version.text,
    date: isoDate(day),
    ...(firsts.has(line) && { firstPlanned: firsts.get(line) }),
  }));
  return { dates, oddities };
}

/** What is wrong with one entry, whose date is the only cell of a column. */
function errorIn(version: string, column: Column): InputError | null {
  const [[date], place] = [column.cells, column.placeOf(0)];
  if (version === "")
    return new InputError(place, "It names no version.", "Add the version, or remove the line.");
  if (isBlank(date))
    return new InputError(
      place,
      `Version ${quote(version)} has no date.`,
      "Add its release date, past or planned, or remove the line.",
    );
  if (!isDay(date))
    return cellError(column, 0, "is not a day's date.", "Write it like 2026-03-31.");
  return isImpossibleYear(toDay(date, "dmy") ?? toDay(date, "mdy") ?? numberedDay(date) ?? 0)
    ? cellError(column, 0, "can't be a release date.", "Correct its year.")
    : null;
}

function isDay(cell: Cell): boolean {
  return isDate(cell) ? namedPeriodStart(cell) === null : numberedDay(cell) !== null;
}

/** The columns of versions and of dates: by their headers, or else by what they hold. */
function chooseColumns(table: Table, rows: readonly Row[], first: number): [number, number] {
  const all = table.indices.filter((index) => index !== first);
  const filled = all.filter((index) => rows.some(({ cells }) => !isBlank(cells[index])));
  const headed = (patterns: RegExp[], among: number[]): number | undefined =>
    patterns.flatMap((pattern) =>
      among.filter((index) => pattern.test(wordsOf(table.headers[index]))),
    )[0];
  // A version such as 3.2.10 looks like a date too, so a column must hold mostly dates.
  const dated = filled.filter(
    (index) => 2 * rows.filter(({ cells }) => isDay(cells[index] ?? "")).length >= rows.length,
  );
  const date =
    headed(DATE_HEADERS, dated) ??
    headed(DATE_HEADERS.slice(1), all) ??
    (dated.length === 1 || filled.length === 2 ? (dated.at(-1) ?? filled[1]) : undefined);
  const rest = filled.filter((index) => index !== date);
  const others = all.filter((index) => index !== date);
  const version = headed(VERSION_HEADERS, others) ?? (rest.length === 1 ? rest[0] : undefined);
  if (date !== undefined && version !== undefined) return [version, date];
  throw new InputError(
    table.placeOf(table.hasHeader ? Math.max(rows[0].line - 1, 1) : rows[0].line),
    `No column of ${date === undefined ? "release dates" : "versions"} was recognised among ${quoteAll(table.headers)}.`,
    RELEASE_TABLE,
  );
}

interface Dated {
  line: number;
  day: number;
  version: VersionName;
}

/** Keeps a version's first date. A second is odd, and so are a patch before its release and a preview after. */
function withoutRepeats(table: Table, releases: readonly Dated[], oddities: Oddity[]): Dated[] {
  const doubt = (one: Dated, other: Dated, problem: string, remedy: string): void => {
    const [first, last] = [one, other].sort((a, b) => a.line - b.line);
    const entry = ({ version, day }: Dated): string =>
      `${quote(version.text)} is dated ${isoDate(day)}`;
    const error = new InputError(
      table.placeOf(last.line),
      `${entry(last)}, but on ${table.sheet.rowWord} ${first.line} ${entry(first)}. ${problem}`,
      remedy,
    );
    oddities.push({ version: one.version.text, error });
  };
  const known = new Map<string, Dated>();
  for (const release of releases) {
    const same = known.get(keyOf(release.version));
    if (same && same.day !== release.day)
      doubt(
        same,
        release,
        "A version has one release date.",
        "Remove one of the two. If a spreadsheet turned 3.10 into 3.1, format that column as text.",
      );
    if (!same) known.set(keyOf(release.version), release);
  }
  for (const release of known.values()) {
    const { version, day } = release;
    const isEarly = isPreview(version);
    const numbers = isEarly ? version.numbers : version.numbers.slice(0, 2);
    const base = known.get(keyOf({ ...version, numbers, suffix: "" }));
    if (!base) continue;
    if (isEarly && day > base.day)
      doubt(release, base, "A preview can't follow its release.", "Correct one of the dates.");
    if (!isEarly && version.numbers.slice(2).some(Boolean) && day < base.day)
      doubt(base, release, "A patch can't come before its release.", "Correct one of the dates.");
  }
  return [...known.values()];
}
