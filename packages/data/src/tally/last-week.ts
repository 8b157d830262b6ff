import { dayOfIso } from "../basics/calendar";
import type { CountHistory } from "../basics/types";
import { assignVersions } from "../releases/assign-versions";
import { FIXED, REJECTED } from "./faults";
import { isStream } from "./is-stream";
import { tallyOf } from "./recount";

/**
 * The faults found and fixed in the data's last seven days, whatever the history's periods are.
 * Null unless the history is of tickets that say when they were fixed.
 * @example
 * lastWeekOf(history); // { found: 11, fixed: 14 }
 */
export function lastWeekOf(history: CountHistory): { found: number; fixed: number } | null {
  const tally = tallyOf(history);
  if (!tally || !history.backlog?.fixed) return null;
  const asked = isStream(tally) ? null : assignVersions(tally).isInQuestion;
  const since = tally.since ? dayOfIso(tally.since) : -Infinity;
  const end = dayOfIso(tally.end);
  const isRecent = (day: number): boolean => day > end - 7 && day <= end;
  const week = { found: 0, fixed: 0 };
  for (const { gaps, outcomes, waits } of tally.groups.filter((_, at) => asked?.[at] ?? true)) {
    for (let at = 0, found = 0; at < gaps.length; at++) {
      found += gaps[at];
      if (outcomes[at] === REJECTED || found < since) continue;
      if (isRecent(found)) week.found++;
      if (outcomes[at] === FIXED && isRecent(found + waits[at])) week.fixed++;
    }
  }
  return week;
}
