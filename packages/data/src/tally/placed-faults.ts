import { dayOfIso } from "../basics/calendar";
import type { FaultHistory, PlacedFaults, Tally } from "../basics/types";
import { narrowingVersions } from "../releases/assign-versions";
import { CLOSED, FIXED, OPEN, severityNamer } from "./faults";
import { isStream } from "./is-stream";
import { type Place, placeFaults } from "./places";
import { tallyOf } from "./recount";
import { streamVersion } from "./stream";

const PLACES: readonly Place[] = ["in-the-way", "deferred", "elsewhere"];

/** The releases whose list is wanted. A stream has one without being asked, unless all versions are. */
export function versionsInQuestion(tally: Tally): readonly string[] {
  if (tally.chosen.length > 0 || !isStream(tally)) return narrowingVersions(tally.chosen);
  const version = streamVersion(tally);
  return version === undefined ? [] : [version];
}

/**
 * Every fault of a tracker, by how it stands to the release in question. Null where the history is
 * not of tickets with a state. `byFoundIn` ignores what faults are aimed at, for replaying earlier releases.
 * @example
 * const inTheWay = placedFaultsOf(history)?.groups.filter(({ place }) => place === "in-the-way");
 * const open = inTheWay?.flatMap(({ closed }) => closed).filter((day) => day === Infinity).length;
 */
export function placedFaultsOf(
  history: FaultHistory,
  options: { byFoundIn?: boolean } = {},
): PlacedFaults | null {
  const tally = "time" in history && history.backlog ? tallyOf(history) : null;
  if (!tally) return null;
  const versions = versionsInQuestion(tally);
  const { places, since, ...about } = placeFaults(tally, versions, options.byFoundIn);
  const nameOf = severityNamer(tally);
  const named = new Set(tally.groups.map(({ severity }) => nameOf(severity)));
  const severities = named.size > 0 ? [...named] : ["all"];
  const groups = PLACES.flatMap((place) =>
    severities.map((severity): PlacedFaults["groups"][number] => ({
      place,
      severity,
      reported: [],
      closed: [],
    })),
  );
  const end = dayOfIso(tally.end);
  tally.groups.forEach(({ severity, gaps, outcomes, waits }, index) => {
    const [own, early] = [places[index], "elsewhere" as const].map(
      (place) =>
        groups[PLACES.indexOf(place) * severities.length + severities.indexOf(nameOf(severity))],
    );
    for (let at = 0, found = 0; at < gaps.length; at++) {
      found += gaps[at];
      if (outcomes[at] === CLOSED) continue;
      const { reported, closed } = found < since ? early : own;
      reported.push(found - end);
      closed.push(outcomes[at] === OPEN ? Infinity : found + waits[at] - end);
    }
  });
  const has = (outcome: string): boolean =>
    tally.groups.some(({ outcomes }) => outcomes.includes(outcome));
  return {
    version: versions.map((version) => version.trim()).join(", ") || null,
    ...about,
    severities,
    hasClosingDates: has(FIXED) || (tally.hasResolutionDates && !has(CLOSED)),
    groups: groups.filter(({ reported }) => reported.length > 0),
  };
}
