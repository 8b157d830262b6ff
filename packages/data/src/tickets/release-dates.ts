import { limits } from "../basics/limits";
import type { Tally } from "../basics/types";
import { compareText, keyOf, parseVersion } from "../releases/version-name";

type Dates = Tally["dates"];

/** The dates that a file holds, with a table of the user's laid over them. Null where there are none. */
export function mergeDates(own: Dates | undefined, given: Dates): Dates {
  const keyed = ({ version }: { version: string }): string =>
    keyOf(parseVersion(version), Number.POSITIVE_INFINITY);
  const replaced = new Set(given?.map(keyed));
  // A first date that the file remembers holds until the table gives one.
  const firsts = new Map(own?.map((row) => [keyed(row), row.firstPlanned]));
  const laid = (given ?? []).map((row) => {
    const firstPlanned = row.firstPlanned ?? firsts.get(keyed(row));
    return firstPlanned ? { ...row, firstPlanned } : row;
  });
  const kept = (own ?? []).filter((row) => !replaced.has(keyed(row)));
  const byDate = (a: (typeof kept)[number], b: (typeof kept)[number]): number =>
    compareText(a.date, b.date) || compareText(a.version, b.version);
  // A tracker's own list can't be edited, so past the limit its oldest releases are passed over.
  const room = limits.releases - (given?.length ?? 0);
  const rows = [...kept.sort(byDate).slice(Math.max(kept.length - room, 0)), ...laid].sort(byDate);
  return rows.length > 0 ? rows : null;
}
