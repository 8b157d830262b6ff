import { createDistribution, type DetectionSpec } from "@shipwhen/core-models";
import {
  type FieldOptions,
  fitFieldPhase,
  fitModels,
  type UsableFit,
  type WeightedCurve,
  weighCurves,
} from "@shipwhen/fitting";
import { AssumptionError } from "../assumptions/assumption-error";
import { cached, fitsOf } from "./history-cache";
import type { Basis, Setup } from "./setup";

type Known = Omit<Setup, "basis">;

export function chooseBasis(setup: Known): Basis {
  const { assumptions, data, values, seed } = setup;
  if (!data) {
    const [idle] = Object.keys(assumptions.fit ?? {});
    if (idle)
      throw new AssumptionError(
        `fit.${idle}`,
        "A scenario has no data to fit.",
        "Leave it out, or give a fault history.",
      );
    return { kind: "scenario" };
  }
  if (values.released !== undefined) return fieldBasis(setup, data);
  const { history } = data;
  const { model, method } = assumptions.fit ?? {};
  const fixed = [assumptions.faults?.initial, assumptions.detection?.inHouse].filter(
    (part) => part !== undefined,
  ).length;
  if (fixed === 2) return { kind: "scenario" };
  if (!model && fixed === 0 && method !== "least-squares") {
    return {
      kind: "weighted-curves",
      ...cached(history, `curves ${seed}`, () => weighCurves(history, { seed })),
    };
  }

  const [fit] = model
    ? cached(history, `fit ${model} ${method}`, () =>
        fitModels(history, { method, families: [model] }),
      )
    : fitsOf(history, method);
  if (fit.rank === null) return { kind: "none", family: model ?? null };
  return { kind: "single-fit", fit, curves: [curveOf(fit)] };
}

export function curveOf({ family, parameters, total }: UsableFit): WeightedCurve {
  const distribution = createDistribution({ family, ...parameters } as DetectionSpec);
  return { weight: 1, total, distribution };
}

function fieldBasis(setup: Known, { history }: NonNullable<Setup["data"]>): Basis {
  const { assumptions, values, curves, seed } = setup;
  const { released } = values;
  const effort = curves.effortAt(undefined);
  if (
    "time" in history &&
    history.effort?.[history.time.findIndex((end) => end >= released)] === 0
  ) {
    throw new AssumptionError(
      "released",
      "No test effort was spent before it.",
      "Give a later time, or do without effort by --effort none.",
    );
  }
  const before = values["faults.introductionRate"];
  const options: FieldOptions = {
    released,
    usage: curves.usage ?? effort,
    assumed: assumedAtRelease(setup, effort(released)),
    poolGrowth: (1 - before) / (1 - (values["faults.fieldIntroductionRate"] ?? before)),
    family: assumptions.fit?.model,
    seed,
  };
  const key = `field ${JSON.stringify([options, assumptions.usage, curves.fitted])}`;
  const field = cached(history, key, () => fitFieldPhase(history, options));
  const isSingle = options.family !== undefined;
  return {
    kind: "field-fit",
    field,
    curves: isSingle ? [field.best] : field.curves,
    dispersion: isSingle ? 1 : field.dispersion,
  };
}

/** Whole distributions, where they are given, count for their mean hazard against the in-house one's. */
function assumedAtRelease({ assumptions, values }: Known, effort: number): FieldOptions["assumed"] {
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
