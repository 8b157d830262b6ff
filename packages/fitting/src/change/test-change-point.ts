import { normalLogSurvival } from "@shipwhen/numerics";
import type { History } from "../basics/history";
import { lowestBy, sum } from "../basics/lists";
import { combine, dot, type Matrix, times } from "../basics/matrix";
import { evenBins, toSample } from "../basics/sample";
import { poissonRegression, type Regression } from "./poisson-regression";

/** A jump in the discovery rate. `too-short` is under 12 periods or 20 faults. */
export type ChangePoint =
  | {
      /** `found` where `pValue` is under 0.05. */
      status: "found" | "none";
      /** The likeliest time for the change, in the history's unit. */
      time: number;
      /** The discovery rate after it, over what the smooth trend would have given. */
      rateRatio: number;
      /** It allows for the search over times. */
      pValue: number;
    }
  | { status: "too-short"; time: null; rateRatio: null; pValue: null };

const LEVEL = 0.05;
const FEWEST_BINS = 12;
const FEWEST_FAULTS = 20;
const MARGIN = 0.15;
const TOO_SHORT: ChangePoint = { status: "too-short", time: null, rateRatio: null, pValue: null };

/**
 * Tests for a jump in the discovery rate at an unknown time. Without one, the log rate is taken to
 * be a + b·w + c·w² + d·ln w, which follows every detection family closely.
 */
export function testChangePoint(history: History): ChangePoint {
  const sample = toSample(history);
  const bins = evenBins(sample, 48);
  if (bins.ends.length < FEWEST_BINS || sample.faults < FEWEST_FAULTS) return TOO_SHORT;

  // The first bin is left out: a rate may be infinite at 0, and no midpoint stands for that.
  const [starts, ends, counts] = [bins.ends.slice(0, -1), bins.ends.slice(1), bins.counts.slice(1)];
  const widths = ends.map((end, bin) => end - starts[bin]);
  const middles = ends.map((end, bin) => (starts[bin] + end) / 2);
  const power = (exponent: number): number[] => middles.map((w) => (w - 0.5) ** exponent);
  const trend = [power(0), power(1), power(2), middles.map(Math.log)];
  const smooth = poissonRegression(trend, widths, counts);
  const margin = Math.max(Math.round(MARGIN * counts.length), 2);
  const candidates = [...counts.keys()].slice(margin, 1 - margin).flatMap((first) => {
    const step = counts.map((_, bin) => Number(bin >= first));
    const fit = poissonRegression([...trend, step], widths, counts);
    return fit ? [{ first, step, fit }] : [];
  });
  if (!smooth || candidates.length === 0) return TOO_SHORT;

  const best = lowestBy(candidates, ({ fit }) => fit.deviance);
  // With many faults, even a slight misfit of the trend would pass for a jump. So a jump must also
  // beat a more supple trend, which pays AIC's price for its two further terms.
  const further = [power(3), middles.map((w) => Math.log(w) ** 2)];
  const supple = poissonRegression([...trend, ...further], widths, counts);
  const gain = Math.max(
    Math.min(smooth.deviance, (supple?.deviance ?? Infinity) + 4) - best.fit.deviance,
    0,
  );
  const freedom = counts.length - 5;
  const directions = candidates.map(({ step }) => directionOf(step, trend, smooth));
  const squares = best.fit.means.map(
    (mean, bin) => (counts[bin] - mean) ** 2 / Math.max(mean, 0.5),
  );
  // Busy periods are often the more erratic, so the scatter near the jump counts too.
  const nearJump = dot(
    directions[candidates.indexOf(best)].map((weight) => weight ** 2),
    squares,
  );
  const pearson = Math.max(sum(squares), nearJump * counts.length);
  const angles = directions
    .slice(1)
    .map((next, at) => Math.acos(Math.min(Math.abs(dot(next, directions[at])), 1)));
  const turning = sum(angles) / Math.PI;
  // Davies' bound on the largest of many correlated statistics, as if the counts were Poisson and
  // as if their variance were unknown. The change must stand out under both.
  const ifPoisson =
    2 * Math.exp(normalLogSurvival(Math.sqrt(gain))) + turning * Math.exp(-gain / 2);
  const ifErratic = (1 / 2 + turning) * (1 + gain / Math.max(pearson, 1e-9)) ** (-freedom / 2);
  const pValue = Math.min(Math.max(ifPoisson, ifErratic), 1);
  return {
    status: pValue < LEVEL ? "found" : "none",
    time: timeAt(history, starts[best.first] * sample.span),
    rateRatio: Math.exp(best.fit.coefficients[4]),
    pValue,
  };
}

/** What is left of a step once the smooth trend is taken out of it, as a unit vector. */
function directionOf(
  step: readonly number[],
  trend: Matrix,
  { means, covariance }: Regression,
): number[] {
  const weighted = step.map((value, bin) => value * means[bin]);
  const explained = combine(trend, times(covariance, times(trend, weighted)));
  const residual = step.map((value, bin) => (value - explained[bin]) * Math.sqrt(means[bin]));
  const length = Math.hypot(...residual) || 1;
  return residual.map((value) => value / length);
}

function timeAt(history: History, effort: number): number {
  if ("failureTimes" in history) return effort;
  return history.time[
    (history.effort ?? history.time).findIndex((spent) => spent >= effort * (1 - 1e-12))
  ];
}
