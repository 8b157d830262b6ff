import { checkChoice, checkNumber, checkObject } from "@shipwhen/numerics/checks";
import { delayedS } from "./delayed-s";
import { exponential } from "./exponential";
import type { ContinuousDistribution, Family, ParameterRange } from "./family";
import { gamma } from "./gamma";
import { frechet, loglogistic, lognormal, weibull } from "./log-scale";
import { pareto } from "./pareto";
import {
  truncatedGumbelMax,
  truncatedGumbelMin,
  truncatedLogistic,
  truncatedNormal,
} from "./truncated";

const families = {
  exponential,
  "delayed-s": delayedS,
  gamma,
  weibull,
  loglogistic,
  frechet,
  lognormal,
  pareto,
  "truncated-normal": truncatedNormal,
  "truncated-logistic": truncatedLogistic,
  "truncated-gumbel-max": truncatedGumbelMax,
  "truncated-gumbel-min": truncatedGumbelMin,
};

const byName = new Map(Object.entries<Family<string>>(families));

/** The name of a built-in family of distributions. */
export type DetectionFamily = keyof typeof families;

/**
 * A family with its parameters, such as `{ family: "weibull", shape: 1.5, scale: 2000 }`. `scale` and
 * `location` are in units of effort, `rate` is per unit of effort, and `meanlog` and `sdlog` describe
 * ln(effort). The README has each family's formula.
 */
export type DetectionSpec = {
  [Name in DetectionFamily]: { family: Name } & Parameters<(typeof families)[Name]["create"]>[0];
}[DetectionFamily];

/** Each family's parameters, with the values that they may take. */
export const detectionFamilies = Object.fromEntries(
  [...byName].map(([name, family]) => [name, family.parameters]),
) as Readonly<Record<DetectionFamily, Readonly<Record<string, ParameterRange>>>>;

/**
 * The distribution of the effort that it takes to find one fault, for a family with its parameters.
 * @example Math.exp(createDistribution({ family: "exponential", rate: 0.01 }).logSurvival(100)) // 0.37 still hidden
 */
export function createDistribution(spec: DetectionSpec): ContinuousDistribution {
  // A fit makes thousands of these, so the checks that explain run only once a quick test fails.
  if (!byName.has(spec?.family)) {
    checkObject("The distribution", spec);
    checkChoice("The detection family", spec.family, [...byName.keys()]);
  }
  const family = byName.get(spec.family) as Family<string>;
  const values = spec as unknown as Record<string, number>;
  for (const name in family.parameters) {
    const range = family.parameters[name];
    const value = values[name];
    if (
      !(
        Number.isFinite(value) &&
        value > (range.above ?? -Infinity) &&
        value <= (range.atMost ?? Infinity)
      )
    )
      checkNumber(`The ${spec.family} family's ${name}`, value, range);
  }
  return family.create(values);
}
