import { sum } from "../basics/lists";

/** When some faults were reported and closed, in days from now. Today is 0, and yesterday is −1. */
export interface FaultSpans {
  reported: readonly number[];
  /** Infinity while a fault is open. A rejected report counts as closed. */
  closed: readonly number[];
}

/** The faults of one severity. */
export interface FaultKind {
  /** Those of the release. */
  listed: FaultSpans;
  /** All the others in the tracker, which also show how fast such faults are closed. */
  others?: readonly FaultSpans[];
}

/** The ages, in days, at which each band starts. */
const AGES = [0, 1, 3, 7, 14, 30, 90, 365, Infinity];
/** Closings a day in each band, as is typical of 11 Apache and Eclipse products. */
const USUAL_RATES = [0.1, 0.09, 0.05, 0.025, 0.015, 0.006, 0.002, 0.0005];
/** How many closings weigh as much as the rate that was expected without them. */
const SHRINKAGE = 1;
const YEAR = 365;

/** By band of age, over the last year. */
interface Exposure {
  closings: number[];
  daysOpen: number[];
}

/**
 * For each kind, the closing rate added up over the first days of a fault's life. In each band of
 * ages, the tracker's rate is its closings over the days that faults spent open, shrunk towards the
 * usual rate. Teams attend to the release in hand, so its own faults then raise or lower that band.
 */
export function learnClosingRates(kinds: readonly FaultKind[]): ((days: number) => number)[] {
  const trackers = kinds.map(({ listed, others = [] }) => {
    const { closings, daysOpen } = exposureOf([listed, ...others]);
    return USUAL_RATES.map(
      (usual, band) => usual * ratioOf(closings[band], usual * daysOpen[band]),
    );
  });
  const own = kinds.map(({ listed }) => exposureOf([listed]));
  const attention = USUAL_RATES.map((_, band) =>
    ratioOf(
      sum(own.map(({ closings }) => closings[band])),
      sum(own.map(({ daysOpen }, kind) => trackers[kind][band] * daysOpen[band])),
    ),
  );
  return trackers.map((rates) => (days) => {
    let total = 0;
    for (let band = 0; AGES[band] < days; band++)
      total += attention[band] * rates[band] * (Math.min(days, AGES[band + 1]) - AGES[band]);
    return total;
  });
}

function ratioOf(closings: number, expected: number): number {
  return (closings + SHRINKAGE) / (expected + SHRINKAGE);
}

function exposureOf(faults: readonly FaultSpans[]): Exposure {
  const [closings, daysOpen] = [USUAL_RATES.map(() => 0), USUAL_RATES.map(() => 0)];
  for (const { reported, closed } of faults) {
    for (let at = 0; at < reported.length; at++) {
      const from = Math.max(1 - YEAR - reported[at], 0);
      const to = Math.min(closed[at], 0) + 1 - reported[at];
      for (let band = 0; from < to && AGES[band] < to; band++) {
        daysOpen[band] += Math.max(Math.min(to, AGES[band + 1]) - Math.max(from, AGES[band]), 0);
        if (closed[at] <= 0 && to <= AGES[band + 1]) closings[band]++;
      }
    }
  }
  return { closings, daysOpen };
}
