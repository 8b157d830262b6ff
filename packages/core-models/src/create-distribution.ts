import { delayedS } from "./families/delayed-s";
import { exponential } from "./families/exponential";
import type { ContinuousDistribution, Family, ParameterRange } from "./families/family";
import { gamma } from "./families/gamma";
import { frechet, loglogistic, lognormal, weibull } from "./families/log-scale";
import { pareto } from "./families/pareto";
import {
  truncatedGumbelMax,
  truncatedGumbelMin,
  truncatedLogistic,
  truncatedNormal,
} from "./families/truncated";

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

export type DetectionFamily = keyof typeof families;

/** A family with its parameters, such as `{ family: "weibull", shape: 1.5, scale: 2000 }`. */
export type DetectionSpec = {
  [Name in DetectionFamily]: { family: Name } & Parameters<(typeof families)[Name]["create"]>[0];
}[DetectionFamily];

/** Each family's parameters, with the values that they may take. */
export const detectionFamilies = Object.fromEntries(
  Object.entries<Family<string>>(families).map(([name, family]) => [name, family.parameters]),
) as Readonly<Record<DetectionFamily, Readonly<Record<string, ParameterRange>>>>;

export function createDistribution(spec: DetectionSpec): ContinuousDistribution {
  if (!Object.hasOwn(families, spec.family)) {
    const known = Object.keys(families).join(", ");
    throw new RangeError(`Unknown detection family "${spec.family}". Use one of: ${known}.`);
  }
  const family: Family<string> = families[spec.family];
  const values = spec as unknown as Record<string, number>;
  for (const name in family.parameters) {
    const { above, atMost } = family.parameters[name];
    const value = values[name];
    const isTooLow = above !== undefined && value <= above;
    if (!Number.isFinite(value) || isTooLow || (atMost !== undefined && value > atMost)) {
      const floor = above === undefined ? "" : ` above ${above}`;
      const ceiling = atMost === undefined ? "" : ` and at most ${atMost}`;
      throw new RangeError(
        `The ${spec.family} family's ${name} must be a number${floor}${ceiling}, not ${value}.`,
      );
    }
  }
  return family.create(values);
}
