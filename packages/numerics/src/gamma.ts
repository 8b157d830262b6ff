import gammainc from "@stdlib/math-base-special-gammainc";
import gammaln from "@stdlib/math-base-special-gammaln";

export function logGamma(x: number): number {
  return gammaln(x);
}

/**
 * ln P(X > x) for a gamma variable of rate 1, accurate in both tails. Keep `shape` at or under
 * 250: the underlying function loses digits beyond that.
 */
export function gammaLogSurvival(x: number, shape: number): number {
  if (x <= 0) return 0;
  if (x === Number.POSITIVE_INFINITY) return Number.NEGATIVE_INFINITY;
  if (x < shape) return Math.log1p(-gammainc(x, shape, true, false));
  if (x < 500 + 2 * shape) return Math.log(gammainc(x, shape, true, true));
  // The probability is about to underflow: sum its asymptotic series in logs instead.
  let sum = 1;
  for (let k = 1, term = 1; Math.abs(term) > 1e-17; k++) {
    term *= (shape - k) / x;
    sum += term;
  }
  return (shape - 1) * Math.log(x) - x - gammaln(shape) + Math.log(sum);
}
