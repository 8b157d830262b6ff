import { createDistribution, type DetectionFamily, detectionFamilies } from "@shipwhen/core-models";
import { checkOptions } from "@shipwhen/numerics/checks";
import { type History, sum } from "../basics/history";
import { chooseFamilies } from "../fit/choose-families";
import { likelihood, shareFound } from "../fit/criteria";
import { goodness, MOST_TIMES_FOUND, rankByAic, unusable } from "../fit/estimates";
import type { UnusableFit, UsableFit } from "../fit/fit-models";
import { edgeAt, type Found } from "../fit/search-family";
import { searchSpaces } from "../fit/search-spaces";
import { parametersAt } from "../fit/standard-errors";
import { createDesign, type Design, weighted } from "./design";
import { checkCounted, chooseCovariates } from "./read-covariates";
import { jointSpace, searchEffects } from "./search-effects";
import { varianceAt } from "./variance-at";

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
  const total = design.sample.faults / shareFound(found.distribution, 1);
  if (found.edge === "unbounded" || total > MOST_TIMES_FOUND * design.sample.faults)
    return { ...unusable(family, "unbounded"), effects: null };

  const sample = weighted(design, found.point.slice(searchSpaces[family].axes.length));
  const curve = (x: number): number => total * shareFound(found.distribution, x);
  const logLikelihood = likelihood(sample).logLikelihood(found.loss);
  return {
    family,
    status: found.edge ?? "ok",
    rank: 0,
    total,
    ...estimatesAt(family, design, found, total),
    ...goodness(sample, curve, logLikelihood, found.point.length + 1),
  };
}

/** The point that was found, in the history's own units. */
function estimatesAt(
  family: DetectionFamily,
  design: Design,
  { point, edge }: Found,
  total: number,
): Pick<UsableCovariateFit, "parameters" | "standardErrors" | "effects"> {
  const { axes, loss, own } = jointSpace(family, design);
  const { columns, sample } = design;
  const variance = varianceAt(loss, point, axes);
  const errorOf = (estimate: (at: readonly number[]) => number): number =>
    Math.sqrt(variance?.(estimate) ?? Number.NaN);

  const effects = columns.map(({ name, low, mean, high }, index): Effect => {
    const axis = own + index;
    const coefficient = point[axis] / (high - low);
    const error = errorOf((at) => at[axis] / (high - low));
    const hasRunOff = edgeAt([point[axis]], [axes[axis]]) !== null;
    return {
      covariate: name,
      coefficient,
      standardError: hasRunOff || !Number.isFinite(error) ? null : error,
      baseline: Math.abs(coefficient * mean) > LARGEST_EXPONENT ? mean : 0,
      observed: { low, mean, high },
    };
  });

  // The search measures each covariate from its mean, and the result from its baseline.
  const offsets = columns.map(
    ({ low, mean, high }, at) => (mean - effects[at].baseline) / (high - low),
  );
  function parametersOf(at: readonly number[]): Record<string, number> {
    const shift = sum(offsets.map((offset, index) => offset * at[own + index]));
    return parametersAt(family, at, weighted(design, at.slice(own)).span * Math.exp(shift));
  }
  const logShare = (at: readonly number[]): number =>
    Math.log(shareFound(createDistribution(searchSpaces[family].toSpec(at, 1)), 1));

  const parameters = parametersOf(point);
  // The count of faults is Poisson, and independent of the curve's shape.
  const errors: Record<string, number> = {
    total: total * Math.hypot(sample.faults ** -0.5, errorOf(logShare)),
  };
  for (const name of Object.keys(parameters))
    errors[name] = errorOf((at) => parametersOf(at)[name]);
  const hasErrors = !edge && Object.values(errors).every(Number.isFinite);
  return { parameters, standardErrors: hasErrors ? errors : null, effects };
}
