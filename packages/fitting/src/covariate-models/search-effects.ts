import type { DetectionFamily } from "@shipwhen/core-models";
import { clamp, lowestBy } from "../basics/lists";
import { poissonRegression } from "../change/poisson-regression";
import { binnedLoss, likelihood } from "../fit/criteria";
import { mostParameters } from "../fit/estimates";
import { type Loss, newton, type Reached } from "../fit/newton";
import { outlineSample } from "../fit/outline";
import { type Found, foundAt, isWithin, lossOf, searchFamily, simplex } from "../fit/search-family";
import { type Axis, searchSpaces } from "../fit/search-spaces";
import { type Design, weighted } from "./design";

/** The log of the factor on effort from a covariate's lowest value to its highest. At e^15 it has run off. */
const EFFECT: Axis = { lower: -15, upper: 15, atLower: "limit", grid: [] };
const TOLERANCE = 1e-8;

/** A point of the search is the family's coordinates, and then one effect for each scaled covariate. */
export function jointSpace(
  family: DetectionFamily,
  design: Design,
): { axes: Axis[]; loss: Loss; own: number } {
  const own = searchSpaces[family].axes.length;
  return {
    own,
    axes: [...searchSpaces[family].axes, ...design.columns.map(() => EFFECT)],
    loss(point) {
      const sample = weighted(design, point.slice(own));
      return lossOf(family, { loss: (distribution) => binnedLoss(distribution, sample) })(point);
    },
  };
}

/** The best family coordinates and effects together. Null where the data is too little for them. */
export function searchEffects(family: DetectionFamily, design: Design): Found | null {
  const { axes, loss, own } = jointSpace(family, design);
  if (mostParameters(design.sample) <= axes.length) return null;

  function from(effects: readonly number[]): Reached[] {
    const sample = weighted(design, effects);
    const found = searchFamily(family, likelihood(sample), likelihood(outlineSample(sample)));
    if (!found) return [];
    if (effects.length === 0) return [{ point: found.point, value: found.loss }];
    const start = [...found.point, ...effects];
    const quick = newton(loss, start, axes, TOLERANCE);
    return [quick.converged ? quick : simplex(loss, start, axes, TOLERANCE)];
  }

  const lowest = (candidates: Reached[]): Reached => lowestBy(candidates, ({ value }) => value);
  const first = startingEffects(design).flatMap(from);
  if (first.length === 0) return null;
  // Under the effects that were found, another of the family's valleys may be the deeper one. And a
  // much stronger effect, with a pool that is nearly spent, can be a peak that no regression sees.
  const found = lowest(first).point.slice(own);
  const bolder = found.map((effect, at) => found.with(at, effect + (effect < 0 ? -4 : 4)));
  let best = lowest([...first, ...[found, ...bolder].flatMap(from)]);
  // An effect that runs off gains ever less, so the search may stop short of the wall that says so.
  for (let axis = own; axis < axes.length; axis++) {
    if (Math.abs(best.point[axis]) < EFFECT.upper / 3) continue;
    const wall = Math.sign(best.point[axis]) * EFFECT.upper;
    const held = axes.with(axis, { ...EFFECT, lower: wall, upper: wall });
    const there = simplex(loss, best.point.with(axis, wall), held, TOLERANCE);
    if (there.value < best.value + 1e-4) best = there;
  }
  return Number.isFinite(best.value) ? foundAt(family, best, axes) : null;
}

/**
 * A covariate that drifts with time competes with the curve to explain the trend, and each reading
 * can be a peak. So the search starts from no effects, and from regressions that allow the trend to
 * be flat, steady or curved.
 */
function startingEffects({ sample, widths, columns }: Design): number[][] {
  if (columns.length === 0) return [[]];
  const trend = [sample.ends.map(() => 1), sample.ends, sample.ends.map(Math.log)];
  const regressions = [1, 2, 3].flatMap((terms) => {
    const all = [...columns.map(({ scaled }) => scaled), ...trend.slice(0, terms)];
    const effects = poissonRegression(all, widths, sample.counts)?.coefficients;
    return effects ? [columns.map((_, at) => clamp(effects[at], -5, 5))] : [];
  });
  const starts = [columns.map(() => 0), ...regressions];
  return starts.filter(
    (start, at) => !starts.slice(0, at).some((other) => isWithin(0.1, start, other)),
  );
}
