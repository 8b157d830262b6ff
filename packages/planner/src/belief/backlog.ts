import { type CountHistory, lastWeekOf } from "@shipwhen/data";
import { dateOf, type TimeAxis } from "../assumptions/time-axis";
import { cached } from "./inputs/history-cache";
import type { StudyHistory } from "./inputs/inputs";
import { dayOf } from "./inputs/releases";

/** The faults that are found and not yet fixed. It is shown, and never forecast. */
export interface Backlog {
  open: number;
  /** Most severe first. Empty where the tickets have no severity. */
  bySeverity: { name: string; faults: number }[];
  /** Found against fixed in the latest weeks, or months where the history is by month. Empty with no resolution dates. */
  periods: {
    time: number;
    date: string | null;
    found: number;
    fixed: number;
    /** How many days it has, where it is only part of a week or a month. */
    partDays?: number;
  }[];
  /** The same in the last seven days. Null where the faults are not known by day. */
  lastWeek: { found: number; fixed: number } | null;
}

const MOST_PERIODS = 26;

export function backlogOf(history: StudyHistory, axis: TimeAxis): Backlog | null {
  if (!history.backlog || !("time" in history)) return null;
  const { open, fixed } = history.backlog;
  const stride = axis.unit === "day" ? 7 : 1;
  const within = (counts: readonly number[], last: number): number =>
    counts.slice(Math.max(last + 1 - stride, 0), last + 1).reduce((sum, count) => sum + count, 0);
  const lasts = [...history.time.keys()].filter(
    (at) => (history.time.length - 1 - at) % stride === 0,
  );
  const partOf = (last: number): { partDays?: number } => {
    const [from, to] = [history.time[last - stride] ?? 0, history.time[last]];
    const [before, end] = [dateOf(axis, from), dateOf(axis, to)];
    if (!before || !end || !history.tally || to - from > stride - 1e-6) return {};
    // Time 0 is dated by its first day, and any later time by the day that it ends.
    return { partDays: dayOf(end) - dayOf(before) + Number(from === 0) };
  };
  return {
    open: open.reduce((sum, { faults }) => sum + faults, 0),
    bySeverity: history.severities?.length ? open : [],
    periods: fixed
      ? lasts.slice(-MOST_PERIODS).map((last) => ({
          time: history.time[last],
          date: dateOf(axis, history.time[last]),
          found: within(history.faults, last),
          fixed: within(fixed, last),
          ...partOf(last),
        }))
      : [],
    lastWeek: cached(history, "last week", () => lastWeekOf(history as CountHistory)),
  };
}
