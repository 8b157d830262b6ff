import { findBoundary } from "@shipwhen/numerics";
import { checkChoice, checkObject, checkOptions } from "@shipwhen/numerics/checks";
import { AssumptionError } from "../assumptions/assumption-error";
import { formatTime } from "../assumptions/format";
import { toDuration } from "../assumptions/spans";
import { dateOf } from "../assumptions/time-axis";
import type { Time } from "../assumptions/types";
import { type Belief, checkHasTotal, modelsOf, predict, testingUntil } from "../belief/belief";
import { bySeverity, type SeverityRange } from "../belief/by-severity";
import type { CovariateOutlook, FutureCovariates } from "../belief/covariates/types";
import { beliefDoubts } from "../belief/doubts";
import { type Evidence, evidenceOf, remainingOf } from "../belief/evidence";
import { type Future, foundBetween, futureOf } from "../belief/future";
import { usualHorizon } from "../belief/horizons";
import { effortOf } from "../belief/inputs/inputs";
import {
  evenly,
  mapRange,
  type Range,
  rangeFrom,
  rangeOf,
  type TimeRange,
  withDates,
} from "../belief/inputs/range";
import type { WeightedModel } from "../belief/sources/source";
import { type Horizon, resolveHorizon } from "./shared/horizon";
import type { Result, Unworded } from "./shared/result";

/** How far to look, and what else to estimate. */
export interface ForecastOptions extends Horizon {
  /** The length of the failure-free window. Defaults to one period. */
  window?: Time;
  /** A goal to estimate the time to. Intensity is in faults per unit of time. */
  target?: { measure: "intensity" | "mttf" | "remaining"; value: number };
  /** Where the history has covariates: their future values, or a budget to split among them. */
  covariates?: FutureCovariates;
}

/** The faults to come if testing goes on. Ranges are 90%. */
export interface Forecast extends Result {
  answer: string;
  to: number;
  toDate: string | null;
  /** Mean effort per unit of time until `to`. */
  pace: number;
  /** From the end of the data until `to`, with those of them that users will find. */
  newFaults: Range & { byUsers?: Range };
  /** The same, most severe first. Empty where the tickets have no severity. */
  bySeverity: SeverityRange[];
  /** Whether a release comes before `to`, so that users' finds count too. */
  includesUsers: boolean;
  /** As of the end of the data. For a classic model with no finite total each number is Infinity, which is null in JSON. */
  remainingFaults: Range;
  remainingStatus?: "estimated" | "no-finite-total";
  /** These two are as of then too. A time is null where no failure is expected at all. */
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
  /** Null unless covariates are used. */
  covariates?: CovariateOutlook | null;
}

const MOST_STEPS = 24;

export function forecast(belief: Belief, options: ForecastOptions): Unworded<Forecast> {
  checkOptions("options", options, ["to", "within", "window", "target", "covariates"]);
  const { axis, source } = belief;
  const [future, models] = [futureOf(belief), modelsOf(belief)];
  const { now, period } = future;
  const to = resolveHorizon(axis, now, options) ?? usualHorizon(belief, future);
  const window = options.window === undefined ? period : toDuration("window", options.window, axis);

  const times = evenly(now, to, Math.min(Math.max(Math.round((to - now) / period), 1), MOST_STEPS));

  const effort = times.map(effortOf(belief.effective?.logged ?? belief));
  if (effort.some((spent, at) => spent < (effort[at - 1] ?? 0) * (1 - 1e-9))) {
    throw new AssumptionError(
      "effort.formula",
      `The curve falls before ${formatTime(axis, to)}.`,
      "It is cumulative, so it must never fall.",
    );
  }
  const counts = times
    .slice(1)
    .map((time) => rangeFrom(predict(belief, (each) => future.newFaults(each, time))));
  const newFaults = counts[counts.length - 1];
  const intensity = rangeOf(
    models.map((each) => ({ weight: each.weight, value: future.intensity(each, now) })),
  );
  const evidence = evidenceOf(belief);
  return {
    to,
    toDate: dateOf(axis, to),
    pace: (effort[effort.length - 1] - effort[0]) / (to - now),
    newFaults: {
      ...newFaults,
      byUsers: rangeFrom(
        predict(belief, (each) => foundBetween(each, testingUntil(belief, to), now, to).byUsers),
      ),
    },
    bySeverity: bySeverity(belief, (each) => future.newFaults(each, to), newFaults.median),
    includesUsers: (belief.release?.time ?? to) < to,
    remainingFaults: source.isEndless
      ? { median: Infinity, low: Infinity, high: Infinity }
      : remainingOf(belief),
    remainingStatus: source.isEndless ? "no-finite-total" : "estimated",
    intensity,
    meanTimeToFailure: timeToFailure(intensity),
    failureFree: {
      window,
      probability: predict(belief, (each) => future.newFaults(each, now + window)).atMost(0),
    },
    target: options.target ? timeToTarget(belief, future, options.target) : null,
    steps: times.slice(1).map((time, at) => ({ time, date: dateOf(axis, time), ...counts[at] })),
    evidence,
    covariates: belief.effective?.outlook ?? null,
    doubts: beliefDoubts(belief, evidence),
  };
}

export function timeToFailure({ median, low, high }: Range): Forecast["meanTimeToFailure"] {
  return mapRange({ median, low: high, high: low }, (rate) => (rate > 0 ? 1 / rate : null));
}

function timeToTarget(
  belief: Belief,
  future: Future,
  target: NonNullable<ForecastOptions["target"]>,
): Forecast["target"] {
  checkObject("target", target, ["measure", "value"]);
  const { measure, value } = target;
  checkChoice("target.measure", measure, ["intensity", "mttf", "remaining"]);
  if (!(Number.isFinite(value) && value > 0))
    throw new AssumptionError(
      `target ${measure}`,
      `${value} is not allowed.`,
      "It must be a number above 0.",
    );
  if (measure === "remaining")
    checkHasTotal(belief, "target remaining", "This target is a number of bugs left");
  const isMet = (each: WeightedModel, time: number): boolean =>
    measure === "remaining"
      ? future.remaining(each, time) <= value
      : future.intensity(each, time) <= (measure === "mttf" ? 1 / value : value);
  const times = evenly(0, 1, 40).map((position) => future.now + 100 * future.scale * position ** 4);

  // An S-shaped curve may pass the target on its way up, so it is the last crossing that counts.
  function timeIn(each: WeightedModel): number {
    const lastMiss = times.findLastIndex((time) => !isMet(each, time));
    if (lastMiss < 0 || lastMiss === times.length - 1) return lastMiss < 0 ? future.now : Infinity;
    return findBoundary((time) => isMet(each, time), times[lastMiss + 1], times[lastMiss], 24);
  }
  const range = rangeOf(
    belief.models.map((each) => ({ weight: each.weight, value: timeIn(each) })),
  );
  const time = withDates(
    belief.axis,
    mapRange(range, (at) => (Number.isFinite(at) ? at : null)),
  );
  return {
    ...target,
    status: time.median === null ? "not-reached" : time.high === null ? "uncertain" : "reached",
    time,
  };
}
