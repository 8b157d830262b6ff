import {
  createDistribution,
  createFaultModel,
  type Distribution,
  type FaultModel,
} from "@shipwhen/core-models";
import type { FieldCurve, WeightedCurve } from "@shipwhen/fitting";
import { effortOf, type Inputs } from "../inputs/inputs";
import { evenFactor } from "../inputs/range";
import { NO_FAULTS, type WeightedModel } from "./source";

const hazardTimes = (base: Distribution, factor: number): Distribution => ({
  logSurvival: (effort) => factor * base.logSurvival(effort),
});
const steadyHazard = (rate: number): Distribution => ({ logSurvival: (usage) => -rate * usage });

/**
 * Makes the paper's model of a curve, with the field rates that it carries or else those assumed.
 * With no curve, the assumptions give it all.
 */
export function threePhases(
  inputs: Inputs,
): (curve: WeightedCurve | FieldCurve | null) => FaultModel {
  const { assumptions, curves, data, values } = inputs;
  const introductionRate = values["faults.introductionRate"];
  const fixProbability = values["faults.fixProbability"];
  const netFix = fixProbability * (1 - introductionRate);
  const effort = effortOf(inputs);
  const { lifecycle, "figures.support": support } = values;
  const spent = data?.summary.effort ?? 0;

  return (curve) => {
    const field = curve && "userRate" in curve ? curve : null;
    const given = field ? {} : (assumptions.detection ?? {});
    // The fitted survival is S₁ to the power q₁, and the fitted total is a/(1 − α₁).
    const fitted = curve?.distribution ?? steadyHazard(0);
    const inHouse = given.inHouse
      ? createDistribution(given.inHouse)
      : netFix === 1
        ? fitted
        : hazardTimes(fitted, 1 / netFix);
    const userRate = field
      ? field.userRate / netFix
      : (values["detection.userHazardRatio"] * -inHouse.logSurvival(spent)) / spent;
    return createFaultModel({
      effort,
      usage: curves.usage,
      faults: {
        initial: curve ? curve.total * (1 - introductionRate) : values["faults.initial"],
        fixProbability,
        introductionRate,
        fieldIntroductionRate: values["faults.fieldIntroductionRate"],
      },
      detection: {
        inHouse,
        fieldTesters:
          given.fieldTesters ??
          hazardTimes(inHouse, field?.testerHazardRatio ?? values["detection.testerHazardRatio"]),
        users: given.users ?? steadyHazard(Math.min(userRate, 1e100)),
        testerShare: field?.testerShare ?? values["detection.testerShare"],
        userClock: assumptions.detection?.userClock,
      },
      lifecycle,
      support,
    });
  };
}

/** The standard deviation of the log of the factor by which assumed field rates may be off. */
const ASSUMED_RATES_SPREAD = 0.6;

/** Field rates that are only assumed may well be wrong, which the ranges must show. One curve is taken as certain. */
export function withAssumedRates(models: WeightedModel[]): WeightedModel[] {
  if (models.length === 1) return models;
  return models.map(({ weight, model, known }, at) => ({
    weight,
    model,
    known,
    surfacing: evenFactor(at, Math.SQRT2, ASSUMED_RATES_SPREAD),
  }));
}

/** The models of curves that know of no fault found after a release. */
export function inHouseModels(
  inputs: Inputs,
  curves: readonly (WeightedCurve | null)[],
): WeightedModel[] {
  const modelOf = threePhases(inputs);
  const known = { ...NO_FAULTS, inHouse: inputs.data?.summary.faults ?? 0 };
  return withAssumedRates(
    curves.map((curve) => ({ weight: curve?.weight ?? 1, model: modelOf(curve), known })),
  );
}
