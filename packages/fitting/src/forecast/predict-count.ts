import { negativeBinomial } from "./count-laws";

/** The distribution of a count that is yet to be seen. */
export interface CountPrediction {
  /** The chance that the count is at most this. */
  atMost(count: number): number;
  /** The lowest count with at least this chance of not being exceeded. */
  quantile(probability: number): number;
}

/** A mixture of negative binomials, one per weighted mean, each with variance `dispersion`·mean. */
export function predictCount(
  means: readonly { weight: number; mean: number }[],
  dispersion = 1,
): CountPrediction {
  if (!means.every(({ mean }) => Number.isFinite(mean) && mean >= 0) || !(dispersion >= 1)) {
    throw new RangeError("Each mean must be a number of 0 or more, and the dispersion at least 1.");
  }
  const parts = means.map(({ mean }) => negativeBinomial(mean, dispersion));

  function atMost(count: number): number {
    if (count < 0) return 0;
    let chance = 0;
    for (let index = 0; index < parts.length; index++)
      chance += means[index].weight * parts[index](Math.floor(count));
    return Math.min(chance, 1);
  }

  function quantile(probability: number): number {
    let [low, high] = [-1, 1];
    while (atMost(high) < probability && high < 2 ** 52) [low, high] = [high, 2 * high];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (atMost(middle) < probability) low = middle;
      else high = middle;
    }
    return high;
  }

  return { atMost, quantile };
}
