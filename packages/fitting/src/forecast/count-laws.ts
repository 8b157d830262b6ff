import { gammaLogSurvival, normalLogSurvival } from "@shipwhen/numerics";

/** The chance that a count is at most this. */
type Cumulative = (count: number) => number;

/** A negative binomial with variance `dispersion`·mean. An exact table is used wherever it is short. */
export function negativeBinomial(mean: number, dispersion: number): Cumulative {
  if (mean >= 25 * dispersion) return nearlyNormal(mean, dispersion);
  return dispersion > 50 && mean > 0 ? nearlyGamma(mean, dispersion) : tabulated(mean, dispersion);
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
