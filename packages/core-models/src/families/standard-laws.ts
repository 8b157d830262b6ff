import {
  logOneMinusExp,
  logOnePlusExp,
  normalLogDensity,
  normalLogSurvival,
} from "@shipwhen/numerics";
import type { ContinuousDistribution } from "./family";

// Eight families are one of these four laws on the real line, taken in ln(effort) or cut off at 0.

export const normal: ContinuousDistribution = {
  logSurvival: normalLogSurvival,
  logDensity: normalLogDensity,
};

export const logistic: ContinuousDistribution = {
  logSurvival: (z) => -logOnePlusExp(z),
  logDensity: (z) => z - 2 * logOnePlusExp(z),
};

export const gumbelMax: ContinuousDistribution = {
  // Far out, 1 − exp(−e^(−z)) is e^(−z), which would turn denormal and lose its digits.
  logSurvival: (z) => (z > 40 ? -z : logOneMinusExp(-Math.exp(-z))),
  logDensity: (z) => -z - Math.exp(-z),
};

export const gumbelMin: ContinuousDistribution = {
  logSurvival: (z) => -Math.exp(z),
  logDensity: (z) => z - Math.exp(z),
};
