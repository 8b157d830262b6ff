import type { Schedule } from "@shipwhen/core-models";
import { type CountPrediction, predictCount } from "@shipwhen/fitting";
import { AssumptionError } from "../assumptions/assumption-error";
import type { Covariates } from "./covariates/open-covariates";
import type { CovariateOutlook } from "./covariates/types";
import type { Ensemble } from "./ensemble";
import type { Costs } from "./inputs/costs";
import type { Doubt } from "./inputs/doubt";
import type { Inputs } from "./inputs/inputs";
import { faultsKnownToBeLeft } from "./sources/known-total";
import type { Source, WeightedModel } from "./sources/source";

/** What is thought of the faults, given a history and assumptions. Every question is put to one of these. */
export interface Belief extends Inputs {
  /** Empty where the one fit that was asked for is not usable. */
  models: WeightedModel[];
  ensemble: Ensemble;
  source: Source;
  costs: Costs;
  /** The history's covariates, where it has any. They have no say until `withCovariates` gives them one. */
  covariates?: Covariates;
  /** Set once they have: what they are taken to be, and the same inputs in logged effort. */
  effective?: { outlook: CovariateOutlook; logged: Inputs };
  /** About the covariates, or their being left out. */
  covariateDoubts?: Doubt[];
}

/** Throws where the model has no finite total. `need` says what would have used the faults left. */
export function checkHasTotal({ source }: Belief, field: string, need: string): void {
  if (!source.isEndless) return;
  throw new AssumptionError(
    field,
    `${need}, but the ${source.family} model has no finite total: it says that endless testing would find endless bugs.`,
    "Leave out the model, or choose one with a total, such as exponential. This one serves fit, and a forecast or gate on new bugs.",
  );
}

/** Throws where the tickets are a stream. `need` says what would have taken a pool of faults. */
export function checkNoStream({ source }: Belief, field: string, need: string): void {
  if (!source.stream) return;
  throw new AssumptionError(
    field,
    `${need}, and these tickets can't give that: they don't say which version a bug was found in, so they are a stream of reports that never runs out.`,
    ["A plan gives the reports to expect, and the most that a delay could save."],
  );
}

export function modelsOf({ models, source: { family } }: Belief): WeightedModel[] {
  if (models.length > 0) return models;
  throw new AssumptionError(
    family ? "fit.model" : "fit",
    `${family ? `The ${family} family has no` : "No family has a"} usable fit to this history.`,
    "Leave it out to use the weighted curves, or see the other fits with shipwhen fit.",
  );
}

export function withEnsemble(belief: Belief, ensemble: Ensemble): Belief {
  return { ...belief, ensemble, models: ensemble.models };
}

export function isUncertain({ models }: Belief): boolean {
  return models.length > 1;
}

export function meanOver(belief: Belief, value: (model: WeightedModel) => number): number {
  return modelsOf(belief).reduce((sum, each) => sum + each.weight * value(each), 0);
}

/** The distribution of a count of faults that are not yet found, given what each model expects. */
export function predict(
  belief: Belief,
  mean: (model: WeightedModel, at: number) => number,
): CountPrediction {
  const left = faultsKnownToBeLeft(belief);
  return predictCount(
    modelsOf(belief).map((each, at) => ({
      weight: each.weight,
      mean: Math.max(mean(each, at), 0),
    })),
    belief.source.dispersion,
    left === undefined ? undefined : Math.round(left),
  );
}

/** Testing that goes on until `time`, with the release then unless an earlier one is known. */
export function testingUntil({ release }: Inputs, time: number): Schedule {
  return {
    policy: "fieldTesting",
    release: Math.min(release?.time ?? time, time),
    stopTesting: time,
  };
}
