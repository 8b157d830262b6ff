import { checkNumber, checkNumbers, checkObject } from "@shipwhen/numerics/checks";
import { sum } from "./lists";

/** Faults counted by period. */
export interface CountHistory {
  /** Each period's end. The first period starts at 0. */
  time: readonly number[];
  /** Faults found in each period. These are not running totals. */
  faults: readonly number[];
  /** Cumulative test effort at each period's end, in any unit: a running total, so it never falls. */
  effort?: readonly number[] | null;
  /** How many of each period's `faults` users found. */
  userFaults?: readonly number[] | null;
  /** Measures of each period's testing, such as test cases run, by name: one value per period. */
  covariates?: Record<string, readonly number[]>;
}

/** The time of each failure since testing began, and the time at which observation ended. */
export interface FailureTimeHistory {
  failureTimes: readonly number[];
  end: number;
}

/** A record of the faults found so far. Time is in any one unit, and starts at 0 when testing does. */
export type History = CountHistory | FailureTimeHistory;

/** A history's totals, in its own units. */
export interface HistorySummary {
  /** When the data ends. */
  now: number;
  faults: number;
  /** Effort spent by now. Time stands in where no effort was recorded. */
  effort: number;
  /** Null for failure times. */
  periods: number | null;
  /** Effort per unit of time over the last quarter of the periods. */
  recentPace: number;
}

const FIELDS = ["time", "faults", "effort", "userFaults", "covariates", "failureTimes"];

/** When a history ends, and the faults and effort up to then. */
export function summarizeHistory(history: History): HistorySummary {
  checkHistory(history);
  if ("failureTimes" in history) {
    const { end, failureTimes } = history;
    return { now: end, faults: failureTimes.length, effort: end, periods: null, recentPace: 1 };
  }
  const { time, faults } = history;
  const spent = history.effort ?? time;
  const last = time.length - 1;
  const before = last - Math.ceil(time.length / 4);
  return {
    now: time[last],
    faults: sum(faults),
    effort: spent[last],
    periods: time.length,
    recentPace: (spent[last] - (spent[before] ?? 0)) / (time[last] - (time[before] ?? 0)),
  };
}

/** The history as it stood at `time`. A period still under way then is left out. */
export function historyUntil<Kind extends History>(history: Kind, time: number): Kind {
  checkLists(history);
  checkNumber("time", time, { endless: true });
  if ("failureTimes" in history) {
    return { ...history, failureTimes: history.failureTimes.filter((at) => at <= time), end: time };
  }
  const kept = history.time.findLastIndex((end) => end <= time * (1 + 1e-12)) + 1;
  return {
    ...history,
    time: history.time.slice(0, kept),
    faults: history.faults.slice(0, kept),
    effort: history.effort?.slice(0, kept) ?? null,
    userFaults: history.userFaults?.slice(0, kept) ?? null,
    ...sliceCovariates(history, 0, kept),
  };
}

/** The history from the first period that starts at `time` or later, with time and effort counted from there. */
export function historyAfter(history: History, time: number): History {
  checkLists(history);
  checkNumber("time", time, { endless: true });
  if ("failureTimes" in history) {
    const failureTimes = history.failureTimes.filter((at) => at > time).map((at) => at - time);
    return { failureTimes, end: history.end - time };
  }
  const first = history.time.filter((_, at) => (history.time[at - 1] ?? 0) < time).length;
  const rebased = (totals: readonly number[]): number[] =>
    totals.slice(first).map((total) => total - (totals[first - 1] ?? 0));
  return {
    time: rebased(history.time),
    faults: history.faults.slice(first),
    effort: history.effort && rebased(history.effort),
    ...(history.userFaults && { userFaults: history.userFaults.slice(first) }),
    ...sliceCovariates(history, first),
  };
}

/** Throws unless the history is one that can be fitted, naming the first value that is not. */
export function checkHistory(history: History): void {
  checkLists(history);
  if ("failureTimes" in history) {
    const { failureTimes, end } = history;
    checkNumber("end", end, { above: 0 });
    checkEach(
      "failureTimes",
      failureTimes,
      "in order, from 0 to end",
      (at, before) => at >= before && at <= end,
    );
    return;
  }
  const { time, faults, effort, userFaults } = history;
  if (time.length === 0) throw new RangeError("time is empty. Give at least one period.");
  checkEach("time", time, "above 0 and rising", (end, before) => end > before);
  const isCount = (count: number): boolean => Number.isInteger(count) && count >= 0;
  checkEach("faults", faults, "whole numbers of 0 or more", isCount);
  checkEach(
    "userFaults",
    userFaults ?? [],
    "from 0 to the period's faults, which include them",
    (count, _, period) => count >= 0 && count <= faults[period],
  );
  checkEach(
    "effort",
    effort ?? [],
    "cumulative, so never falling",
    (spent, before) => spent >= before,
  );
  if (effort?.at(-1) === 0)
    throw new RangeError("effort is 0 throughout. Leave it out to fit against time.");
}

/** What even a part of a history must be: lists of numbers, with one value per period in each. */
function checkLists(history: History): void {
  checkObject("history", history);
  if ("failureTimes" in history) {
    checkNumbers("failureTimes", history.failureTimes);
    checkNumber("end", history.end);
    return;
  }
  checkObject("history", history, FIELDS);
  const { time, faults, effort, userFaults, covariates } = history;
  checkNumbers("time", time);
  checkNumbers("faults", faults);
  if (effort) checkNumbers("effort", effort);
  if (userFaults) checkNumbers("userFaults", userFaults);
  if (covariates) checkObject("covariates", covariates);
  // A covariate's values are checked only where it is used, so that a blank in one stops nothing else.
  const lists = [
    ...Object.entries({ faults, effort, userFaults }).filter(([, list]) => list),
    ...Object.entries(covariates ?? {}).map(
      ([name, list]) => [`Covariate "${name}"`, list] as const,
    ),
  ];
  for (const [name, list] of lists) {
    if (list?.length === time.length) continue;
    throw new RangeError(
      `${name} has ${list?.length ?? "no"} values, but time has ${time.length}. Give one value per period.`,
    );
  }
}

function checkEach(
  name: string,
  values: readonly number[],
  rule: string,
  holds: (value: number, before: number, index: number) => boolean,
): void {
  const index = values.findIndex((value, at) => !holds(value, at > 0 ? values[at - 1] : 0, at));
  if (index >= 0)
    throw new RangeError(`${name}[${index}] is ${values[index]}, but the values must be ${rule}.`);
}

function sliceCovariates(
  { covariates }: CountHistory,
  from: number,
  to?: number,
): Pick<CountHistory, "covariates"> {
  if (!covariates) return {};
  const sliced = Object.entries(covariates).map(([name, values]) => [name, values.slice(from, to)]);
  return { covariates: Object.fromEntries(sliced) };
}
