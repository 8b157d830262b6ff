import { dateAt, dayAfter, timeOfDay } from "../basics/calendar";
import { spentBetween } from "../basics/logged-effort";
import type { CountHistory, Tally } from "../basics/types";
import { type Counted, countTally } from "./count-tally";

/** The history's tally, unless its periods were changed after they were counted. */
export function tallyOf({ tally, calendar, time }: CountHistory): Tally | null {
  return tally && calendar && dateAt(calendar, time[time.length - 1]) === tally.end ? tally : null;
}

/** Counts a changed tally, keeping the history's unit and, spread evenly within each period, its effort. */
export function recount(history: CountHistory, tally: Tally): Counted {
  const { calendar, time, effort } = history;
  let counted = countTally(tally);
  const unit = tally.period === history.tally?.period ? history.unit : tally.period;
  if (!effort || !calendar) return { ...counted, history: { ...counted.history, unit } };

  // No effort is known from before the history's start.
  if ((counted.history.calendar?.start ?? "") < calendar.start)
    counted = countTally({ ...tally, since: calendar.start });
  const own = counted.history.calendar ?? calendar;
  const ends = [0, ...counted.history.time].map((end) => timeOfDay(calendar, dayAfter(own, end)));
  const spent = spentBetween({ time: [0, ...time], total: [0, ...effort] }, ends);
  return { ...counted, history: { ...counted.history, unit, effort: spent } };
}
