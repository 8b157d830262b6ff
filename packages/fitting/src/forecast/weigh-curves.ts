import type { Distribution } from "@shipwhen/core-models";
import { createRandom } from "@shipwhen/numerics";
import { checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { lowestBy, sum } from "../basics/lists";
import { evenBins, toSample } from "../basics/sample";
import type { Walls } from "../fit/search-spaces";
import { binShares, CELLS, type Shape, shapeGrid, weibullAt, widestBox } from "./shape-grid";
import { dispersionAbout, drawHeights, recencyOf } from "./weighing";
import {
  CURVES_IN_A_SET,
  type CurveSet,
  type Tuning,
  tuned,
  type WeightedCurve,
} from "./weighted-curves";

const BINS = 40;

/**
 * The curves that a history leaves plausible: a sample from a posterior in which recent periods
 * count more and erratic counts count less. It optimises nothing, so it cannot fail to converge.
 *
 * @example
 * const { curves } = weighCurves({ time: [1, 2, 3, 4, 5, 6], faults: [19, 14, 11, 7, 4, 2] });
 * curves.map((curve) => expectedBetween(curve, 6, 10)); // each one's faults in the next 4 periods
 */
export function weighCurves(history: History, options: { seed?: number } = {}): CurveSet {
  checkOptions("options", options, ["seed"]);
  return weighCurvesWith(tuned, history, options.seed ?? 1);
}

export function weighCurvesWith(
  { halfLife, drift, headway }: Tuning,
  history: History,
  seed: number,
): CurveSet {
  const sample = toSample(history);
  const { ends, counts } = evenBins(sample, BINS);
  const weighted = { counts, recency: recencyOf(ends, halfLife) };
  function dispersionAmong(shapes: readonly Shape[]): number {
    const best = lowestBy(shapes, ({ logLikelihood }) => -logLikelihood);
    return dispersionAbout(binShares(best, ends), weighted, 2);
  }

  const wide = shapeGrid(widestBox, ends, weighted, headway);
  const shapes = shapeGrid(plausibleBox(wide, dispersionAmong(wide)), ends, weighted, headway);
  const dispersion = dispersionAmong(shapes);

  const random = createRandom(seed);
  const { faults, factors } = drawHeights(weighted, dispersion, drift, random);
  const curves = resample(shapes, dispersion, random.uniform()).map((shape, index) =>
    throughTheEnd(shape, (faults / shape.exposure) * factors[index], sample.faults, sample.span),
  );
  return { curves, dispersion };
}

function posterior(shapes: readonly Shape[], dispersion: number): number[] {
  const logs = shapes.map(({ logPrior, logLikelihood }) => logPrior + logLikelihood / dispersion);
  const highest = Math.max(...logs);
  return logs.map((log) => Math.exp(log - highest));
}

/** The part of the wide grid that holds nearly all the weight, with a cell to spare on each side. */
function plausibleBox(shapes: readonly Shape[], dispersion: number): Walls[] {
  const weights = posterior(shapes, dispersion);
  const plausible = shapes.filter((_, index) => weights[index] > 1e-3);
  return widestBox.map(({ lower, upper }, axis) => {
    const values = plausible.map(({ logHazard, logShape }) => (axis === 0 ? logHazard : logShape));
    const cell = (upper - lower) / CELLS;
    return {
      lower: Math.max(Math.min(...values) - cell, lower),
      upper: Math.min(Math.max(...values) + cell, upper),
    };
  });
}

/** Systematic resampling, in order of the rate at the end of the data, which most sways a forecast. */
function resample(shapes: readonly Shape[], dispersion: number, offset: number): Shape[] {
  const weights = posterior(shapes, dispersion);
  const stride = sum(weights) / CURVES_IN_A_SET;
  const keys = shapes.map(paceAhead);
  const chosen: Shape[] = [];
  let reached = 0;
  for (const at of [...shapes.keys()].sort((a, b) => keys[a] - keys[b])) {
    reached += weights[at];
    while (chosen.length < CURVES_IN_A_SET && (chosen.length + offset) * stride < reached)
      chosen.push(shapes[at]);
  }
  return chosen;
}

/** The faults that a shape expects over half as much effort again, for each recent one. */
function paceAhead({ logHazard, logShape, exposure }: Shape): number {
  const hazard = Math.exp(logHazard);
  return (-Math.exp(-hazard) * Math.expm1(hazard - hazard * 1.5 ** Math.exp(logShape))) / exposure;
}

/** A curve with the shape's past scaled to the faults found, and its future scaled to `height`. */
function throughTheEnd(shape: Shape, height: number, found: number, span: number): WeightedCurve {
  const { logSurvival } = weibullAt(shape.logHazard, shape.logShape, 1);
  const logAtEnd = logSurvival(1);
  const shareFound = -Math.expm1(logAtEnd);
  const remaining = height * Math.exp(logAtEnd);
  const total = found + remaining;
  const shift = Math.log(height / total);
  const distribution: Distribution = {
    logSurvival(effort) {
      if (effort >= span) return logSurvival(effort / span) + shift;
      const stillToFind = 1 + Math.expm1(logSurvival(effort / span)) / shareFound;
      return Math.log((remaining + found * stillToFind) / total);
    },
  };
  return { weight: 1 / CURVES_IN_A_SET, total, distribution };
}
