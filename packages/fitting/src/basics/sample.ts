import { checkHistory, type History } from "./history";
import { clamp, sum } from "./lists";

/** Counts in intervals that follow one another from 0 to 1. */
export interface Bins {
  ends: number[];
  counts: number[];
}

/** A history on an effort axis that ends at 1, so that no result depends on its units. */
export interface Sample extends Bins {
  /** Failure times known exactly. They are not among the bins' counts. */
  exact: number[];
  faults: number;
  /** The axis's length in the history's own units. */
  span: number;
}

export function toSample(history: History): Sample {
  checkHistory(history);
  if ("failureTimes" in history) {
    const { failureTimes, end } = history;
    const exact = failureTimes.filter((time) => time > 0).map((time) => time / end);
    const atZero = failureTimes.length - exact.length;
    // Most families have a density of 0 or infinity at 0, so such a failure is known only to have
    // come before the first later one.
    const bins =
      atZero > 0 ? { ends: [exact[0] ?? 1], counts: [atZero] } : { ends: [], counts: [] };
    return { ...bins, exact, faults: failureTimes.length, span: end };
  }

  const axis = history.effort ?? history.time;
  const span = axis[axis.length - 1];
  const [ends, counts]: number[][] = [[], []];
  let waiting = 0;
  // A period with no effort has no width. Its faults join the next period that has, or the last.
  axis.forEach((end, period) => {
    waiting += history.faults[period];
    if (end === (axis[period - 1] ?? 0)) return;
    ends.push(end / span);
    counts.push(waiting);
    waiting = 0;
  });
  counts[counts.length - 1] += waiting;
  return { ends, counts, exact: [], faults: sum(counts), span };
}

/** Whether the sample came from failure times. */
export function isTimed(sample: Sample): boolean {
  return sample.exact.length > 0;
}

/** The sample in at most `most` bins of about equal width. Periods are merged, never split. */
export function evenBins(sample: Sample, most: number): Bins {
  const slot = (end: number): number => Math.ceil(end * most - 1e-9);
  if (isTimed(sample)) {
    const counts = Array<number>(most).fill(0);
    counts[0] = sum(sample.counts);
    for (const time of sample.exact) counts[clamp(slot(time), 1, most) - 1]++;
    return { ends: counts.map((_, bin) => (bin + 1) / most), counts };
  }
  if (sample.ends.length <= most) return sample;
  return mergeBins(sample, (bin) => slot(sample.ends[bin]) !== slot(sample.ends[bin + 1]));
}

/** Joins each bin to the next unless `closes` says that it ends a group. The last always does. */
export function mergeBins(
  { ends, counts }: Bins,
  closes: (bin: number, count: number) => boolean,
): Bins {
  const merged: Bins = { ends: [], counts: [] };
  let count = 0;
  ends.forEach((end, bin) => {
    count += counts[bin];
    if (bin < ends.length - 1 && !closes(bin, count)) return;
    merged.ends.push(end);
    merged.counts.push(count);
    count = 0;
  });
  return merged;
}
