import type { EffortFit, FitMethod, ModelFit } from "@shipwhen/fitting";
import { type ClassicFit, fitClassicModels } from "@shipwhen/fitting/classic";
import type { CovariateSubset, Effect } from "@shipwhen/fitting/covariates";
import type { Belief } from "../belief/belief";
import { historyDoubts } from "../belief/doubts";
import { type Evidence, evidenceOf } from "../belief/evidence";
import { those } from "../belief/inputs/doubt";
import { effortFitsOf, fitsOf } from "../belief/inputs/history-cache";
import { pastRelease, requireHistory } from "../belief/inputs/inputs";
import type { Result, Unworded } from "./shared/result";

/** Each family's fit, with the tests for growth and for a change-point. */
export interface FitReport extends Result, Evidence {
  answer: string;
  method: FitMethod;
  /** Usable fits first, best AIC first. Each has `effects` where the history has covariates. */
  models: (ModelFit & { effects?: Effect[] | null })[];
  /**
   * Fitted without covariates, and ranked among themselves and `models` together. Empty by least
   * squares, whose AICs they don't compare with. `fit` always sets it, and one built by hand need not.
   */
  classicModels?: ClassicFit[];
  /** The best family's fit with each subset of the covariates, best AIC first. Null without covariates. */
  covariates?: { names: string[]; subsets: CovariateSubset[] } | null;
  effortCurves: EffortFit[];
}

/** Fits within this much AIC of the best are as well supported. */
const CLOSE_AIC = 2;

export function fit(belief: Belief): Unworded<FitReport> {
  const { covariates, effective } = belief;
  const { history } = requireHistory(effective?.logged ?? belief, "fit");
  const evidence = evidenceOf(belief) as Evidence;
  const { method = "likelihood", model } = belief.assumptions.fit ?? {};
  const isWanted = ({ family }: { family: string }): boolean => !model || family === model;
  const families = covariates?.fits() ?? fitsOf(history, method);
  const models: FitReport["models"] = families.filter(isWanted);
  const classicModels =
    method === "likelihood" ? fitClassicModels(history, { beside: families }).filter(isWanted) : [];
  const usable = models.filter((each) => each.rank !== null);
  const [best] = usable;
  const totals = usable.filter(({ aic }) => aic <= best.aic + CLOSE_AIC).map(({ total }) => total);
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  const dispersion = (best ?? classicModels[0])?.dispersion ?? 0;
  return {
    method,
    models,
    classicModels,
    covariates: covariates ? { names: covariates.names, subsets: covariates.subsets() } : null,
    effortCurves: effortFitsOf(history),
    ...evidence,
    doubts: those(
      ...historyDoubts(belief, evidence),
      most > 1.5 * least && { code: "fits-disagree", least, most },
      dispersion > 2 && { code: "overdispersed", dispersion, family: null },
      pastRelease(belief) !== undefined && { code: "release-ignored", by: "fit" },
    ),
  };
}
