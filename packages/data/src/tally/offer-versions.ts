import type { Context } from "../basics/account";
import { isoDate } from "../basics/calendar";
import type { Tally } from "../basics/types";
import { assignVersions, type Line } from "../releases/assign-versions";
import { asWrittenIn, isWithin } from "../releases/relate-names";
import { compareVersions, depthOf, parseVersion } from "../releases/version-name";

/** Planned releases are offered too, though no answer rests on them. */
export function offerVersions(
  tally: Tally,
  isStream: boolean,
  sizeOf: (groups: number[]) => number,
  { account }: Context,
): void {
  const versions = assignVersions({ ...tally, chosen: [], end: "9999" }).lines.map(
    ({ name, groups, day }) => ({
      name,
      faults: sizeOf(groups),
      date: day === null ? null : isoDate(day),
    }),
  );
  const offered = versions.filter(
    ({ faults, date }) => faults > 0 || (date ?? "") > (isStream ? "" : tally.end),
  );
  if (offered.length > 0) account.available.versions = offered;
}

/** The version in question is offered as it was counted, and beside the rest where it is named more finely. */
export function offerCurrent({ name, day }: Line, faults: number, { account }: Context): void {
  const { versions } = account.available;
  if (!versions) return;
  const asked = parseVersion(name);
  const written = asWrittenIn(
    asked,
    versions.map((row) => row.name),
  );
  const same = versions.find((row) => {
    const own = parseVersion(row.name);
    return depthOf(own) === depthOf(asked) && isWithin(own, written);
  });
  if (same) same.faults = faults;
  else {
    const next = versions.findIndex((row) => compareVersions(parseVersion(row.name), asked) > 0);
    const date = day === null ? null : isoDate(day);
    versions.splice(next < 0 ? versions.length : next, 0, { name, faults, date });
  }
}
