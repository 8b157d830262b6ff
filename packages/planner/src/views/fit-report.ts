import type { EffortFit, FitMethod, ModelFit } from "@shipwhen/fitting";
import { type Evidence, evidenceOf, type Result, resultOf } from "../evidence";
import { effortFitsOf, fitsOf } from "../setup/history-cache";
import { dataOf, type Setup } from "../setup/setup";
import { formatNumber } from "../words/format";
import { dataWarnings } from "../words/warnings";

export interface FitReport extends Result, Evidence {
  answer: string;
  method: FitMethod;
  /** Usable fits first, best AIC first. */
  models: ModelFit[];
  effortCurves: EffortFit[];
}

/** Fits within this much AIC of the best are as well supported. */
const CLOSE_AIC = 2;

export function fitReport(setup: Setup): FitReport {
  const { history } = dataOf(setup, "fit");
  const evidence = evidenceOf(setup) as Evidence;
  const { method = "likelihood", model } = setup.assumptions.fit ?? {};
  const models = fitsOf(history, method).filter(({ family }) => !model || family === model);
  const usable = models.filter((fit) => fit.rank !== null);
  const [best] = usable;
  const warnings = dataWarnings(setup, evidence);
  const totals = usable.filter(({ aic }) => aic <= best.aic + CLOSE_AIC).map(({ total }) => total);
  const [least, most] = [Math.min(...totals), Math.max(...totals)];

  if (most > 1.5 * least) {
    warnings.push({
      code: "fits-disagree",
      message: `Families that fit about equally well put the total anywhere from ${formatNumber(least)} to ${formatNumber(most)}. Rely on the forecast, not on one fit.`,
    });
  }
  if ((best?.dispersion ?? 0) > 2) {
    warnings.push({
      code: "overdispersed",
      message: `The counts scatter ${formatNumber(best.dispersion ?? 0, 2)} times as much as chance would explain, so the standard errors are too small and AIC is too decisive.`,
    });
  }
  if (evidence.field) {
    warnings.push({
      code: "release-ignored",
      message:
        "The table of families treats the history as one phase of testing. Only the field estimates allow for the release.",
    });
  }
  return {
    ...resultOf(setup, warnings),
    answer: best
      ? `The ${model ? `${model} fit` : `best fit by AIC is ${best.family}, which`} puts the total at ${formatNumber(best.total)} faults, with ${formatNumber(evidence.faults)} found.`
      : "There is no usable fit to this history.",
    method,
    models,
    effortCurves: effortFitsOf(history),
    ...evidence,
  };
}
