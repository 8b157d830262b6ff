import type { FaultHistory, Tally } from "../basics/types";
import { assignVersions } from "../releases/assign-versions";
import { REJECTED } from "./faults";
import { isStream } from "./is-stream";

const known = new WeakMap<Tally, string[]>();

/**
 * The versions whose faults a history counts together although none was chosen, oldest first. One
 * curve through them all says nothing of any one. Empty for one version, a stream or the version `any`.
 * @example
 * if (mixedVersionsOf(history).length > 0) console.log("Read it again with a version.");
 */
export function mixedVersionsOf(history: FaultHistory): string[] {
  const tally = "time" in history && history.tally;
  if (!tally || tally.chosen.length > 0) return [];
  const versions = known.get(tally) ?? versionsWithFaults(tally);
  known.set(tally, versions);
  return versions.length > 1 ? [...versions] : [];
}

function versionsWithFaults(tally: Tally): string[] {
  if (isStream(tally)) return [];
  const hasFaults = (at: number): boolean =>
    tally.groups[at].outcomes.replaceAll(REJECTED, "") !== "";
  return assignVersions(tally)
    .lines.filter(({ groups }) => groups.some(hasFaults))
    .map(({ name }) => name);
}
