/** The constants that `npm run study -- streams` chooses. */
export const TUNING = {
  /** Half-lives in days. */
  quick: 14,
  slow: 140,
  /** How many recent reports the slow level is worth. */
  anchor: 20,
  /** The relative variance of a forecast beyond Poisson's, before the product's own errors are known. */
  noise: 0.06,
};

export type Tuning = typeof TUNING;

/** A lasting step in the level, such as a lapse in labelling makes. */
export interface Shift {
  day: number;
  /** The level since that day, over the level before. */
  ratio: number;
}

const YEAR = 364;
const LASTING = 56;
const STEP = 3;
/** The log likelihood ratio that a step must reach. */
const CONVINCING = 12;

/** The likeliest step of three times or more within the last year, against the year before it. It takes running totals from 0. */
export function findShift(found: readonly number[], exposure: readonly number[]): Shift | null {
  const end = found.length - 1;
  const stretch = (from: number, to: number): { rate: number; fit: number } => {
    const count = found[to] - found[from];
    const rate = (count + 0.5) / (exposure[to] - exposure[from]);
    return { rate, fit: count * Math.log(rate) };
  };
  const start = Math.max(end - 2 * YEAR, 0);
  let best = { day: 0, ratio: 1, gain: CONVINCING };
  for (let day = Math.max(end - YEAR, LASTING); day <= end - LASTING; day++) {
    const [before, after] = [stretch(start, day), stretch(day, end)];
    const gain = before.fit + after.fit - stretch(start, end).fit;
    if (gain > best.gain) best = { day, ratio: after.rate / before.rate, gain };
  }
  const { day, ratio } = best;
  return ratio > STEP || ratio < 1 / STEP ? { day, ratio } : null;
}

/** The level as it looked at the end of each day: the recent pace, drawn towards the longer one. */
export function trackLevel(
  faults: readonly number[],
  factors: readonly number[],
  shift: Shift | null,
  { quick, slow, anchor }: Tuning,
): number[] {
  const [recent, longer] = [quick, slow].map((halfLife) => {
    const keep = 0.5 ** (1 / halfLife);
    let [count, exposure] = [0, 0];
    return faults.map((found, day) => {
      // A rise is soon followed as it is, and may prove to be a spike.
      const kept = day === shift?.day && shift.ratio < 1 ? 0 : keep;
      [count, exposure] = [kept * count + found, kept * exposure + factors[day]];
      return { count, exposure };
    });
  });
  return recent.map(({ count, exposure }, day) => {
    const usual = (longer[day].count + 0.5) / longer[day].exposure;
    const weight = anchor + (usual * exposure) / 2;
    return (count + weight) / (exposure + weight / usual);
  });
}
