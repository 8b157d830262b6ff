import { createDistribution, type DetectionSpec } from "@shipwhen/core-models";
import {
  type FieldCurve,
  type FieldFit,
  type FieldOptions,
  fitFieldPhase,
} from "@shipwhen/fitting";
import { AssumptionError } from "../../assumptions/assumption-error";
import { traitsOf } from "../../assumptions/field-traits";
import { familyChoiceOf } from "../inputs/classic-choice";
import { those, unused } from "../inputs/doubt";
import { cached } from "../inputs/history-cache";
import { type Data, givenAmong, type Inputs } from "../inputs/inputs";
import { expectedByNow, fromNowOn, knownFaults } from "./from-now-on";
import type { Source, WeightedModel } from "./source";
import { threePhases, withAssumedRates } from "./three-phases";

/** A source, updated by what was found after the release. With no time since then, its models stay as they are. */
export function withFieldData(
  inputs: Inputs,
  data: Data,
  released: number,
  before: () => Source,
): Source {
  const { assumptions } = inputs;
  const { now, faults } = data.summary;
  const fit = fieldFitOf(inputs, data, released);
  const { status, afterRelease, estimates } = fit;
  const field = { released, status, afterRelease, estimates };
  const thin = those(status === "thin" && { code: "thin-field-data" });
  if (released >= now) {
    const source = before();
    const basis = source.basis === "none" ? "none" : "field-fit";
    return { ...source, basis, field, doubts: [...source.doubts, ...thin] };
  }

  function modelsOf(within: Inputs, curves: readonly FieldCurve[]): WeightedModel[] {
    const modelOf = threePhases(within);
    const models = curves.map((curve) => {
      const model = modelOf(curve);
      const expected = expectedByNow(model, released, now);
      const known = knownFaults(expected, faults, afterRelease);
      return {
        weight: curve.weight,
        known,
        model: fromNowOn(model, { now, known, expected, scale: curve.drift }),
      };
    });
    return status === "thin" ? withAssumedRates(models) : models;
  }
  const family = familyChoiceOf(assumptions) ?? null;
  const [best] = modelsOf(inputs, [fit.best]);
  // With the testers gone, the latest faults are the users' whether or not they are marked.
  const showsFinders =
    status === "split" || (status === "combined" && data.summary.recentPace === 0);
  const share = (best.known.fieldUsers + 0.5) / (afterRelease.faults + 1);
  const givenCurves = givenAmong(
    inputs,
    "detection.inHouse",
    "detection.fieldTesters",
    "detection.users",
  );
  return {
    basis: "field-fit",
    family,
    models: (within) => modelsOf(within, family ? [fit.best] : fit.curves),
    dispersion: family ? 1 : fit.dispersion,
    isSettled: (path) => traitsOf(path).isFittedWith === true,
    estimates: estimatesOf(fit, inputs.curves.effortAt(undefined)(released)),
    needsGrowth: !family,
    doubts: those(
      ...thin,
      givenCurves.length > 0 && { code: "assumptions-superseded" },
      assumptions.fit?.method === "least-squares" && unused(["fit.method"], "field-data"),
    ),
    field,
    fitted: { label: "field", model: best.model },
    finders: showsFinders ? { share, spread: 0, oddsAt: null } : undefined,
  };
}

function fieldFitOf(inputs: Inputs, { history }: Data, released: number): FieldFit {
  const { assumptions, values, curves, seed } = inputs;
  const effort = curves.effortAt(undefined);
  if (
    "time" in history &&
    history.effort?.[history.time.findIndex((end) => end >= released)] === 0
  ) {
    throw new AssumptionError("released", "No test effort was spent before it.", [
      "Give a later time.",
      { aim: "do without effort", option: "effort", value: "none" },
    ]);
  }
  const before = values["faults.introductionRate"];
  const options: FieldOptions = {
    released,
    usage: curves.usage ?? effort,
    assumed: assumedAtRelease(inputs, effort(released)),
    poolGrowth: (1 - before) / (1 - (values["faults.fieldIntroductionRate"] ?? before)),
    family: familyChoiceOf(assumptions),
    seed,
  };
  const key = `field ${JSON.stringify([options, assumptions.usage, curves.fitted])}`;
  return cached(history, key, () => fitFieldPhase(history, options));
}

/** Whole distributions, where they are given, count for their mean hazard against the in-house one's. */
function assumedAtRelease(
  { assumptions, values }: Inputs,
  effort: number,
): FieldOptions["assumed"] {
  const { inHouse, fieldTesters, users } = assumptions.detection ?? {};
  const hazard = (spec: DetectionSpec): number => createDistribution(spec).logSurvival(effort);
  const ratio = (spec: DetectionSpec | undefined, otherwise: number): number => {
    const value = spec && inHouse ? hazard(spec) / hazard(inHouse) : otherwise;
    return Number.isFinite(value) && value > 0 ? value : otherwise;
  };
  return {
    testerHazardRatio: ratio(fieldTesters, values["detection.testerHazardRatio"]),
    userHazardRatio: ratio(users, values["detection.userHazardRatio"]),
    testerShare: values["detection.testerShare"],
  };
}

function estimatesOf(
  { estimates, status, best }: FieldFit,
  effortAtRelease: number,
): Source["estimates"] {
  const meanHazard = -best.distribution.logSurvival(effortAtRelease) / effortAtRelease;
  const { testerHazardRatio, testerShare, userRate } = estimates;
  const isEstimated = (rate: typeof userRate): boolean =>
    status === "combined" || rate.status === "estimated";
  return {
    ...(isEstimated(testerHazardRatio) && {
      "detection.testerHazardRatio": testerHazardRatio.value,
    }),
    ...(testerShare.status === "estimated" && { "detection.testerShare": testerShare.value }),
    ...(isEstimated(userRate) && { "detection.userHazardRatio": userRate.value / meanHazard }),
  };
}
