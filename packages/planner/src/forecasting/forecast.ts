import { findBoundary } from "@shipwhen/numerics";
import { AssumptionError } from "../assumptions/assumption-error";
import type { Time } from "../assumptions/types";
import { type Evidence, evidenceOf, type Result, resultOf } from "../evidence";
import {
  evenly,
  mapRange,
  type Range,
  rangeFrom,
  rangeOf,
  type TimeRange,
  withDates,
} from "../range";
import type { Setup, World } from "../setup/setup";
import { dateOf, toDuration } from "../setup/time-axis";
import { counted, formatNumber, formatTime } from "../words/format";
import { evidenceWarnings } from "../words/warnings";
import { type Future, futureOf, type Horizon, resolveHorizon } from "./future";

export interface ForecastOptions extends Horizon {
  /** The length of the failure-free window. Defaults to one period. */
  window?: Time;
  /** A goal to estimate the time to. Intensity is in faults per unit of time. */
  target?: { measure: "intensity" | "mttf" | "remaining"; value: number };
}

export interface Forecast extends Result {
  answer: string;
  to: number;
  toDate: string | null;
  /** Mean effort per unit of time until `to`. */
  pace: number;
  /** From the end of the data until `to`. */
  newFaults: Range;
  /** These three are as of the end of the data. A time is null where no failure is expected at all. */
  remainingFaults: Range;
  intensity: Range;
  meanTimeToFailure: Range<number | null>;
  failureFree: { window: number; probability: number };
  /** A time is null, and the status says so, where the target is not reached within 100 times the history's length. */
  target:
    | (NonNullable<ForecastOptions["target"]> & {
        status: "reached" | "uncertain" | "not-reached";
        time: TimeRange<number | null>;
      })
    | null;
  /** New faults by each of several times, cumulative. */
  steps: (Range & { time: number; date: string | null })[];
  evidence: Evidence | null;
}

const MOST_STEPS = 24;

export function forecast(setup: Setup, options: ForecastOptions): Forecast {
  const { axis, data, values } = setup;
  const future = futureOf(setup);
  const { now, scale, worlds } = future;
  const period = data?.summary.periods ? typicalPeriod(setup) : scale / 20;
  const to = resolveHorizon(setup, now, options) ?? now + Math.ceil(scale / 4 / period) * period;
  const window = options.window === undefined ? period : toDuration("window", options.window, axis);

  const times = evenly(now, to, Math.min(Math.max(Math.round((to - now) / period), 1), MOST_STEPS));

  const effort = times.map(setup.curves.effortAt(values["futureEffort.pace"]));
  if (effort.some((spent, at) => spent < (effort[at - 1] ?? 0) * (1 - 1e-9))) {
    throw new AssumptionError(
      "effort.formula",
      `The curve falls before ${formatTime(axis, to)}.`,
      "It is cumulative, so it must never fall.",
    );
  }
  const counts = times
    .slice(1)
    .map((time) => rangeFrom(future.predict((world) => future.newFaults(world, time))));
  const newFaults = counts[counts.length - 1];
  const intensity = rangeOf(
    worlds.map((world) => ({ weight: world.weight, value: future.intensity(world, now) })),
  );
  const evidence = evidenceOf(setup);
  const finders = values.released === undefined ? "testing" : "testers and users";
  return {
    ...resultOf(setup, evidenceWarnings(setup, evidence)),
    answer: `Expect ${finders} to find about ${counted(newFaults.median, "more fault")} by ${formatTime(axis, to)} (90% range ${formatNumber(newFaults.low)} to ${formatNumber(newFaults.high)}).`,
    to,
    toDate: dateOf(axis, to),
    pace: (effort[effort.length - 1] - effort[0]) / (to - now),
    newFaults,
    remainingFaults: rangeFrom(future.predict((world) => future.remaining(world, now))),
    intensity,
    meanTimeToFailure: mapRange(
      { median: intensity.median, low: intensity.high, high: intensity.low },
      (rate) => (rate > 0 ? 1 / rate : null),
    ),
    failureFree: {
      window,
      probability: future.predict((world) => future.newFaults(world, now + window)).atMost(0),
    },
    target: options.target ? timeToTarget(setup, future, options.target) : null,
    steps: times.slice(1).map((time, at) => ({ time, date: dateOf(axis, time), ...counts[at] })),
    evidence,
  };
}

function typicalPeriod({ data }: Setup): number {
  const ends = data && "time" in data.history ? data.history.time : [1];
  return ends.map((end, at) => end - (ends[at - 1] ?? 0)).sort((a, b) => a - b)[
    Math.floor(ends.length / 2)
  ];
}

function timeToTarget(
  { axis }: Setup,
  future: Future,
  target: NonNullable<ForecastOptions["target"]>,
): Forecast["target"] {
  const { measure, value } = target;
  if (!(Number.isFinite(value) && value > 0))
    throw new AssumptionError(
      `target ${measure}`,
      `${value} is not allowed.`,
      "It must be a number above 0.",
    );
  const isMet = (world: World, time: number): boolean =>
    measure === "remaining"
      ? future.remaining(world, time) <= value
      : future.intensity(world, time) <= (measure === "mttf" ? 1 / value : value);
  const times = evenly(0, 1, 40).map((position) => future.now + 100 * future.scale * position ** 4);

  // An S-shaped curve may pass the target on its way up, so it is the last crossing that counts.
  function timeIn(world: World): number {
    const lastMiss = times.findLastIndex((time) => !isMet(world, time));
    if (lastMiss < 0 || lastMiss === times.length - 1) return lastMiss < 0 ? future.now : Infinity;
    return findBoundary((time) => isMet(world, time), times[lastMiss + 1], times[lastMiss], 24);
  }
  const range = rangeOf(
    future.worlds.map((world) => ({ weight: world.weight, value: timeIn(world) })),
  );
  const time = withDates(
    axis,
    mapRange(range, (at) => (Number.isFinite(at) ? at : null)),
  );
  return {
    ...target,
    status: time.median === null ? "not-reached" : time.high === null ? "uncertain" : "reached",
    time,
  };
}
