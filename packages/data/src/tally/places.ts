import { dayOfIso, isoDate } from "../basics/calendar";
import type { PlacedFaults, Tally, TallyGroup } from "../basics/types";
import { assignVersions } from "../releases/assign-versions";
import { asWrittenIn, isWithin, nearestNames, relationsTo } from "../releases/relate-names";
import { parseVersion } from "../releases/version-name";
import { isStream } from "./is-stream";

export type Place = PlacedFaults["groups"][number]["place"];

/** The versions that some faults were found in, and those that they are aimed at. */
export interface Marks {
  foundIn: readonly string[];
  aimedAt: readonly string[];
}

/** The one rule for what stands in a release's way, for a tally's groups and for tickets alike. */
export interface Placing
  extends Pick<PlacedFaults, "basis" | "lacksFixVersions" | "nearestVersions"> {
  /** The place of each of the tally's groups. */
  places: Place[];
  /** Faults that were reported before this day are elsewhere, whatever their group's place. */
  since: number;
}

const MOST_NEAREST = 5;
const NONE: readonly string[] = [];

function marksOf(group: TallyGroup, { isByFixVersion }: Tally): Marks {
  return {
    foundIn: group.foundIn ?? (isByFixVersion ? NONE : group.versions),
    aimedAt: group.aimedAt ?? (isByFixVersion ? group.versions : NONE),
  };
}

/** Places a tally's faults for some releases. One that is in the way of any of them is in the way. */
export function placeFaults(tally: Tally, versions: readonly string[], byFoundIn = false): Placing {
  const marks = tally.groups.map((group) => {
    const own = marksOf(group, tally);
    return byFoundIn ? { ...own, aimedAt: NONE } : own;
  });
  const [foundIn, aimedAt] = (["foundIn", "aimedAt"] as const).map((kind) => [
    ...new Set(marks.flatMap((each) => each[kind])),
  ]);
  const since = tally.since === null ? -Infinity : dayOfIso(tally.since);
  const plain = { lacksFixVersions: false, nearestVersions: null, since };
  if (versions.length === 0 || foundIn.length + aimedAt.length === 0)
    return { ...plain, basis: "all", places: marks.map(() => "in-the-way") };

  const rules = versions.map((version) => ruleFor(version, tally, { foundIn, aimedAt }));
  const unknown = rules.some(({ isNamed }) => isNamed) ? null : parseVersion(versions[0]);
  const nearestVersions =
    unknown && nearestNames(unknown, [...new Set([...foundIn, ...aimedAt])]).slice(0, MOST_NEAREST);
  if (!tally.keepsAims && !tally.isByFixVersion && !isStream(tally)) {
    const { isInQuestion } = assignVersions(tally);
    const places = isInQuestion.map((isIn): Place => (isIn ? "in-the-way" : "elsewhere"));
    return { basis: "found", lacksFixVersions: true, nearestVersions, places, since };
  }
  return {
    basis: aimedAt.length === 0 ? "found" : foundIn.length === 0 ? "aimed" : "aimed-or-found",
    lacksFixVersions: false,
    nearestVersions,
    places: marks.map((each) => {
      const places = rules.map(({ placeOf }) => placeOf(each));
      if (places.includes("in-the-way")) return "in-the-way";
      return places.includes("deferred") ? "deferred" : "elsewhere";
    }),
    since: -Infinity,
  };
}

/** `all` holds every name that the tickets use. */
function ruleFor(
  version: string,
  tally: Tally,
  all: Marks,
): { isNamed: boolean; placeOf(marks: Marks): Place } {
  // A blank version asks for the faults that have none.
  if (version.trim() === "")
    return {
      isNamed: true,
      placeOf: ({ foundIn, aimedAt }) =>
        (tally.isByFixVersion ? aimedAt : foundIn).length === 0 ? "in-the-way" : "elsewhere",
    };
  const [asFound, asAimed] = [all.foundIn, all.aimedAt].map((names) =>
    asWrittenIn(parseVersion(version), names),
  );
  const day = assignVersions({ ...tally, chosen: [version] }).current?.day ?? null;
  const date = day === null ? null : isoDate(day);
  const relationOf = relationsTo(asAimed, date, tally.dates ?? []);
  const found = new Set(all.foundIn.filter((name) => isWithin(parseVersion(name), asFound)));
  // On its own day a release is still to be decided. With no date, a fault found in a patch shows it to be out.
  const isOut =
    date === null
      ? all.foundIn.map(relationsTo(asFound, null, [])).includes("patch")
      : date < tally.end;
  const [own, later] = isOut
    ? [
        ["own", "patch"],
        ["later", "next"],
      ]
    : [["own"], ["later", "patch"]];
  const isOwn = (name: string): boolean => own.includes(relationOf(name));
  return {
    isNamed: found.size > 0 || all.aimedAt.some(isOwn),
    placeOf({ foundIn, aimedAt }) {
      if (aimedAt.some(isOwn)) return "in-the-way";
      if (!foundIn.some((name) => found.has(name))) return "elsewhere";
      return aimedAt.some((name) => later.includes(relationOf(name))) ? "deferred" : "in-the-way";
    },
  };
}
