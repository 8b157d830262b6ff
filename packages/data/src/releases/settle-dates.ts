import type { Context } from "../basics/account";
import { limits } from "../basics/limits";
import type { ReleaseDate, Tally } from "../basics/types";
import { counted } from "../basics/wording";
import { assignVersions } from "./assign-versions";
import { withSlips } from "./first-planned";
import type { ReleaseList } from "./read-release-table";
import { noSuchPrefix, underPrefix } from "./tag-prefixes";
import { compareText, compareVersions, isPreview, keyOf, parseVersion } from "./version-name";

const keyed = ({ version }: { version: string }): string => keyOf(parseVersion(version));
const byDate = (a: ReleaseDate, b: ReleaseDate): number =>
  compareText(a.date, b.date) || compareText(a.version, b.version);

/** The dates that a tally's own file holds, with the user's laid over them. Null where there are none. */
export function settleDates(
  whole: Tally,
  list: ReleaseList | null,
  context: Context,
): Tally["dates"] {
  const [tally, given] = ofOnePackage(whole, list, context);
  const own = new Map(tally.dates?.map((row) => [keyed(row), row]));
  const replaced = new Set(given?.dates.map(keyed));
  const rows = [
    ...(tally.dates ?? []).filter((row) => !replaced.has(keyed(row))),
    // A first date that the file remembers holds until the table gives one.
    ...(given?.dates ?? []).map((row) => ({ ...own.get(keyed(row)), ...row })),
  ].sort(byDate);
  if (given) weighOddities({ ...tally, dates: rows }, given, context);
  const dates = withSlips({ ...tally, dates: rows.length > 0 ? rows : null }, context);
  if (!dates || dates.length <= limits.releases) return dates;
  const latest = dates.slice(-limits.releases);
  context.account.warn(
    "releases-cut",
    `Only the latest ${counted(latest.length, "release")} of ${dates.length} are used, from ${latest[0].date} on.`,
  );
  return latest;
}

/** Both lists of dates under the option `tagPrefix`. */
function ofOnePackage(
  tally: Tally,
  list: ReleaseList | null,
  { options: { tagPrefix }, account }: Context,
): [Tally, ReleaseList | null] {
  if (!tagPrefix) return [tally, list];
  const [own, dates] = [tally.dates, list?.dates].map((rows) => underPrefix(rows ?? [], tagPrefix));
  const all = list?.dates ?? tally.dates ?? [];
  if (all.length === 0)
    account.unused("tagPrefix", "It has no effect, since no releases are listed.");
  else if ((list ? dates : own).length === 0) throw noSuchPrefix(tagPrefix, all);
  return [
    own.length > 0 ? { ...tally, dates: own } : tally,
    list && { ...list, dates, oddities: underPrefix(list.oddities, tagPrefix) },
  ];
}

/** Refuses an odd entry on which the date of a release in use depends, and warns of the rest. */
function weighOddities(tally: Tally, list: ReleaseList, { account }: Context): void {
  const { oddities, isRecord } = list;
  if (oddities.length === 0) return;
  const doubtful = oddities.map(({ version }) => ({ version, date: "2999-01-01" }));
  const dates = [...(tally.dates ?? []), ...doubtful];
  const { lines, current } = assignVersions({ ...tally, dates, end: "9999" });
  const inUse = lines.filter(
    (line) =>
      line === current ||
      (current && line.groups.length > 0 && compareVersions(line.version, current.version) < 0),
  );
  // A release is dated by its lowest member that is no preview, unless a preview is in question.
  const dating = inUse.flatMap(({ rows, version: own }) => {
    const [lowest] = rows
      .map(({ version }) => parseVersion(version))
      .filter((version) => isPreview(own) || !isPreview(version))
      .sort(compareVersions);
    return lowest ? [keyed({ version: lowest.text })] : [];
  });
  const bearing = oddities.find((oddity) => dating.includes(keyed(oddity)));
  if (bearing && !isRecord) throw bearing.error;
  const { place, problem } = (bearing ?? oddities[0]).error;
  const others = oddities.length - 1;
  account.warn(
    "odd-release",
    `${place}: ${problem} ${bearing ? "The earliest sound date is used." : "Reading went on without relying on it."}${others > 0 ? ` The list has ${counted(others, "more odd line")}.` : ""}`,
  );
}
