import { checkNumber, checkObject } from "@shipwhen/numerics/checks";

/** How good a value is, given in its own unit: 0 at the scale's worst, and 1 at its best. */
export type Utility = (value: number) => number;

/** The values that score 0 and 1. Where less is better, `best` is the lower one. */
export interface Scale {
  worst: number;
  best: number;
}

/**
 * (value − worst)/(best − worst): a straight line through the scale's two points. It is not clamped beyond them.
 *
 * @example
 * linearUtility({ worst: 2000, best: 1000 })(1250); // 0.75
 */
export function linearUtility(scale: Scale): Utility {
  checkObject("scale", scale);
  const { worst, best } = scale;
  checkNumber("scale.worst", worst);
  checkNumber("scale.best", best);
  const span = best - worst;
  if (!Number.isFinite(span) || span === 0) {
    throw new RangeError(
      `A scale needs two different numbers, not worst ${worst} and best ${best}.`,
    );
  }
  return (value) => {
    if (typeof value !== "number" || Number.isNaN(value)) checkNumber("value", value);
    return (value - worst) / span;
  };
}

const MAX_EXPONENT = 300;

/**
 * (1 − e^(−k·x))/(1 − e^(−k)), where x is the linear score and k is `riskAversion`. With k > 0 a
 * sure outcome is preferred to a gamble of the same mean; 0 is linear; k < 0 seeks risk.
 *
 * @example
 * exponentialUtility({ worst: 0, best: 100, riskAversion: 2 })(50); // 0.731
 */
export function exponentialUtility(scale: Scale & { riskAversion: number }): Utility {
  const score = linearUtility(scale);
  const { riskAversion } = scale;
  checkNumber("riskAversion", riskAversion, { atLeast: -MAX_EXPONENT, atMost: MAX_EXPONENT });
  if (Math.abs(riskAversion) < 1e-12) return score;
  const atBest = Math.expm1(-riskAversion);
  return (value) => {
    const exponent = -riskAversion * score(value);
    if (exponent <= MAX_EXPONENT) return Math.expm1(exponent) / atBest;
    // Far off the scale, follow the tangent: outcomes keep their order and nothing overflows.
    return (Math.exp(MAX_EXPONENT) * (1 + exponent - MAX_EXPONENT)) / atBest;
  };
}
