import { createWarning, type Warning } from "@shipwhen/data";
import type { PulledTicket } from "../basics/types";
import { day } from "../basics/values";
import type { Version } from "../trackers/tracker";
import type { Heading, PullFile } from "./pull-file";

/** The most that a history may have. */
const MOST_RELEASES = 1000;
const MOST_NAMED = 5;

type Dated = Version & { name: string; date: string };

/** The same for "v3.2.0", "Release 3.2" and "3.2". */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/^(release|version)?[-_/ ]?v?(?=\d)/, "")
    .replace(/(\.0)+$/, "");
}

/**
 * Each release once, oldest first. A published release dates the version of the same number, which
 * keeps the name that tickets know it by.
 */
export function dateReleases(
  { versions, published }: { versions: readonly Version[]; published: readonly Version[] },
  tickets: readonly PulledTicket[],
  { pulledAt, choices }: Heading,
  old: PullFile | null,
): { releases: PullFile["releases"]; warnings: Warning[] } {
  const today = pulledAt.slice(0, 10);
  const publishedByKey = new Map(
    dated(published)
      .reverse()
      .map((release) => [keyOf(release.name), release]),
  );
  const keys = new Set(versions.map(({ name }) => keyOf(name ?? "")));
  const all = dated([
    ...versions.map((version) => ({
      ...(publishedByKey.get(keyOf(version.name ?? "")) ?? version),
      name: version.name,
    })),
    ...[...publishedByKey].flatMap(([key, release]) => (keys.has(key) ? [] : [release])),
  ]);
  // An earlier release would lack the bugs that were not fetched, and so look better than it was.
  const covered = all.filter(({ date }) => date >= (choices?.fetchSince ?? ""));
  const distinct = [...new Map(covered.map((release) => [release.name, release])).values()];

  const used = new Set(tickets.flatMap(({ affects, fixVersions }) => [...affects, ...fixVersions]));
  const kept = dated(
    distinct
      .toSorted((a, b) => Number(used.has(a.name)) - Number(used.has(b.name)))
      .slice(-MOST_RELEASES),
  );
  const warnings: Warning[] = [];
  if (kept.length < distinct.length)
    warnings.push({
      code: "many-releases",
      message: `Of ${distinct.length} releases, ${MOST_RELEASES} were saved: first those that tickets name, then the newest.`,
    });
  const overdue = kept.filter(({ isPending, date }) => isPending && date < today).reverse();
  if (overdue.length > 0)
    warnings.push({
      code: "release-overdue",
      message: `The tracker has past dates for versions that it does not mark as released: ${list(overdue)}. They count as released on those dates, so correct any that slipped.`,
    });
  const before = new Map(old?.releases.map((release) => [release.version, release]));
  const releases = kept.map(({ name: version, date, isPending }) => {
    const saved = before.get(version);
    // A date put right after the release is no slip. One still ahead at the last pull may be.
    const hasSlipped =
      saved && date > saved.date && (isPending || date >= (old?.pulledAt ?? "").slice(0, 10));
    const firstPlanned = day(saved?.firstPlanned) ?? (hasSlipped ? saved.date : date);
    if (firstPlanned >= date) return { version, date };
    if (hasSlipped) warnings.push(slipWarning(version, saved.date, date));
    return { version, date, firstPlanned };
  });
  return { releases, warnings };
}

function slipWarning(version: string, from: string, to: string): Warning {
  return createWarning(
    "release-moved",
    `The date of ${version.slice(0, 60)} has moved from ${from} to ${to}. The added time is read as time for testing the same work.`,
    [{ aim: "plan it as time for more features instead", option: "firstPlanned", value: to }],
    { version, from, to },
  );
}

function dated(versions: readonly Version[]): Dated[] {
  const order = ({ date, name }: Dated): string => `${date} ${name}`;
  return versions
    .filter((version): version is Dated => version.name !== null && version.date !== null)
    .sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

function list(releases: readonly Dated[]): string {
  const named = releases
    .slice(0, MOST_NAMED)
    .map(({ name, date }) => `${name.slice(0, 60)} (${date})`);
  const more = releases.length - named.length;
  return named.join(", ") + (more > 0 ? ` and ${more} more` : "");
}
