import { dayOfIso } from "../basics/calendar";
import type { ReleaseDate, Tally } from "../basics/types";
import {
  compareVersions,
  depthOf,
  isPreview,
  keyOf,
  parseVersion,
  type VersionName,
} from "./version-name";

/** A release with its previews and patches. */
export interface Line {
  /** What the option `version` takes to choose it. */
  name: string;
  /** Its lowest member, a preview only if there is no other. */
  version: VersionName;
  /** Its release day. Null where that is not known, or is after the data's end and another version is in question. */
  day: number | null;
  /** The rows of the release table that belong to it. */
  rows: ReleaseDate[];
  /** Its places in the tally's groups. */
  groups: number[];
  isChosen: boolean;
}

export interface Assignment {
  /** Oldest first. */
  lines: Line[];
  /** The line in question, where exactly one version was asked for. */
  current: Line | null;
  /** Whether each group belongs to the versions asked for. */
  isInQuestion: boolean[];
}

/** The versions that narrow the faults: none, where the mix is meant. */
export function narrowingVersions(chosen: readonly string[]): readonly string[] {
  return chosen.includes("any") ? [] : chosen;
}

/** The dates of the releases that are no previews. */
export function finalReleases({ dates }: Tally): ReleaseDate[] {
  return dates?.filter(({ version }) => !isPreview(parseVersion(version))) ?? [];
}

/**
 * Puts each group of faults under the earliest release that it affects. Releases are told apart as
 * finely as the one in question is named: 3.2 is compared with 3.1 and its patches, 3.2.1 with 3.1.1 alone.
 */
export function assignVersions({ groups, dates, end, chosen }: Tally): Assignment {
  const named = [...new Set(groups.flatMap(({ versions }) => versions))];
  const rows = (dates ?? []).map((row) => ({ row, version: parseVersion(row.version) }));
  const past = rows.filter(({ row }) => row.date <= end);
  const asTicketsWrite = prefixRule(
    named.map(parseVersion),
    past.map(({ version }) => version),
  );
  const asked = narrowingVersions(chosen);
  const wanted = asked
    .filter((text) => text.trim() !== "")
    .map((text) => asTicketsWrite(parseVersion(text)));
  const depth = Math.max(0, ...wanted.map(depthOf)) || 2;
  const keys = wanted.map((each) => keyOf(each, depthOf(each)));
  const isWanted = (version: VersionName): boolean =>
    wanted.some((each, at) => keyOf(version, depthOf(each)) === keys[at]);

  const byKey = new Map<string, Line>();
  const lineOf = (version: VersionName): Line => {
    const key = keyOf(version, depth);
    const line = byKey.get(key) ?? {
      name: "",
      version,
      day: null,
      rows: [],
      groups: [],
      isChosen: isWanted(version),
    };
    byKey.set(key, line);
    const order = Number(isPreview(version)) - Number(isPreview(line.version));
    if ((order || compareVersions(version, line.version)) < 0) line.version = version;
    return line;
  };
  const members = new Map(
    named.map((text) => {
      const version = parseVersion(text);
      return [text, { version, line: lineOf(version), isWanted: isWanted(version) }];
    }),
  );
  const current = asked.length === 1 && wanted.length === 1 ? lineOf(wanted[0]) : null;

  // A line is released with its first member that is no preview.
  for (const { row, version: written } of rows) {
    const version = asTicketsWrite(written);
    const isCurrent = current !== null && isWanted(version);
    if (row.date > end && !isCurrent) continue;
    const line = lineOf(version);
    line.rows.push(row);
    if (!isPreview(version) || !Number.isFinite(depth))
      line.day = Math.min(line.day ?? Number.POSITIVE_INFINITY, dayOfIso(row.date));
  }

  const isInQuestion = groups.map(({ versions }, index) => {
    const [earliest] =
      versions.length === 1
        ? [members.get(versions[0])]
        : versions
            .flatMap((text) => members.get(text) ?? [])
            .sort((a, b) => byDate(a.line, b.line) || compareVersions(a.version, b.version));
    earliest?.line.groups.push(index);
    if (asked.length === 0) return true;
    return earliest ? earliest.isWanted : wanted.length < asked.length;
  });

  const lines = [...byKey.values()].sort((a, b) => compareVersions(a.version, b.version));
  for (const line of lines)
    line.name = line === current ? asked[0].trim() : nameOf(line, lines, depth);
  // Dated lines take each other's places, in order of date.
  const dated = lines
    .filter(({ day }) => day !== null)
    .sort(byDate)
    .reverse();
  return {
    lines: lines.map((line) => (line.day === null ? line : (dated.pop() ?? line))),
    current,
    isInQuestion,
  };
}

function byDate(a: Line, b: Line): number {
  return a.day !== null && b.day !== null ? a.day - b.day : 0;
}

/** Where all tickets write "App 3.2", a table or a flag may write "3.2", and the other way round. */
function prefixRule(
  tickets: readonly VersionName[],
  table: readonly VersionName[],
): (version: VersionName) => VersionName {
  const prefixesOf = (list: readonly VersionName[]): string[] => [
    ...new Set(list.filter(({ numbers }) => numbers.length > 0).map(({ prefix }) => prefix)),
  ];
  const [own, others] = [prefixesOf(tickets), prefixesOf(table)];
  return (version) => {
    if (own.length !== 1 || version.numbers.length === 0) return version;
    const isTableWide = own[0] === "" && others.every((prefix) => prefix === version.prefix);
    return version.prefix === "" || isTableWide ? { ...version, prefix: own[0] } : version;
  };
}

function nameOf({ version }: Line, lines: readonly Line[], depth: number): string {
  const { text, numbers, ends, suffix } = version;
  if (numbers.length === 0 || !Number.isFinite(depth)) return text;
  // A name is not cut inside its brackets or its Markdown.
  const closing = /[([{<*`"]/.test(text.slice(0, ends[0])) ? /[)\]}>*`"]*$/.exec(text)?.[0] : "";
  if (numbers.length >= depth) return text.slice(0, ends[depth - 1]) + closing;
  if (suffix === "x") return text;
  // A bare "3" would take in 3.1 as well.
  const key = keyOf(version, numbers.length);
  const isShared = lines.some(
    (other) => other.version !== version && keyOf(other.version, numbers.length) === key,
  );
  return (
    text.slice(0, ends.at(-1)) + (isShared ? ".0".repeat(depth - numbers.length) : "") + closing
  );
}
