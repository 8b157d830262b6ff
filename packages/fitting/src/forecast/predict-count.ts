import { checkList, checkNumber } from "@shipwhen/numerics/checks";
import { firstWhere, sum } from "../basics/lists";
import { binomial, type Cumulative, negativeBinomial } from "./count-laws";

/** The distribution of a count that is yet to be seen. */
export interface CountPrediction {
  /** The chance that the count is at most this. */
  atMost(count: number): number;
  /** The lowest count with at least this chance of not being exceeded. */
  quantile(probability: number): number;
}

/**
 * A mixture of negative binomials, one per weighted mean, each with variance `dispersion`·mean. Only
 * the weights' proportions matter. Where exactly `outOf` faults are known to be left, each is binomial.
 *
 * @example
 * predictCount([{ weight: 1, mean: 10 }]).quantile(0.95); // 15
 */
export function predictCount(
  means: readonly { weight: number; mean: number }[],
  dispersion = 1,
  outOf?: number,
): CountPrediction {
  checkList("means", means);
  for (const part of means) {
    checkNumber("each weight", part?.weight, { atLeast: 0 });
    checkNumber("each mean", part.mean, { atLeast: 0 });
  }
  const allWeight = sum(means.map(({ weight }) => weight));
  checkNumber("the sum of the weights", allWeight, { above: 0 });
  checkNumber("dispersion", dispersion, { atLeast: 1 });
  if (outOf !== undefined) checkNumber("outOf", outOf, { atLeast: 0, whole: true });
  const parts = means.map(({ mean }) =>
    outOf === undefined ? negativeBinomial(mean, dispersion) : binomial(mean, outOf),
  );

  function mixed(count: number): number {
    let chance = 0;
    for (let index = 0; index < parts.length; index++)
      chance += means[index].weight * parts[index](count);
    return Math.min(chance / allWeight, 1);
  }

  const start = Math.ceil(sum(means.map(({ weight, mean }) => (weight / allWeight) * mean))) + 1;
  return predictionFrom(mixed, start);
}

/** The searches for a range's three quantiles all begin at `start`, so they share what they work out. */
export function predictionFrom(law: Cumulative, start: number): CountPrediction {
  const known = new Map<number, number>();

  function atMost(count: number): number {
    checkNumber("count", count, { endless: true });
    if (count < 0 || count === Infinity) return Number(count > 0);
    const whole = Math.floor(count);
    const chance = known.get(whole) ?? law(whole);
    known.set(whole, chance);
    return chance;
  }

  function quantile(probability: number): number {
    checkNumber("probability", probability, { atLeast: 0, atMost: 1 });
    let [low, high] = [-1, Math.min(start, 2 ** 52)];
    while (atMost(high) < probability && high < 2 ** 52) [low, high] = [high, 2 * high];
    return firstWhere((count) => atMost(count) >= probability, low, high);
  }

  return { atMost, quantile };
}
