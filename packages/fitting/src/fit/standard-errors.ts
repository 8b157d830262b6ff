import type { DetectionFamily } from "@shipwhen/core-models";
import { increments, runningTotals } from "../basics/lists";
import { derivatives, dot, invert, type Matrix, moved, times, withWeights } from "../basics/matrix";
import { type Points, shareFound } from "./criteria";
import type { Loss } from "./newton";
import { edgeAt } from "./search-family";
import { type Axis, distributionAt } from "./search-spaces";

const STEP = 1e-4;

/** The variance of an estimate, given its gradient in (ln of the curve's height at the end, …point). */
export type Variance = (gradient: number[]) => number;

/**
 * Standard errors by the delta method, or null where the fit is too flat. `estimatesAt` is given a
 * point, and a factor on the curve's height at the end.
 */
export function standardErrors(
  estimatesAt: (point: readonly number[], factor: number) => Record<string, number>,
  point: readonly number[],
  variance: Variance | null,
): Record<string, number> | null {
  if (!variance) return null;
  const [ahead, behind] = [STEP, -STEP].map((by) => [
    estimatesAt(point, 1 + by),
    ...point.map((_, axis) => estimatesAt(moved(point, axis, by), 1)),
  ]);
  const errors = Object.keys(ahead[0]).map((name): [string, number] => {
    const gradient = ahead.map((each, axis) => (each[name] - behind[axis][name]) / (2 * STEP));
    return [name, Math.sqrt(variance(gradient))];
  });
  return errors.every(([, error]) => Number.isFinite(error)) ? Object.fromEntries(errors) : null;
}

/** From the point's covariance. The count of faults is Poisson, and independent of the curve's shape. */
export function likelihoodVariance(covariance: Matrix | null, faults: number): Variance | null {
  return (
    covariance &&
    (([height, ...shape]) => height ** 2 / faults + dot(shape, times(covariance, shape)))
  );
}

/** The inverse of the observed information. An axis that lies on its wall is held there. */
export function covarianceAt(
  loss: Loss,
  point: readonly number[],
  axes: readonly Axis[],
): Matrix | null {
  const free = [...axes.keys()].filter((at) => !edgeAt([point[at]], [axes[at]]));
  const place = (values: readonly number[]): number[] =>
    point.map((held, at) => values[free.indexOf(at)] ?? held);
  const here = free.map((at) => point[at]);
  const inverse = invert(derivatives((values) => loss(place(values)), here, STEP).hessian);
  const places = point.map((_, at) => free.indexOf(at));
  return inverse && places.map((row) => places.map((column) => inverse[row]?.[column] ?? 0));
}

/**
 * Cumulative counts share all their earlier errors, which the textbook least-squares formula
 * ignores and so is far too sure. This sandwich lets each period's count be an independent Poisson.
 */
export function leastSquaresVariance(
  family: DetectionFamily,
  point: readonly number[],
  { x }: Points,
  height: number,
): Variance | null {
  function curveAt(at: readonly number[]): number[] {
    const distribution = distributionAt(family, at);
    const atEnd = shareFound(distribution, 1);
    return x.map((effort) => shareFound(distribution, effort) / atEnd);
  }
  const curve = curveAt(point);
  const byAxis = point.map((_, axis) => {
    const [ahead, behind] = [STEP, -STEP].map((by) => curveAt(moved(point, axis, by)));
    return ahead.map((value, at) => (value - behind[at]) / (2 * STEP));
  });
  const slopes = [curve, ...byAxis];
  const inverse = invert(slopes.map((slope) => times(slopes, slope)));
  if (!inverse) return null;
  // A period's count moves its own cumulative point, and every later one.
  const later = slopes.map((slope) => runningTotals(slope.toReversed()).reverse());
  const weighted = withWeights(later, increments(curve));
  const meat = weighted.map((column) => times(later, column));
  return (gradient) => {
    const solved = times(inverse, gradient);
    return dot(solved, times(meat, solved)) / height;
  };
}
