import { dayOfIso, isoDate } from "../basics/calendar";
import { totalsBy } from "../basics/lists";
import type { FaultHistory, Tally } from "../basics/types";
import { assignVersions, finalReleases, narrowingVersions } from "../releases/assign-versions";
import { compareVersions, keyOf, parseVersion, type VersionName } from "../releases/version-name";
import { OPEN, REJECTED } from "./faults";
import { isStream } from "./is-stream";
import { placeFaults } from "./places";
import { tallyOf } from "./recount";

/** Tickets that name no version to follow a release by. */
export interface Stream {
  /** The reports on each day, from the start of the history's calendar to its end. */
  faults: number[];
  /** The reports that were rejected some days later, and counted until then. Both are places in `faults`. */
  rejected: { found: number; on: number }[];
  /** Past and planned, oldest first. Patches and backports are left out, unless the team ships little else. */
  releases: { version: string; date: string }[];
  /** The version asked for, or else the next release, or else the latest. */
  current: {
    version: string;
    date: string | null;
    /** The open faults that stand in its way, most severe first. Null where tickets don't say. */
    open: { name: string; faults: number }[] | null;
  } | null;
}

/**
 * A history's reports by day with its releases, where it is a stream, and otherwise null.
 * @example
 * const stream = streamOf((await readHistory(file)).history);
 * if (stream) console.log(`${stream.releases.length} releases, ${stream.faults.length} days`);
 */
export function streamOf(history: FaultHistory): Stream | null {
  const tally = "time" in history && !history.releases ? tallyOf(history) : null;
  if (!tally || !history.calendar || !isStream(tally)) return null;
  const start = dayOfIso(history.calendar.start);
  const faults = Array<number>(dayOfIso(tally.end) - start + 1).fill(0);
  const rejected: Stream["rejected"] = [];
  for (const { gaps, outcomes, waits } of tally.groups) {
    for (let at = 0, found = -start; at < gaps.length; at++) {
      found += gaps[at];
      if (found < 0) continue;
      if (outcomes[at] === REJECTED) rejected.push({ found, on: found + waits[at] });
      else faults[found]++;
    }
  }

  // However the tally is grouped, equal faults give an equal stream.
  rejected.sort((a, b) => a.found - b.found || a.on - b.on);
  const version = streamVersion(tally);
  return {
    faults,
    rejected,
    releases: mainReleases(tally).map((each) => ({ version: each.version, date: each.date })),
    current: version === undefined ? null : releaseNamed(version, tally),
  };
}

/** The version asked for, or else the next release, or else the latest. */
export function streamVersion(tally: Tally): string | undefined {
  const [asked] = narrowingVersions(tally.chosen);
  if (asked !== undefined) return asked.trim();
  const next = finalReleases(tally).find(({ date }) => date > tally.end);
  return (next ?? mainReleases(tally).at(-1))?.version;
}

function mainReleases(tally: Tally): Stream["releases"] {
  const rows = finalReleases(tally);
  const openers = openersOf(rows);
  const main = openers.length < 3 && rows.length > 3 ? rows : openers;
  return main.filter(({ date }) => date >= (tally.fetchedSince ?? ""));
}

/** The first release of each series, such as 3.2.0, unless it is older than one that came within the year before it. */
function openersOf(rows: Stream["releases"]): Stream["releases"] {
  const seen = new Set<string>();
  let newest: { name: VersionName; day: number } | undefined;
  return rows.filter(({ version, date }) => {
    const [name, day] = [parseVersion(version), dayOfIso(date)];
    const isBackport =
      newest?.name.prefix === name.prefix &&
      day - newest.day < 365 &&
      compareVersions(name, newest.name) < 0;
    if (seen.has(keyOf(name, 2)) || isBackport) return false;
    seen.add(keyOf(name, 2));
    newest = { name, day };
    return true;
  });
}

function releaseNamed(version: string, tally: Tally): Stream["current"] {
  const { current } = assignVersions({ ...tally, chosen: [version] });
  const { basis, places } = placeFaults(tally, [version]);
  const open = totalsBy(
    tally.groups.filter(
      ({ outcomes }, at) => places[at] === "in-the-way" && outcomes.includes(OPEN),
    ),
    ({ severity }) => severity,
    ({ outcomes }) => outcomes.split(OPEN).length - 1,
  );
  const isKnown = basis !== "all" && (tally.hasStates || tally.hasResolutionDates);
  const day = current?.day ?? null;
  return {
    version,
    date: day === null ? null : isoDate(day),
    open: isKnown ? [...open].map(([name, faults]) => ({ name: name || "unset", faults })) : null,
  };
}
