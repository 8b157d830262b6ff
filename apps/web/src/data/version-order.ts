import type { Reading } from "@shipwhen/data";

export type Versions = NonNullable<Reading["available"]["versions"]>;

/** It takes so many releases, each out for so many days, to say what is usual. */
const [RELEASES_NEEDED, DAYS_OUT] = [3, 91];
const DAY_MS = 86_400_000;

const isNumbered = ({ name }: Versions[number]): boolean => /\d/.test(name);

/** The next release that has a date comes first. Names such as "Future" are no release, and come last. */
export function newestFirst(versions: Versions, today = ""): Versions {
  const [next] = versions
    .filter(({ date }) => today && date && date > today)
    .toSorted((a, b) => String(a.date).localeCompare(String(b.date)));
  const rank = (version: Versions[number]): number =>
    version === next ? 0 : isNumbered(version) ? 1 : 2;
  return versions.toReversed().sort((a, b) => rank(a) - rank(b));
}

/** The last few releases before a version, newest first: as many as it takes to say what is usual. */
export function releasesBefore(versions: Versions, chosen: string, today: string): Versions {
  const at = versions.findIndex(({ name }) => name === chosen);
  const earlier = newestFirst(versions.slice(0, at)).filter(
    (version) => isNumbered(version) && version.faults > 0,
  );
  const young = earlier.filter(
    ({ date }) => date && Date.parse(today) - Date.parse(date) < DAYS_OUT * DAY_MS,
  );
  return earlier.slice(0, RELEASES_NEEDED + young.length);
}
