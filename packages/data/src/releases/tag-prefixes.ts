import type { Context } from "../basics/account";
import { InputError, quote, quoteAll } from "../basics/input-error";
import type { Remedy } from "../basics/remedy";
import type { ReleaseDate } from "../basics/types";
import { parseVersion } from "./version-name";

const MOST_OFFERED = 4;

/** The entries whose tag is the prefix and then a version, without the prefix. */
export function underPrefix<Entry extends { version: string }>(
  entries: readonly Entry[],
  prefix: string,
): Entry[] {
  return entries.flatMap((entry) => {
    const rest = entry.version.startsWith(prefix) ? entry.version.slice(prefix.length) : "";
    const version = /^[-_@/ ]*(v?\d.*)$/i.exec(rest)?.[1];
    return version ? [{ ...entry, version }] : [];
  });
}

/** Each package's prefix as its tags write it, with their dates, the package with the most tags first. */
function packagesIn(dates: readonly ReleaseDate[]): { prefix: string; dates: string[] }[] {
  const packages = new Map<string, { prefix: string; dates: string[] }>();
  for (const { version, date } of dates) {
    const { text, prefix, ends } = parseVersion(version);
    if (ends.length === 0) continue;
    const written = text.slice(0, ends[0]).replace(/\d+$/, "");
    const known = packages.get(prefix) ?? { prefix: written, dates: [] };
    packages.set(prefix, known);
    known.dates.push(date);
  }
  return [...packages.values()].sort((a, b) => b.dates.length - a.dates.length);
}

/** A way to choose each package, where the list has several. */
export function prefixChoices(dates: readonly ReleaseDate[]): Remedy[] {
  const packages = packagesIn(dates);
  return (packages.length > 1 ? packages : [])
    .filter(({ prefix }) => prefix !== "")
    .slice(0, MOST_OFFERED)
    .map(({ prefix }) => ({
      aim: `use the tags that start with ${quote(prefix)}`,
      option: "tagPrefix",
      value: prefix,
    }));
}

/** Warns where packages are released side by side. One that follows another is a product renamed. `dates` rise. */
export function warnOfPackages(dates: readonly ReleaseDate[], { account }: Context): void {
  const packages = packagesIn(dates).filter((each) => each.dates.length > 1);
  const isMixed = packages.some((a) =>
    packages.some(
      (b) => a !== b && a.dates[0] <= b.dates[0] && b.dates[0] <= a.dates[a.dates.length - 1],
    ),
  );
  if (isMixed)
    account.warn(
      "several-packages",
      "The releases seem to be those of several packages, and all are taken for this product's.",
      prefixChoices(dates),
    );
}

export function noSuchPrefix(prefix: string, dates: readonly ReleaseDate[]): InputError {
  const known = packagesIn(dates).map((each) => each.prefix);
  const prefixes = known.filter(Boolean);
  return new InputError(
    { option: "tagPrefix" },
    `No release is named ${quote(prefix)} and then a version.`,
    prefixes.length > 0
      ? `The prefixes are ${quoteAll(prefixes)}.`
      : [{ aim: "use them all", option: "tagPrefix", value: false }],
  );
}
