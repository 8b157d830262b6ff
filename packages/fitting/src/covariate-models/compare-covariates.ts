import { type DetectionFamily, detectionFamilies } from "@shipwhen/core-models";
import { checkChoice, checkNumber, checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { sum } from "../basics/lists";
import { unsuited } from "../basics/unsuited";
import { shareFound } from "../fit/criteria";
import { rankByAic } from "../fit/estimates";
import { searchSpaces } from "../fit/search-spaces";
import { createDesign, type Design, firstPeriods, obstacleIn, weighted } from "./design";
import { type CovariateFit, fitDesign } from "./fit-covariate-models";
import { checkCounted, chooseCovariates } from "./read-covariates";
import { searchEffects } from "./search-effects";

/** Whose subsets to compare, and how. */
export interface ComparisonOptions {
  /** At most 8 names in the history's `covariates`. Defaults to all of them. */
  covariates?: readonly string[];
  /** Defaults to `exponential`. */
  family?: DetectionFamily;
  /** How many of the last periods with effort are held out. Defaults to a fifth of them. */
  heldOut?: number;
}

/** The fit with one subset of the covariates. Its `rank` is its place among the subsets, by AIC. */
export type CovariateSubset = CovariateFit & {
  /** Empty for the fit with none. */
  covariates: string[];
  /** How many periods were held out. */
  heldOut: number;
  /**
   * The root mean square error, in faults per period, with which a fit of the earlier periods predicts
   * those held out, given their covariates. Null where the earlier periods can't be fitted.
   */
  heldOutError: number | null;
};

const MOST_COVARIATES = 8;

/** Fits every subset of the covariates, the empty one included. Usable fits come first, best AIC first. */
export function compareCovariates(
  history: History,
  options: ComparisonOptions = {},
): CovariateSubset[] {
  checkOptions("options", options, ["covariates", "family", "heldOut"]);
  checkCounted(history);
  const names = chooseCovariates(history, options.covariates);
  if (names.length > MOST_COVARIATES) {
    throw unsuited(
      `${names.length} covariates have too many subsets to compare.`,
      `Choose at most ${MOST_COVARIATES}.`,
    );
  }
  const whole = createDesign(history, names);
  const periods = whole.widths.length;
  const { family = "exponential", heldOut = Math.ceil(periods / 5) } = options;
  checkChoice("family", family, Object.keys(detectionFamilies));
  checkNumber("heldOut", heldOut, { whole: true, atLeast: 1, atMost: periods });

  const subsets = Array.from({ length: 2 ** names.length }, (_, members): CovariateSubset => {
    const design = { ...whole, columns: whole.columns.filter((_, at) => members & (1 << at)) };
    return {
      covariates: design.columns.map(({ name }) => name),
      ...fitDesign(family, design),
      heldOut,
      heldOutError: heldOutError(family, design, periods - heldOut),
    };
  });
  return rankByAic(subsets);
}

/** A curve whose total runs off still predicts the next few periods, so it is judged like any other. */
function heldOutError(family: DetectionFamily, design: Design, kept: number): number | null {
  if (kept === 0) return null;
  const earlier = firstPeriods(design, kept);
  const found = obstacleIn(earlier) ? null : searchEffects(family, earlier);
  if (!found) return null;
  const effects = design.columns.map(({ low, high }, at) => {
    const part = earlier.columns[at];
    return (
      (found.point[searchSpaces[family].axes.length + at] * (high - low)) / (part.high - part.low)
    );
  });
  const { ends, counts } = weighted(design, effects);
  const total = earlier.sample.faults / shareFound(found.distribution, 1);
  const foundBy = (bin: number): number =>
    total * shareFound(found.distribution, ends[bin] / ends[kept - 1]);
  const squares = counts
    .slice(kept)
    .map((count, at) => (count - foundBy(kept + at) + foundBy(kept + at - 1)) ** 2);
  const error = Math.sqrt(sum(squares) / squares.length);
  return Number.isFinite(error) ? error : null;
}
