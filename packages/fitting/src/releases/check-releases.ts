import { checkList, checkNumber, checkNumbers, checkObject } from "@shipwhen/numerics/checks";
import type { ReleaseFaults } from "./stretches";

/** `checkMore` is given each release, with its name, once the rest of it is known to be sound. */
export function checkReleases<Release extends ReleaseFaults>(
  current: Release,
  earlier: readonly Release[],
  checkMore?: (name: string, release: Release) => void,
): void {
  function check(name: string, release: Release): void {
    checkObject(name, release, ["days", "faults", "seenFrom", "seenUntil"]);
    checkNumbers(`${name}.days`, release.days);
    checkCounts(`${name}.faults`, release.faults, release.days.length);
    checkNumber(`${name}.seenFrom`, release.seenFrom, { endless: true });
    checkNumber(`${name}.seenUntil`, release.seenUntil);
    checkMore?.(name, release);
  }
  check("current", current);
  checkList("earlier", earlier);
  for (const [at, release] of earlier.entries()) check(`earlier[${at}]`, release);
}

export function checkCounts(name: string, counts: readonly number[], length: number): void {
  checkNumbers(name, counts, { atLeast: 0, whole: true });
  checkNumber(`${name}.length`, counts.length, { atLeast: length, atMost: length });
}
