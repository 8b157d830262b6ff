import { type DetectionFamily, detectionFamilies } from "@shipwhen/core-models";
import { checkChoice, checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { invert } from "../basics/matrix";
import { type Sample, toSample } from "../basics/sample";
import { type Criterion, cumulativePoints, leastSquares, likelihood, shareFound } from "./criteria";
import {
  chooseFamilies,
  type Estimates,
  goodness,
  MOST_TIMES_FOUND,
  mostParameters,
  rankByAic,
  type Unusable,
  unusable,
} from "./estimates";
import { outlinePoints, outlineSample } from "./outline";
import { type Found, lossOf, searchFamily } from "./search-family";
import { distributionAt, parametersAt, searchSpaces } from "./search-spaces";
import {
  covarianceAt,
  leastSquaresVariance,
  likelihoodVariance,
  standardErrors,
  type Variance,
} from "./standard-errors";

/** The Poisson likelihood of the counts, or least squares on the cumulative counts as in the paper. */
export type FitMethod = "likelihood" | "least-squares";

/** What to fit, and how. */
export interface FitOptions {
  /** Defaults to `likelihood`. */
  method?: FitMethod;
  /** Defaults to all of them. */
  families?: readonly DetectionFamily[];
}

/** A fit with figures. `{ family, ...parameters }` is a `DetectionSpec`. */
export interface UsableFit extends Estimates {
  family: DetectionFamily;
  /** `limit` where the best fit lies on the family's edge, as when `pareto` turns exponential. */
  status: "ok" | "limit";
  /** 1 for the lowest AIC. */
  rank: number;
}

export type UnusableFit = Unusable<DetectionFamily>;

/** One family's fit. Its figures are null where the status is `unbounded` or `failed`. */
export type ModelFit = UsableFit | UnusableFit;

/**
 * Fits m(w) = total·F(w) for each family, where m counts the faults found by cumulative effort w, or
 * by time w where the history has no effort. Usable fits come first, best AIC first.
 *
 * @example
 * const [best] = fitModels({ time: [1, 2, 3, 4, 5, 6], faults: [19, 14, 11, 7, 4, 2] });
 * best.status; // "ok"
 */
export function fitModels(history: History, options: FitOptions = {}): ModelFit[] {
  checkOptions("options", options, ["method", "families"]);
  const { method = "likelihood" } = options;
  checkChoice("method", method, ["likelihood", "least-squares"]);
  const families = chooseFamilies(options.families, detectionFamilies);
  const sample = toSample(history);
  const points = cumulativePoints(sample);
  const isLikelihood = method === "likelihood";
  const [criterion, outline] = isLikelihood
    ? [likelihood(sample), likelihood(outlineSample(sample))]
    : [leastSquares(points), leastSquares(outlinePoints(points))];
  const most = mostParameters(sample);

  function fit(family: DetectionFamily): ModelFit {
    const { axes } = searchSpaces[family];
    const found = axes.length < most ? searchFamily(family, criterion, outline) : null;
    if (!found) return unusable(family, "failed");
    const { point, hessian, distribution } = found;
    function variance(): Variance | null {
      if (!isLikelihood) {
        const height = criterion.total(distribution) * shareFound(distribution, 1);
        return leastSquaresVariance(family, point, points, height);
      }
      const covariance = hessian
        ? invert(hessian)
        : covarianceAt(lossOf(family, criterion), point, axes);
      return likelihoodVariance(covariance, sample.faults);
    }
    return toModelFit(family, found, { sample, criterion, variance, spanAt: () => sample.span });
  }
  return rankByAic(families.map(fit));
}

/** What a family was fitted to, and how. */
interface Fitting {
  sample: Sample;
  criterion: Criterion;
  /** The length of the effort axis in the history's units, which covariates' effects change. */
  spanAt(point: readonly number[]): number;
  variance(): Variance | null;
}

/** The point that a search found, as figures in the history's own units. */
export function toModelFit(
  family: DetectionFamily,
  { point, loss, distribution, edge }: Found,
  { sample, criterion, spanAt, variance }: Fitting,
): ModelFit {
  const total = criterion.total(distribution);
  if (edge === "unbounded" || total > MOST_TIMES_FOUND * sample.faults)
    return unusable(family, "unbounded");

  const curve = (x: number): number => total * shareFound(distribution, x);
  const estimatesAt = (at: readonly number[], factor: number): Record<string, number> => ({
    total: (factor * curve(1)) / shareFound(distributionAt(family, at), 1),
    ...parametersAt(family, at, spanAt(at)),
  });
  return {
    family,
    status: edge ?? "ok",
    rank: 0,
    total,
    parameters: parametersAt(family, point, spanAt(point)),
    standardErrors: edge ? null : standardErrors(estimatesAt, point, variance()),
    ...goodness(sample, curve, criterion.logLikelihood(loss), point.length + 1, criterion.further),
  };
}
