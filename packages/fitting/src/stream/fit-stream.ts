import { checkNumber, checkNumbers, checkObject } from "@shipwhen/numerics/checks";
import { runningTotals, sum } from "../basics/lists";
import { type CountPrediction, predictCount } from "../forecast/predict-count";
import { findShift, type Shift, TUNING, type Tuning, trackLevel } from "./level";
import { daysToSettle, factorsOf, learnShape, usualGap } from "./release-shape";

/** Reports that never run out. Days count from 0, the first one observed. */
export interface StreamFaults {
  /** The reports on each day so far. */
  faults: readonly number[];
  /** The days of releases, past and planned. */
  releases: readonly number[];
}

/** What a stream will bring. A stretch runs from the start of day `from` to the start of day `to`. */
export interface StreamFit {
  /** Reports a day at present, away from any release. */
  level: number;
  /** The latest lasting step in the level, if there was one within a year. */
  shift: Shift | null;
  /** What the product's earlier releases did to the reports that followed them. */
  effect: "more" | "fewer" | "none" | "unknown";
  /** How many of them that rests on. */
  releases: number;
  /** The days after a release until its burst is under a tenth of the level. 0 unless the effect is "more". */
  settlesAfter: number;
  /** The reports in a stretch that is still to come, or that share of them. */
  predict(from: number, to: number, share?: number): CountPrediction;
  /** How many more reports the stretch can expect for the release on that day, with a 90% range. */
  addedBy(release: number, from: number, to: number): Record<"median" | "low" | "high", number>;
}

/** Older days say little about the product as it is. */
const MEMORY = 4 * 364;
const FEWEST_RELEASES = 3;
/** The standard errors at which an effect is visible, and the error beyond which none could be. */
const VISIBLE = 2;
const BLIND = 0.33;
/** Releases that are fewer days apart leave no quiet days to show a burst against. */
const TOO_OFTEN = 10;
/** How many of the product's own errors `Tuning.noise` is worth. */
const PRIOR_ERRORS = 4;

/**
 * A level that drifts, times the product's own shape around its releases and through the week.
 * @example
 * const fit = fitStream({ faults: perDay, releases: [30, 60, 90, 125] });
 * fit.predict(126, 154).quantile(0.95); // the most to expect in the four weeks after day 125
 */
export function fitStream(stream: StreamFaults): StreamFit {
  checkObject("stream", stream, ["faults", "releases"]);
  checkNumbers("faults", stream.faults, { atLeast: 0 });
  checkNumber("the number of days", stream.faults.length, { atLeast: 1 });
  checkNumbers("releases", stream.releases, { whole: true });
  return fitTunedStream(stream, TUNING);
}

export function fitTunedStream(stream: StreamFaults, tuning: Tuning): StreamFit {
  const first = Math.max(stream.faults.length - MEMORY, 0);
  const faults = Array.from(stream.faults).slice(first);
  const now = faults.length;
  const releases = [...new Set(stream.releases)].map((day) => day - first).sort((a, b) => a - b);
  const weekdays = weekdaysOf(faults);
  const shape = learnShape(faults, releases, weekdays);
  const factorsUntil = (end: number, days: readonly number[], after = shape.after): number[] =>
    factorsOf({ ...shape, after }, days, end).map((factor, day) => factor * weekdays[day % 7]);

  const past = factorsUntil(now, releases);
  const [found, exposure] = [faults, past].map((daily) => runningTotals([0, ...daily]));
  const shift = findShift(found, exposure);
  const levels = trackLevel(faults, past, shift, tuning);
  const level = levels[now - 1];

  /** From the errors that the same forecast would have made in earlier weeks, the latest counting most. */
  function noiseOf(lead: number, length: number): number {
    const usual = tuning.noise * Math.sqrt(Math.max((lead + length) / 42, 1));
    let [errors, weights] = [PRIOR_ERRORS * usual, PRIOR_ERRORS];
    for (let from = now - length; from - lead > (shift?.day ?? 0) + 28; from -= 7) {
      const mean = levels[from - lead - 1] * (exposure[from + length] - exposure[from]) + 0.5;
      const error = Math.log((found[from + length] - found[from] + 0.5) / mean) ** 2;
      const weight =
        (0.5 ** ((now - from) / 364) * Math.min(7 / length, 1)) / (1 + 1 / (mean * usual)) ** 2;
      errors += weight * (Math.min(error, 1 + 4 / mean) - 1 / mean);
      weights += weight;
    }
    return Math.max(errors / weights, 0.01) + 1 / (found[now] - found[shift?.day ?? 0] + 1);
  }

  function within(from: number, to: number): number[] {
    checkNumber("from", from, { atLeast: first + now, whole: true });
    checkNumber("to", to, { above: from, atMost: first + now + 36_525, whole: true });
    return [from - first, to - first];
  }

  const seen = releases.filter((day) => day >= 0 && day + 7 <= now).length;
  const isVisible = Math.abs(shape.score) > VISIBLE && shape.score * shape.after > 0;
  const direction = shape.after > 0 ? "more" : "fewer";
  const hidden = shape.spread > BLIND || usualGap(releases) < TOO_OFTEN ? "unknown" : "none";
  const effect = seen < FEWEST_RELEASES ? "unknown" : isVisible ? direction : hidden;
  return {
    level,
    shift: shift && { ...shift, day: shift.day + first },
    effect,
    releases: seen,
    settlesAfter: effect === "more" ? daysToSettle(shape) : 0,
    predict(start, end, share = 1) {
      const [from, to] = within(start, end);
      checkNumber("share", share, { atLeast: 0, atMost: 1 });
      const mean =
        share * level * sum(factorsUntil(to, withUsualReleases(releases, now, to)).slice(from));
      return predictCount([{ weight: 1, mean }], 1 + mean * noiseOf(from - now, to - from));
    },
    addedBy(release, ...stretch) {
      const [from, to] = within(...stretch);
      const others = releases.filter((day) => day !== release - first);
      const [low, median, high] = [-1.645, 0, 1.645].map((errors) => {
        const [having, lacking] = [releases, others].map((days) =>
          sum(factorsUntil(to, days, shape.after + errors * shape.spread).slice(from)),
        );
        // The whole stays what was forecast, and only the release's share of it is in doubt.
        return level * sum(factorsUntil(to, releases).slice(from)) * (1 - lacking / having);
      });
      return { median, low, high };
    },
  };
}

/** Weekends are quiet, which matters when a release is judged within days. */
function weekdaysOf(faults: readonly number[]): number[] {
  const mean = sum(faults) / faults.length + 1e-9;
  return Array.from({ length: 7 }, (_, weekday) => {
    const counts = faults.filter((_, day) => day % 7 === weekday);
    return (sum(counts) + 20) / (mean * counts.length + 20);
  });
}

/** Releases go on at their usual interval after the last that is known, unless they have already stopped. */
function withUsualReleases(releases: readonly number[], now: number, end: number): number[] {
  const [gap, all] = [usualGap(releases), [...releases]];
  if (gap === Infinity || all[all.length - 1] + gap < now) return all;
  while (all[all.length - 1] < end) all.push(all[all.length - 1] + gap);
  return all;
}
