import type { Context } from "../basics/account";
import { dayAfter, dayOfIso, mondayOf, timeOfDay, writtenDate } from "../basics/calendar";
import { InputError } from "../basics/input-error";
import type { Calendar, CountHistory } from "../basics/types";
import { boundAt } from "./observation-window";

const ADD_ROWS = "Add the missing rows, with 0 where nobody tested.";
/** Working days that a timesheet may lack at either end, as for a long weekend. */
const SPARE_DAYS = 2;
/** Working days with no entry from which a gap is told of, and from which it is no holiday if faults were found. */
const [WEEK_OFF, FORTNIGHT_OFF] = [5, 10];

/** The error for effort that reaches only to `time`. Its remedy names the cut that would fit. */
export function uncovered(
  place: string,
  history: CountHistory,
  bound: "since" | "until",
  time: number,
): InputError {
  const ends = history.time.slice(0, -1);
  const cut =
    bound === "since"
      ? ends.find((end) => end >= time - 1e-9)
      : ends.findLast((end) => end <= time + 1e-9);
  const side = bound === "since" ? "starts after" : "ends before";
  const edge = bound === "since" ? 0 : history.time[history.time.length - 1];
  const shorten =
    cut === undefined
      ? []
      : [{ aim: "shorten the history", option: bound, value: boundAt(bound, history, cut) }];
  return new InputError(
    place,
    `Its effort ${side} the bug history does (${boundAt(bound, history, edge)}), so it does not cover it.`,
    [ADD_ROWS, ...shorten],
  );
}

/** Mondays to Fridays from day `from` up to, but without, day `to`. */
function workingDays(from: number, to: number): number {
  const before = (day: number): number =>
    (5 * (mondayOf(day) - mondayOf(0))) / 7 + Math.min(day - mondayOf(day), 5);
  return Math.max(before(to) - before(from), 0);
}

/**
 * Days missing from a timesheet would pass for days without testing, and an idle end makes every
 * forecast 0. `days` are those with an entry, rising.
 */
export function checkTimesheet(
  place: string,
  days: readonly number[],
  history: CountHistory & { calendar: Calendar },
  { account }: Context,
): void {
  const { calendar, time, faults } = history;
  const start = dayOfIso(calendar.start);
  const stop = dayAfter(calendar, time[time.length - 1]);
  const [first, after] = [days[0], days[days.length - 1] + 1];
  const gaps = days.slice(1).map((day, at) => workingDays(days[at] + 1, day));
  // A team that logs its hours twice a week leaves gaps that mean nothing.
  const usual = gaps.toSorted((a, b) => a - b)[Math.floor(0.75 * (gaps.length - 1))] ?? 0;
  const spare = Math.max(SPARE_DAYS, usual);

  const lacking = workingDays(after, stop);
  const reachesLastPeriod = timeOfDay(calendar, after) > (time[time.length - 2] ?? 0);
  if (lacking > (reachesLastPeriod ? Math.max(spare, WEEK_OFF) : spare)) {
    // The weekend after the last entry is covered, and with it the rest of that week.
    const weekEnd = mondayOf(after - 1) + 7;
    const reach = workingDays(after, weekEnd) <= spare ? weekEnd : after;
    throw uncovered(place, history, "until", timeOfDay(calendar, reach));
  }
  if (timeOfDay(calendar, first) >= time[0] && workingDays(start, first) > spare)
    throw uncovered(place, history, "since", timeOfDay(calendar, first));
  if (lacking > (reachesLastPeriod ? spare : 0)) {
    account.warn(
      "effort-gap",
      `Its last entry is on ${writtenDate(after - 1)}, so the last period has ${reachesLastPeriod ? "little" : "no"} effort. Add the latest entries if there are any.`,
    );
  }

  const holes = gaps.flatMap((_, at) => {
    const [from, to] = [Math.max(days[at] + 1, start), Math.min(days[at + 1], stop)];
    const missing = workingDays(from, to);
    return missing >= Math.max(WEEK_OFF, 2 * usual + 1) ? [{ from, to, missing }] : [];
  });
  const spanOf = ({ from, to }: (typeof holes)[number]): string =>
    `from ${writtenDate(from)} to ${writtenDate(to - 1)}`;
  for (const hole of holes) {
    if (hole.missing < FORTNIGHT_OFF) continue;
    const [from, to] = [timeOfDay(calendar, hole.from), timeOfDay(calendar, hole.to)];
    if (faults.some((count, at) => count > 0 && (time[at - 1] ?? 0) >= from && time[at] <= to)) {
      throw new InputError(
        place,
        `It has no entry ${spanOf(hole)}, though bugs were found then, so it does not cover the bug history.`,
        ADD_ROWS,
      );
    }
  }
  if (holes.length > 0) {
    const others = holes.length > 1 ? `, the first of ${holes.length} such gaps` : "";
    account.warn(
      "effort-gap",
      `It has no entry ${spanOf(holes[0])}${others}. That was taken as no testing. ${ADD_ROWS}`,
    );
  }
}
