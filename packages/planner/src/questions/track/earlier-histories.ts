import { type FaultHistory, historyAsOf, timeAt } from "@shipwhen/data";
import { historyUntil } from "@shipwhen/fitting";
import { daysPerUnit } from "../../assumptions/spans";
import { dateOf, type TimeAxis } from "../../assumptions/time-axis";
import { isKnownByDay } from "../../belief/history-with";
import { cached } from "../../belief/inputs/history-cache";
import type { Data, StudyHistory } from "../../belief/inputs/inputs";
import { dateOfDay, dayOf } from "../../belief/inputs/releases";

const SLACK = 1e-6;

/** Up to `count` histories as they stood a week apart before now, oldest first. Each has a fault in it. */
export function earlierHistories(
  data: Data,
  axis: TimeAxis,
  count: number,
): { time: number; history: StudyHistory }[] {
  const found = [];
  let time = stepBefore(data, axis, data.summary.now);
  for (; found.length < count && time > SLACK; time = stepBefore(data, axis, time)) {
    const history = cutAt(data.history, time);
    const isUsable =
      "time" in history
        ? history.faults.some(Boolean) && history.effort?.at(-1) !== 0
        : history.failureTimes.length > 0;
    if (!isUsable) break;
    found.unshift({ time, history });
  }
  return found;
}

/** Kept with the history, so that changing a cost does not fit the earlier weeks again. */
function cutAt(history: StudyHistory, time: number): StudyHistory {
  const cuts = cached(history, "earlier histories", () => new Map<number, StudyHistory>());
  const cut =
    cuts.get(time) ??
    (history.calendar ? historyAsOf(history as FaultHistory, time) : historyUntil(history, time));
  cuts.set(time, cut);
  return cut;
}

/** A week earlier. A table can be cut only where a period ends, and a history with no days goes by its periods. */
function stepBefore(data: Data, axis: TimeAxis, time: number): number {
  const { history, period } = data;
  const days = daysPerUnit(axis) ?? 0;
  const date = dateOf(axis, time);
  if (isKnownByDay(data) && date && axis.calendar)
    return timeAt(axis.calendar, dateOfDay(dayOf(date) - 7)) ?? 0;
  if (!("time" in history))
    return Number((time - (days >= 1 ? Math.min(7 / days, 5 * period) : period)).toPrecision(12));
  // The last period may be partial, and still the one before it is last week's.
  const gap = days >= 1 && period * days < 7 - SLACK ? 7 / days : 0;
  return history.time.findLast((end) => end < time - SLACK && end <= time - gap + SLACK) ?? 0;
}
