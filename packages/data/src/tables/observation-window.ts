import type { Context } from "../basics/account";
import { dateAt, dayAfter, isoDate, timeOfDay } from "../basics/calendar";
import { InputError, quote } from "../basics/input-error";
import { slicePeriods } from "../basics/slice-periods";
import type { CountHistory, FailureTimeHistory, FaultHistory, ReadOptions } from "../basics/types";
import { givenDay } from "../cells/dates";

type Bound = "since" | "until";

const TINY = 1e-9;

export function optionDay(bound: Bound, options: ReadOptions): number | null {
  const text = options[bound];
  return text ? givenDay(bound, text, options.dateOrder) : null;
}

/** A bound on the history's own time axis. */
function optionTime(bound: Bound, options: ReadOptions, history: FaultHistory): number | null {
  const text = options[bound];
  if (!text) return null;
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  if (history.calendar) {
    const day = givenDay(bound, text, options.dateOrder);
    return timeOfDay(history.calendar, bound === "until" ? day + 1 : day);
  }
  throw new InputError(
    { option: bound },
    `${quote(text)} is not a number, and this history has no dates.`,
    "Give a time in the history's own unit.",
  );
}

/** The value of `since` or `until` that cuts a history exactly at one of its times. */
export function boundAt(
  bound: Bound,
  { calendar, origin = 0 }: FaultHistory,
  time: number,
): string {
  if (!calendar) return String(Number((time + origin).toPrecision(12)));
  const lastDay = dateAt(calendar, time) ?? calendar.start;
  return bound === "since" ? isoDate(dayAfter(calendar, time)) : lastDay;
}

/** The part of a table's history between `since` and `until`. Time then counts from the start of that part. */
export function withinWindow(name: string, history: FaultHistory, context: Context): FaultHistory {
  const { options, account } = context;
  const [since, until] = (["since", "until"] as const).map((bound) =>
    optionTime(bound, options, history),
  );
  if (since === null && until === null) return history;
  const from = Math.max(since ?? 0, 0);
  const start =
    "time" in history ? (history.time.findLast((end) => end <= from + TINY) ?? 0) : from;
  const part =
    "time" in history ? countsWithin(history, start, until) : failuresWithin(history, from, until);
  const size = (of: FaultHistory): number => ("time" in of ? of.time : of.failureTimes).length;
  if (
    size(part) === 0 ||
    ("end" in part && part.end <= 0) ||
    ("effort" in part && part.effort?.at(-1) === 0)
  ) {
    throw new InputError(
      name,
      "No testing lies in the range that was asked for.",
      `Widen the range. The history runs from ${boundAt("since", history, 0)} to ${boundAt("until", history, endOf(history))}.${numberingNote(history, context)}`,
      "no-faults",
    );
  }
  account.drop("outside the range", size(history) - size(part));
  account.kept -= size(history) - size(part);
  if (since !== null) noteSince(history, since, start, context);
  if (until !== null) noteUntil(history, until, start + endOf(part), context);
  if (start === 0) return part;
  if (!history.calendar) {
    account.timeShift += start;
    account.warn(
      "renumbered",
      `Time now counts from the start of the range, in the results and in any time that you give. Add ${start} to get the time before the cut.`,
    );
  }
  return { ...part, origin: start };
}

function endOf(history: FaultHistory): number {
  return "time" in history ? history.time[history.time.length - 1] : history.end;
}

/** A bound that misses the history may have been given in the file's own numbers. */
function numberingNote({ calendar }: FaultHistory, { account }: Context): string {
  return account.timeShift > 0 && !calendar
    ? ` Periods count from 1 here, so take ${account.timeShift} from the file's numbers.`
    : "";
}

function noteSince(history: FaultHistory, since: number, start: number, context: Context): void {
  const { options, account } = context;
  if (since < -TINY) {
    account.warn(
      "since-before-start",
      `The history starts at ${boundAt("since", history, 0)}, so starting it at ${options.since} changes nothing.`,
    );
  } else if ("time" in history && since > start + TINY) {
    const next = history.time.find((end) => end > start) ?? start;
    account.warn(
      "period-not-split",
      `The start, ${options.since}, falls inside a period, whose bugs can't be split, so the whole period was kept.`,
      next < endOf(history)
        ? [
            {
              aim: "leave that period out",
              option: "since",
              value: boundAt("since", history, next),
            },
          ]
        : [],
    );
  }
}

function noteUntil(history: FaultHistory, until: number, kept: number, context: Context): void {
  const { options, account } = context;
  const end = endOf(history);
  if (!("time" in history)) {
    if (until > end)
      account.infer("until", `Testing went on from ${end} to ${until} with no further failure.`);
  } else if (until > end + TINY) {
    account.warn(
      "until-past-end",
      `The table ends at ${boundAt("until", history, end)}, so ending it at ${options.until} changes nothing. If testing went on and found no bugs, add those periods as rows with 0.${numberingNote(history, context)}`,
    );
  } else if (until > kept + TINY) {
    account.warn(
      "period-not-split",
      `The end, ${options.until}, falls inside a period, whose bugs can't be split, so that period was left out and the history ends at ${boundAt("until", history, kept)}. If its row really stops short, write its true end in the table.`,
    );
  }
}

function failuresWithin(
  history: FailureTimeHistory,
  from: number,
  to: number | null,
): FailureTimeHistory {
  const end = to ?? history.end;
  const failureTimes = history.failureTimes.filter(
    (time) => (time > from || from === 0) && time <= end,
  );
  return { ...history, failureTimes: failureTimes.map((time) => time - from), end: end - from };
}

/** The whole periods from `start`, which is a period's start, up to `to`. */
function countsWithin(history: CountHistory, start: number, to: number | null): CountHistory {
  const { time, calendar } = history;
  const first = time.filter((at) => at <= start).length;
  const stop = to === null ? time.length : time.filter((at) => at <= to + TINY).length;
  return {
    ...history,
    ...slicePeriods(history, first, stop),
    calendar: calendar && { ...calendar, start: boundAt("since", history, start) },
  };
}
