import { sum } from "../basics/lists";
import type { FaultHistory } from "../basics/types";
import { assignVersions } from "../releases/assign-versions";
import { REJECTED } from "./faults";
import { isStream } from "./is-stream";
import { tallyOf } from "./recount";

/**
 * How many faults a history is of. That takes in any old tickets from before its first period, so
 * it is the number that a reading's summary gives.
 * @example
 * countFaults(history); // 110, where the periods hold 99
 */
export function countFaults(history: FaultHistory): number {
  if (!("time" in history)) return history.failureTimes.length;
  const tally = tallyOf(history);
  if (!tally || tally.since !== null) return sum(history.faults);
  const asked = isStream(tally) ? null : assignVersions(tally).isInQuestion;
  const own = tally.groups.filter((_, at) => asked?.[at] ?? true);
  return sum(own.map(({ outcomes }) => outcomes.replaceAll(REJECTED, "").length));
}
