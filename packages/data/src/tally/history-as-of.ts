import { dateAt, dayOfIso } from "../basics/calendar";
import { InputError } from "../basics/input-error";
import { slicePeriods } from "../basics/slice-periods";
import type { CountHistory, FaultHistory, Release } from "../basics/types";
import { countTally } from "./count-tally";
import { tallyAsOf } from "./faults";
import { recount, tallyOf } from "./recount";

const SLACK = 1e-9;

/**
 * The history as `readHistory` would have given it with `until` set to this time, which is in the
 * history's own unit. Tickets are counted again to the end of that time's day. Their thin start is
 * judged afresh, so the result's calendar may start on another date: compare the two by date. A table
 * keeps its whole periods, which may be none. A time at or past the end gives the history itself.
 * @example const afterTenWeeks = historyAsOf(weeklyHistory, 10);
 */
export function historyAsOf(history: FaultHistory, time: number): FaultHistory {
  const lists: Partial<Record<"time" | "failureTimes", unknown>> = history ?? {};
  if (!Array.isArray(lists.time ?? lists.failureTimes))
    throw new InputError(
      "historyAsOf",
      "The first argument is not a bug history.",
      "Give the history of a reading.",
    );
  if (typeof time !== "number" || !(time > 0))
    throw new InputError(
      "historyAsOf",
      `The time ${String(time)} is not a number above 0.`,
      "Give a time within the history.",
    );
  if (!("time" in history)) {
    if (time >= history.end) return history;
    return { ...history, failureTimes: history.failureTimes.filter((at) => at <= time), end: time };
  }
  if (time >= history.time[history.time.length - 1] - SLACK) return history;
  const tally = tallyOf(history);
  const date = history.calendar && dateAt(history.calendar, time);
  if (!tally || !date) return wholePeriods(history, time);
  return date === tally.end ? history : recount(history, tallyAsOf(tally, dayOfIso(date))).history;
}

/**
 * The history of any version in the same tickets, as the tracker held it at the end of a day
 * (YYYY-MM-DD). A date that was first planned, and had not yet come, has not yet moved. It has no
 * effort. Null where the history is not of tickets with release dates, or ends before that day.
 * @example
 * const twoWeeksBefore = releaseAsOf(history, "3.4", "2025-11-14");
 */
export function releaseAsOf(
  history: FaultHistory,
  version: string,
  date: string,
): CountHistory | null {
  const tally = "time" in history && history.releases ? tallyOf(history) : null;
  if (!tally?.dates || !(dayOfIso(date) <= dayOfIso(tally.end))) return null;
  const dates = tally.dates.map((row) =>
    row.firstPlanned && row.firstPlanned > date
      ? { version: row.version, date: row.firstPlanned }
      : row,
  );
  const own = { ...tally, chosen: [version], since: null, dates };
  return countTally(tallyAsOf(own, dayOfIso(date)), false).history;
}

/** Severities and the backlog are totals at the end, so they can't be taken back without a tally. */
function wholePeriods(history: CountHistory, until: number): CountHistory {
  const { unit, calendar, releases } = history;
  const time = history.time.filter((end) => end <= until + SLACK);
  const part: CountHistory = { ...slicePeriods(history, 0, time.length), unit, calendar };
  const end = calendar && dateAt(calendar, time.at(-1) ?? 0);
  if (!releases || !end) return part;
  const cut = (release: Release): Release => {
    const days = release.days.filter((day) => dayOfIso(release.date) + day <= dayOfIso(end));
    if (days.length === release.days.length) return release;
    const [faults, byUsers] = [
      release.faults.slice(0, days.length),
      release.byUsers?.slice(0, days.length),
    ];
    return { ...release, days, faults, ...(byUsers && { byUsers }), severities: [] };
  };
  return {
    ...part,
    releases: {
      current: releases.current && cut(releases.current),
      others: releases.others
        .filter(({ date }) => date <= end)
        .map(cut)
        .filter(({ days }) => days.length > 0),
    },
  };
}
