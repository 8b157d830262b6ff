import { sum } from "../basics/lists";
import { isTimed, mergeBins, type Sample } from "../basics/sample";
import type { Points } from "./criteria";

// The coarse search runs on an outline of the data, so its cost does not grow with the history.

const PIECES = 12;

/** Bins that each hold at most about a twelfth of the faults or of the axis. */
export function outlineSample(sample: Sample): Sample {
  const bins = isTimed(sample) ? oneBinPerFailure(sample) : sample;
  if (bins.ends.length <= 2 * PIECES) return sample;
  let start = 0;
  const merged = mergeBins(bins, (bin, count) => {
    const end = bins.ends[bin];
    const isFull =
      count >= sample.faults / PIECES ||
      bins.ends[bin + 1] - start > 1 / PIECES + 1e-9 ||
      start === 0;
    if (!isFull || end === start || end === bins.ends[bin + 1]) return false;
    start = end;
    return true;
  });
  return { ...sample, ...merged, exact: [] };
}

function oneBinPerFailure({ exact, counts }: Sample): { ends: number[]; counts: number[] } {
  return {
    ends: [...exact, 1],
    counts: [...exact.map((_, index) => (index === 0 ? 1 + sum(counts) : 1)), 0],
  };
}

export function outlinePoints(points: Points): Points {
  const stride = Math.floor(points.x.length / (2 * PIECES));
  if (stride <= 1) return points;
  const isKept = (_: number, index: number): boolean =>
    (points.x.length - 1 - index) % stride === 0;
  return { x: points.x.filter(isKept), y: points.y.filter(isKept) };
}
