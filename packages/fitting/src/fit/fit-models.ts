import { type DetectionFamily, detectionFamilies } from "@shipwhen/core-models";
import { checkChoice, checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { toSample } from "../basics/sample";
import { chooseFamilies } from "./choose-families";
import { cumulativePoints, leastSquares, likelihood, shareFound } from "./criteria";
import {
  type Estimates,
  goodness,
  MOST_TIMES_FOUND,
  mostParameters,
  rankByAic,
  type Unusable,
  unusable,
} from "./estimates";
import { outlinePoints, outlineSample } from "./outline";
import { searchFamily } from "./search-family";
import { searchSpaces } from "./search-spaces";
import { parametersAt, standardErrors } from "./standard-errors";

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
    const size = searchSpaces[family].axes.length + 1;
    const found = size <= most ? searchFamily(family, criterion, outline) : null;
    if (!found) return unusable(family, "failed");
    const total = criterion.total(found.distribution);
    if (found.edge === "unbounded" || total > MOST_TIMES_FOUND * sample.faults)
      return unusable(family, "unbounded");

    const curve = (x: number): number => total * shareFound(found.distribution, x);
    return {
      family,
      status: found.edge ?? "ok",
      rank: 0,
      total,
      parameters: parametersAt(family, found.point, sample.span),
      standardErrors: found.edge
        ? null
        : standardErrors(family, found, total, sample, isLikelihood ? criterion : null),
      ...goodness(sample, curve, criterion.logLikelihood(found.loss), size, isLikelihood ? 0 : 1),
    };
  }
  return rankByAic(families.map(fit));
}
