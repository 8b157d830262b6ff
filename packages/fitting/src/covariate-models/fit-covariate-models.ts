import { type DetectionFamily, detectionFamilies } from "@shipwhen/core-models";
import { checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { dot } from "../basics/matrix";
import { likelihood } from "../fit/criteria";
import { chooseFamilies, rankByAic, unusable } from "../fit/estimates";
import { toModelFit, type UnusableFit, type UsableFit } from "../fit/fit-models";
import { covarianceAt, likelihoodVariance } from "../fit/standard-errors";
import { createDesign, type Design, weighted } from "./design";
import { checkCounted, chooseCovariates } from "./read-covariates";
import { jointSpace, searchEffects } from "./search-effects";

/** Which covariates and families to fit. */
export interface CovariateOptions {
  /** Names in the history's `covariates`. Defaults to all of them. */
  covariates?: readonly string[];
  /** Defaults to all of them. */
  families?: readonly DetectionFamily[];
}

/** What a covariate does: at value x, a period's effort counts exp(coefficient·(x − baseline)) times. */
export interface Effect {
  covariate: string;
  /** β, per unit of the covariate. Above 0, more of it finds more faults. */
  coefficient: number;
  /** Null where the effect runs off, or the data can't settle it. */
  standardError: number | null;
  /** 0, unless the values are so far from 0 that exp(β·x) could overflow. Then it is their mean. */
  baseline: number;
  /** The values that it took, over the periods with effort. */
  observed: { low: number; mean: number; high: number };
}

/** A fit with figures. Its `parameters` are in units of effective effort. */
export interface UsableCovariateFit extends UsableFit {
  effects: Effect[];
}

/** One family's fit with covariates: a `ModelFit` with each covariate's effect. */
export type CovariateFit = UsableCovariateFit | (UnusableFit & { effects: null });

const LARGEST_EXPONENT = 30;

/**
 * Fits m(w) = total·F(w) by maximum likelihood, where w sums each period's effective effort: its
 * logged effort, or else its length, times exp(β·x) for its covariates x. With the exponential family
 * this is C-SFRAT's geometric model. AICs compare with those of `fitModels` by likelihood. Usable fits
 * come first, best AIC first. It throws for a covariate that is blank, constant or collinear.
 *
 * @example
 * const history = { time: [1, 2, 3, 4, 5, 6], faults: [12, 31, 9, 22, 5, 14] };
 * fitCovariateModels({ ...history, covariates: { tests: [10, 60, 15, 70, 10, 65] } });
 */
export function fitCovariateModels(
  history: History,
  options: CovariateOptions = {},
): CovariateFit[] {
  checkOptions("options", options, ["covariates", "families"]);
  const families = chooseFamilies(options.families, detectionFamilies);
  checkCounted(history);
  const design = createDesign(history, chooseCovariates(history, options.covariates));
  return rankByAic(families.map((family) => fitDesign(family, design)));
}

export function fitDesign(family: DetectionFamily, design: Design): CovariateFit {
  const found = searchEffects(family, design);
  if (!found) return { ...unusable(family, "failed"), effects: null };
  const { point } = found;
  const { axes, loss, own } = jointSpace(family, design);
  const covariance = covarianceAt(loss, point, axes);

  const effects = design.columns.map(({ name, low, mean, high }, index): Effect => {
    const axis = own + index;
    const coefficient = point[axis] / (high - low);
    // An effect that has run off is held on its wall, and so has no variance.
    const variance = covariance?.[axis][axis];
    return {
      covariate: name,
      coefficient,
      standardError: variance ? Math.sqrt(variance) / (high - low) : null,
      baseline: Math.abs(coefficient * mean) > LARGEST_EXPONENT ? mean : 0,
      observed: { low, mean, high },
    };
  });

  // The search measures each covariate from its mean, and the result from its baseline.
  const offsets = design.columns.map(
    ({ low, mean, high }, at) => (mean - effects[at].baseline) / (high - low),
  );
  const sample = weighted(design, point.slice(own));
  const fit = toModelFit(family, found, {
    sample,
    criterion: likelihood(sample),
    spanAt: (at) => weighted(design, at.slice(own)).span * Math.exp(dot(offsets, at.slice(own))),
    variance: () => likelihoodVariance(covariance, sample.faults),
  });
  return fit.rank === null ? { ...fit, effects: null } : { ...fit, effects };
}
