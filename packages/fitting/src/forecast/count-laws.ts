import { gammaLogSurvival, logGamma, normalLogSurvival } from "@shipwhen/numerics";
import { sum } from "../basics/lists";

/** The chance that a count is at most this. */
export type Cumulative = (count: number) => number;

/** A negative binomial with variance `dispersion`·mean. An exact table is used wherever it is short. */
export function negativeBinomial(mean: number, dispersion: number): Cumulative {
  if (mean >= 25 * dispersion) return nearlyNormal(mean, dispersion);
  return dispersion > 50 && mean > 0 ? nearlyGamma(mean, dispersion) : tabulated(mean, dispersion);
}

/** The number found of `size` faults that are known to be there, with `mean` of them expected. */
export function binomial(mean: number, size: number): Cumulative {
  const chance = Math.min(mean / size, 1);
  if (!(chance > 0 && chance < 1)) return (count) => Number(!(chance > 0) || count >= size);
  const deviation = Math.sqrt(mean * (1 - chance));
  if (deviation > 30)
    return (count) => Math.exp(normalLogSurvival((mean - count - 0.5) / deviation));
  const first = Math.max(Math.floor(mean - 10 * deviation - 10), 0);
  const last = Math.min(Math.ceil(mean + 10 * deviation + 10), size);
  const table: number[] = [];
  for (let count = first; count < last; count++) {
    const ways = logGamma(size + 1) - logGamma(count + 1) - logGamma(size - count + 1);
    const mass = Math.exp(ways + count * Math.log(chance) + (size - count) * Math.log1p(-chance));
    table.push((table.at(-1) ?? 0) + mass);
  }
  return (count) => (count < first ? 0 : (table[count - first] ?? 1));
}

const MOST_EXACT_TRIALS = 100;

/** How many of some independent trials succeed, each with its own chance, plus a negative binomial. */
export function sumOfTrials(chances: number[], mean: number, dispersion: number): Cumulative {
  if (chances.length > MOST_EXACT_TRIALS) {
    const expected = sum(chances) + mean;
    const deviation = Math.sqrt(sum(chances.map((p) => p * (1 - p))) + dispersion * mean + 1e-12);
    const most = mean > 0 ? Infinity : chances.length;
    return (count) =>
      count >= most ? 1 : Math.exp(normalLogSurvival((expected - count - 0.5) / deviation));
  }
  const masses = [1];
  for (const chance of chances) {
    masses.push(0);
    for (let count = masses.length - 1; count >= 0; count--)
      masses[count] = masses[count] * (1 - chance) + (count > 0 ? masses[count - 1] * chance : 0);
  }
  const rest = negativeBinomial(mean, dispersion);
  return (count) => sum(masses.slice(0, count + 1).map((mass, at) => mass * rest(count - at)));
}

/** The chance that each running total of some independent counts is within its own limit. */
export function withinNestedLimits(counts: readonly { law: Cumulative; most: number }[]): number {
  // The chance of each total so far, with no limit broken.
  let totals = [1];
  for (const { law, most } of counts.slice(0, -1)) {
    const masses = [law(0)];
    while (masses.length <= most && law(masses.length - 1) < 1 - 1e-9)
      masses.push(law(masses.length) - law(masses.length - 1));
    const next = Array<number>(Math.min(totals.length + masses.length - 1, most + 1)).fill(0);
    for (const [before, chance] of totals.entries())
      for (let more = 0; more < masses.length && before + more <= most; more++)
        next[before + more] += chance * masses[more];
    totals = next;
  }
  const { law, most } = counts.at(-1) ?? { law: () => 1, most: 0 };
  return sum(totals.slice(0, most + 1).map((chance, before) => chance * law(most - before)));
}

/** By the ratio of each probability to the one before. At a dispersion of 1 it is Poisson's. */
function tabulated(mean: number, dispersion: number): Cumulative {
  const excess = dispersion - 1;
  let mass = Math.exp(excess > 0 ? (-mean * Math.log1p(excess)) / excess : -mean);
  const table = [mass];
  return (count) => {
    for (let last = table.length - 1; last < count && (last < mean || mass > 1e-15); last++) {
      mass *= (mean + last * excess) / (dispersion * (last + 1));
      table.push(table[last] + mass);
    }
    return table[count] ?? 1;
  };
}

/** Very erratic counts are their gamma-distributed mean, with next to no Poisson noise on top. */
function nearlyGamma(mean: number, dispersion: number): Cumulative {
  return (count) => -Math.expm1(gammaLogSurvival((count + 0.5) / dispersion, mean / dispersion));
}

/** A gamma with the same three moments, by Wilson and Hilferty's cube root. */
function nearlyNormal(mean: number, dispersion: number): Cumulative {
  const deviation = Math.sqrt(dispersion * mean);
  const skew = (2 * dispersion - 1) / deviation;
  return (count) => {
    const root = Math.cbrt(1 + (skew * (count + 0.5 - mean)) / (2 * deviation));
    return -Math.expm1(normalLogSurvival((6 / skew) * (root - 1) + skew / 6));
  };
}
