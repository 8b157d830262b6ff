import { checkNumber } from "@shipwhen/numerics/checks";
import { checkHistory, type History, historyUntil } from "../basics/history";
import { increments, sum } from "../basics/lists";
import { type Bins, evenBins, isTimed, type Sample, toSample } from "../basics/sample";

/** Whether faults come ever more slowly, which every growth model takes for granted. */
export interface Trend {
  /** `late-growth`: the rate falls towards the end, though not over the history as a whole. */
  status: "growth" | "late-growth" | "no-growth" | "too-short";
  /** The Laplace factor: negative where faults come ever more slowly per unit of effort. */
  laplace: number | null;
  /** The factor must be under this to show growth: −1.645, widened where counts are erratic. */
  threshold: number;
  /** Whether the rate rises significantly over the later half of the history. */
  isRising: boolean;
}

const FEWEST_FAULTS = 10;
const FEWEST_PERIODS = 5;
const TEN_PERCENT = 1.282;
const FIVE_PERCENT = 1.645;
const ONE_PERCENT = 2.326;

/**
 * The Laplace test for reliability growth, against effort where the history has it.
 *
 * @example
 * testTrend({ time: [1, 2, 3, 4, 5, 6], faults: [19, 14, 11, 7, 4, 2] }).status; // "growth"
 */
export function testTrend(history: History): Trend {
  const sample = toSample(history);
  const laplace = laplaceFrom(sample, 0);
  const spread = Math.sqrt(scatter(evenBins(sample, 20)));
  // Significant at 5% for Poisson counts, and at 10% for counts as erratic as these.
  const threshold = -Math.max(FIVE_PERCENT, TEN_PERCENT * spread);
  const isShort =
    sample.faults < FEWEST_FAULTS || (!isTimed(sample) && sample.ends.length < FEWEST_PERIODS);
  if (isShort || laplace === null)
    return { status: "too-short", laplace, threshold, isRising: false };

  // An S-shaped history rises before it falls. These extra looks get a stricter level.
  const [half, quarter] = [0.5, 0.75].map((from) => laplaceFrom(sample, from) ?? 0);
  const strict = Math.max(ONE_PERCENT, FIVE_PERCENT * spread);
  const isRising = half > strict;
  // An early fall is no comfort once a second wave is as busy as the history's average, and not ebbing.
  const isSecondWave = isRising && quarter > -strict && shareAfter(sample, 0.75) > 0.2;
  if (isSecondWave) return { status: "no-growth", laplace, threshold, isRising };
  const late = Math.min(half, quarter) < -strict ? "late-growth" : "no-growth";
  return {
    status: laplace < threshold ? "growth" : late,
    laplace,
    threshold,
    isRising,
  };
}

function shareAfter({ ends, counts, exact, faults }: Sample, from: number): number {
  return (
    (sum(counts.filter((_, bin) => ends[bin] > from + 1e-9)) +
      exact.filter((time) => time > from).length) /
    faults
  );
}

/** The Laplace factor of all that lies after `from`: the faults' mean position, standardised. */
function laplaceFrom(sample: Sample, from: number): number | null {
  if (isTimed(sample)) {
    const later = sample.exact.filter((time) => time > from);
    const count = from === 0 ? sample.faults : later.length;
    return count > 0
      ? (sum(later) - (count * (1 + from)) / 2) / ((1 - from) * Math.sqrt(count / 12))
      : null;
  }
  const first = sample.ends.findIndex((end) => end > from + 1e-9);
  const start = sample.ends[first - 1] ?? 0;
  let [count, offset, variance] = [0, 0, 0];
  for (let bin = first; bin < sample.ends.length; bin++) {
    const [left, right] = [sample.ends[bin - 1] ?? 0, sample.ends[bin]];
    const fromCentre = (left + right - start - 1) / 2;
    count += sample.counts[bin];
    offset += sample.counts[bin] * fromCentre;
    variance += ((right - left) / (1 - start)) * fromCentre ** 2;
  }
  return count * variance > 1e-20 ? offset / Math.sqrt(count * variance) : null;
}

/** Variance over mean, at least 1. Each bin is held against its two neighbours, which cancels any trend. */
function scatter({ ends, counts }: Bins): number {
  const widths = increments(ends);
  let [squares, terms] = [0, 0];
  for (let bin = 1; bin < ends.length - 1; bin++) {
    const [before, here, after] = [bin - 1, bin, bin + 1];
    const rate =
      (counts[before] + counts[here] + counts[after]) /
      (widths[before] + widths[here] + widths[after]);
    if (rate === 0) continue;
    const bend =
      counts[here] / widths[here] -
      (counts[before] / widths[before] + counts[after] / widths[after]) / 2;
    squares +=
      bend ** 2 / (rate * (1 / widths[here] + (1 / widths[before] + 1 / widths[after]) / 4));
    terms++;
  }
  return Math.max(squares / (terms || 1), 1);
}

/** The Laplace factor as it stood at up to `most` points of the history. */
export function laplaceSeries(history: History, most = 60): { time: number; laplace: number }[] {
  checkHistory(history);
  checkNumber("most", most, { atLeast: 1, endless: true });
  const times = "failureTimes" in history ? [...history.failureTimes, history.end] : history.time;
  const stride = Math.max(Math.ceil(times.length / most), 1);
  return times.flatMap((time, index) => {
    if ((times.length - 1 - index) % stride !== 0 || time === 0) return [];
    if ("time" in history && history.effort?.[index] === 0) return [];
    const laplace = laplaceFrom(toSample(historyUntil(history, time)), 0);
    return laplace === null ? [] : [{ time, laplace }];
  });
}
