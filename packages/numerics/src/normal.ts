import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import { checkNumber } from "./checks";

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

/** ln of the standard normal density: −z²/2 − ln √(2π). */
export function normalLogDensity(z: number): number {
  return (-z * z) / 2 - LOG_ROOT_TWO_PI;
}

/** ln P(Z > z) for a standard normal Z, accurate in both tails. */
export function normalLogSurvival(z: number): number {
  if (z < 0) return Math.log1p(-erfc(-z * Math.SQRT1_2) / 2);
  if (z < 35) return Math.log(erfc(z * Math.SQRT1_2) / 2);
  // erfc underflows near z = 38, so use the asymptotic series of Mills' ratio.
  const r = 1 / (z * z);
  const series = r * (-1 + r * (3 + r * (-15 + r * (105 - 945 * r))));
  return normalLogDensity(z) - Math.log(z) + Math.log1p(series);
}

/**
 * The z with P(Z ≤ z) = `probability`. It is kept within ±40, so that 0 and 1 give numbers too.
 *
 * @example
 * normalQuantile(0.95); // 1.645
 */
export function normalQuantile(probability: number): number {
  checkNumber("probability", probability, { atLeast: 0, atMost: 1 });
  return Math.min(Math.max(0 - Math.SQRT2 * erfcinv(2 * probability), -40), 40);
}
