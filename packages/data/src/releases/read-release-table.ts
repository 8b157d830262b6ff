import type { Context } from "../basics/account";
import { isoDate } from "../basics/calendar";
import { InputError, quote, quoteAll } from "../basics/input-error";
import { checkReleases } from "../basics/limits";
import type { Tally } from "../basics/types";
import { cellError } from "../cells/column";
import { isDate, namedPeriodStart, numberedDay, readDays } from "../cells/dates";
import { type Cell, isBlank, type Row, textOf } from "../cells/sheet";
import { isImpossibleYear } from "../cells/stray-date";
import type { Table } from "../tables/table";
import { wordsOf } from "../tables/vocabulary";
import { isPreview, keyOf, parseVersion, type VersionName, withPoint } from "./version-name";

/** Each list is in order of preference. */
const VERSION_HEADERS = [
  /^((release|fix|product) )?(versions?|versión|versão|versione|версия|バージョン|版本)( (name|number|no))?$/,
  /^(tag( name)?|releases?( (name|number|no))?|milestone|релиз|リリース)$/,
  /^(name|title|nom|nome|nombre|имя|название|名称|名前)$/,
];
const DATE_HEADERS = [
  /^((release|released|ship|shipped|ga|published|actual)( (date|on|at))?|release day)$/,
  /^(date|day|datum|fecha|data|дата|日付|日期)$/,
  /^(?!.*\b(start|created|updated|freeze|eol|end of)\b).*(\b(date|due|planned|fecha|data)\b|datum|дата|日)/,
];
const FIRST_HEADER = /^(first|original(ly)?|initial(ly)?) (planned|due|date)\b|^baseline\b/;
/** The remedy for a table that can't be made out. */
export const RELEASE_TABLE =
  "Write a CSV file with the header version,date and then one line for each release, such as 3.2,2026-03-31.";

/** The versions and dates of a table of releases, oldest first. */
export function readReleaseTable(table: Table, context: Context): NonNullable<Tally["dates"]> {
  const rows: Row[] = [];
  table.scan((cells, line) => {
    checkReleases(table.placeOf(line), rows.push({ cells, line }));
  });
  if (rows.length === 0) throw new InputError(table.name, "It lists no releases.", RELEASE_TABLE);
  const first = table.headers.findIndex((header) => FIRST_HEADER.test(wordsOf(header)));
  const [versions, dates] = chooseColumns(table, rows, first).map((index) =>
    table.column(rows, index),
  );
  for (const [index, { line }] of rows.entries()) {
    const [version, date] = [versions.cells[index], dates.cells[index]];
    if (isBlank(version))
      throw new InputError(
        table.placeOf(line),
        "It names no version.",
        "Add the version, or remove the line.",
      );
    if (isBlank(date))
      throw new InputError(
        table.placeOf(line),
        `Version ${quote(version)} has no date.`,
        "Add its release date, past or planned, or remove the line.",
      );
    if (!isDay(date))
      throw cellError(dates, index, "is not a day's date.", "Write it like 2026-03-31.");
  }
  const days = readDays(dates, context);
  const impossible = days.findIndex(isImpossibleYear);
  if (impossible >= 0)
    throw cellError(dates, impossible, "can't be a release date.", "Correct its year.");
  const slipped = rows.filter(({ cells }) => !isBlank(cells[first]));
  const firstDays = slipped.length > 0 ? readDays(table.column(slipped, first), context) : [];
  const firsts = new Map(slipped.map(({ line }, at) => [line, isoDate(firstDays[at])]));

  const releases = rows
    .map(({ line }, index) => ({
      line,
      day: days[index],
      version: parseVersion(withPoint(textOf(versions.cells[index]))),
    }))
    .sort((a, b) => a.day - b.day);
  return withoutRepeats(table, releases).map(({ version, day, line }) => ({
    version: version.text,
    date: isoDate(day),
    ...(firsts.has(line) && { firstPlanned: firsts.get(line) }),
  }));
}

function isDay(cell: Cell): boolean {
  return isDate(cell) ? namedPeriodStart(cell) === null : numberedDay(cell) !== null;
}

/** The columns of versions and of dates: by their headers, or else by what they hold. */
function chooseColumns(table: Table, rows: readonly Row[], first: number): [number, number] {
  const all = [...table.headers.keys()].filter((index) => index !== first);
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
  const version =
    headed(
      VERSION_HEADERS,
      all.filter((index) => index !== date),
    ) ?? (rest.length === 1 ? rest[0] : undefined);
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

/** Refuses a version with two dates, a patch that comes before its release, and a preview that comes after. */
function withoutRepeats(table: Table, releases: readonly Dated[]): Dated[] {
  const exactly = (version: VersionName): string => keyOf(version, Number.POSITIVE_INFINITY);
  const refuse = (one: Dated, other: Dated, problem: string, remedy: string): never => {
    const [first, last] = [one, other].sort((a, b) => a.line - b.line);
    const entry = ({ version, day }: Dated): string =>
      `${quote(version.text)} is dated ${isoDate(day)}`;
    throw new InputError(
      table.placeOf(last.line),
      `${entry(last)}, but on ${table.sheet.rowWord} ${first.line} ${entry(first)}. ${problem}`,
      remedy,
    );
  };
  const known = new Map<string, Dated>();
  for (const release of releases) {
    const same = known.get(exactly(release.version));
    if (same && same.day !== release.day)
      refuse(
        same,
        release,
        "A version has one release date.",
        "Remove one of the two. If a spreadsheet turned 3.10 into 3.1, format that column as text.",
      );
    if (!same) known.set(exactly(release.version), release);
  }
  for (const release of known.values()) {
    const { version, day } = release;
    const isEarly = isPreview(version);
    const numbers = isEarly ? version.numbers : version.numbers.slice(0, 2);
    const base = known.get(exactly({ ...version, numbers, suffix: "" }));
    if (!base) continue;
    if (isEarly && day > base.day)
      refuse(base, release, "A preview can't follow its release.", "Correct one of the dates.");
    if (!isEarly && version.numbers.slice(2).some(Boolean) && day < base.day)
      refuse(base, release, "A patch can't come before its release.", "Correct one of the dates.");
  }
  return [...known.values()];
}
