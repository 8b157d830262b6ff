import type { Reading } from "@shipwhen/data";

export type Versions = NonNullable<Reading["available"]["versions"]>;

/** Three of them must have been out for 13 weeks to say what is usual, and the latest may be younger. */
const EARLIER_ASKED = 4;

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

/** The last few releases before a version, newest first, whose dates are worth asking for. */
export function releasesBefore(versions: Versions, chosen: string): Versions {
  const at = versions.findIndex(({ name }) => name === chosen);
  return newestFirst(at < 0 ? versions : versions.slice(0, at))
    .filter((version) => isNumbered(version) && version.faults > 0)
    .slice(0, EARLIER_ASKED);
}
