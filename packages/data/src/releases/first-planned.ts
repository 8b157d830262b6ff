import type { Context } from "../basics/account";
import { dayOfIso, isoDate } from "../basics/calendar";
import { quote } from "../basics/input-error";
import type { ReleaseDate, Tally } from "../basics/types";
import { formatDate } from "../basics/wording";
import { givenDay } from "../cells/dates";
import { assignVersions, finalReleases, narrowingVersions } from "./assign-versions";
import { compareText, isPreview, parseVersion } from "./version-name";

/**
 * The release dates, with a first date only where it is before the release. The option `firstPlanned`
 * overrides what a table or a pull says, and dates a version in question that they lack.
 */
export function withSlips(listed: Tally, { options, account }: Context): Tally["dates"] {
  const given = options.firstPlanned ? parseGiven(options.firstPlanned, options.dateOrder) : null;
  const [version, another] = narrowingVersions(listed.chosen);
  const isCurrent = !given?.version || given.version === version?.trim();
  const tally = { ...listed };
  if (given && isCurrent && listed.dates && version && !another && !releaseRow(listed)) {
    tally.dates = [...listed.dates, { version, date: given.date }];
    tally.dates.sort((a, b) => compareText(a.date, b.date));
  }
  const own = releaseRow(tally);
  const target = given?.version ? releaseRow({ ...tally, chosen: [given.version] }) : own;
  if (given && !given.version && !target)
    account.unused(
      "firstPlanned",
      "It has no effect, since no one version with a release date is in question.",
      [{ aim: "give the dates of the releases", option: "releases" }],
    );
  const firstOf = (row: ReleaseDate): string | undefined => {
    const first = given && row === target ? given.date : row.firstPlanned;
    return first !== undefined && first < row.date ? first : undefined;
  };
  const first = own && firstOf(own);
  if (own && first)
    account.infer(
      "firstPlanned",
      `${quote(own.version)} was first planned for ${formatDate(first)}, and its move to ${formatDate(own.date)} is read as time for more testing. If it moved for more features, give ${own.date} as the date first planned.`,
    );
  return (
    tally.dates?.map((row) => {
      const firstPlanned = firstOf(row);
      return { version: row.version, date: row.date, ...(firstPlanned && { firstPlanned }) };
    }) ?? null
  );
}

/** The row that dates the version in question. With none chosen, that is the next release, or else the latest. */
function releaseRow(tally: Tally): ReleaseDate | undefined {
  if (narrowingVersions(tally.chosen).length === 0) {
    const rows = finalReleases(tally);
    return rows.find(({ date }) => date > tally.end) ?? rows.at(-1);
  }
  const { current } = assignVersions(tally);
  return current?.rows.find(
    ({ version, date }) =>
      dayOfIso(date) === current.day &&
      (current.rows.length === 1 || !isPreview(parseVersion(version))),
  );
}

function parseGiven(text: string, order?: "dmy" | "mdy"): { version: string; date: string } {
  const cut = text.lastIndexOf("=");
  const day = givenDay("firstPlanned", text.slice(cut + 1).trim(), order);
  return { version: text.slice(0, Math.max(cut, 0)).trim(), date: isoDate(day) };
}
