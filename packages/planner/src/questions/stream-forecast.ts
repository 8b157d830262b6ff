import { checkOptions } from "@shipwhen/numerics/checks";
import { AssumptionError } from "../assumptions/assumption-error";
import { daysPerUnit, toDuration } from "../assumptions/spans";
import type { Belief } from "../belief/belief";
import { evidenceOf } from "../belief/evidence";
import { evenly, mapRange, rangeFrom } from "../belief/inputs/range";
import { dateOfDay } from "../belief/inputs/releases";
import { FURTHEST } from "../belief/sources/stream";
import type { StreamBelief } from "../belief/sources/stream-belief";
import { reportsBetween } from "../belief/stream-outlook";
import { type Forecast, type ForecastOptions, timeToFailure } from "./forecast";
import { resolveHorizon } from "./shared/horizon";
import type { Unworded } from "./shared/result";

const MOST_STEPS = 24;

/** The last day of a forecast that runs to this time. */
export function lastDayOf({ dayAt, today }: StreamBelief, time: number): number {
  if (dayAt(time) <= today + FURTHEST) return Math.max(dayAt(time), today + 1);
  throw new AssumptionError(
    "to",
    "A stream of reports is forecast for at most ten years.",
    "Give an earlier time.",
  );
}

/** Every report to come, by default until four weeks after the release. */
export function streamForecast(
  belief: Belief,
  stream: StreamBelief,
  options: ForecastOptions,
): Unworded<Forecast> {
  checkOptions("options", options, ["to", "within", "window", "target", "covariates"]);
  if (options.target)
    throw new AssumptionError(
      `target ${options.target.measure}`,
      "These tickets are a stream of reports, which does not run out, so no target comes nearer with time.",
      "Leave it out.",
    );
  const { axis } = belief;
  const { today, release, timeOf, predict } = stream;
  const [now, perUnit] = [timeOf(today), daysPerUnit(axis) ?? 7];
  const to =
    resolveHorizon(axis, now, options) ?? timeOf(Math.max(release?.day ?? today, today) + 28);
  const last = lastDayOf(stream, to);
  const window = options.window === undefined ? 1 : toDuration("window", options.window, axis);
  const { bySeverity, ...newFaults } = reportsBetween(belief, stream, today + 1, last);
  const intensity = mapRange(
    rangeFrom(predict(today + 1, today + 28)),
    (count) => (count * perUnit) / 28,
  );
  return {
    to,
    toDate: dateOfDay(last),
    pace: 1,
    newFaults,
    bySeverity,
    includesUsers: true,
    remainingFaults: { median: Infinity, low: Infinity, high: Infinity },
    remainingStatus: "no-finite-total",
    intensity,
    meanTimeToFailure: timeToFailure(intensity),
    failureFree: {
      window,
      probability: predict(today + 1, lastDayOf(stream, now + window)).atMost(0),
    },
    target: null,
    steps: evenly(today, last, Math.min(Math.ceil((last - today) / 7), MOST_STEPS))
      .slice(1)
      .map(Math.round)
      .map((day) => ({
        time: timeOf(day),
        date: dateOfDay(day),
        ...rangeFrom(predict(today + 1, day)),
      })),
    evidence: evidenceOf(belief),
    covariates: null,
    doubts: belief.source.doubts,
  };
}
