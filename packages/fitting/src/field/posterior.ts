import { createDistribution, type DetectionFamily, type Distribution } from "@shipwhen/core-models";
import { logOnePlusExp } from "@shipwhen/numerics";
import { sum } from "../basics/lists";
import { MOST_TIMES_FOUND } from "../fit/estimates";
import { type Axis, logShape, searchSpaces } from "../fit/search-spaces";
import { weibullAt, widestBox } from "../forecast/shape-grid";
import { agreementOf, hazardLogPrior, shapeLogPrior } from "../forecast/weighing";
import { tuned } from "../forecast/weighted-curves";
import { type FieldCells, type FieldRates, shareWithin } from "./field-cells";
import type { FieldOptions } from "./field-options";
import type { FieldData } from "./field-periods";

export type Unknown = "testers" | "users" | "share" | "both";

/** A rate may well be 4 times its assumed value, and may be 20 times. */
const RATE_SPREAD = 1.5;

/** An axis's walls, and where along it a search may start. */
type Span = Omit<Axis, "atLower">;

const UNKNOWN: Span = { lower: -10, upper: 10, grid: [0] };

/** The in-house curves that are entertained, by their coordinates. */
interface Candidates {
  axes: Span[];
  at(point: readonly number[]): Distribution;
  logPrior(point: readonly number[]): number;
}

/** The shapes and the prior of the weighted curves. */
function weightedShapes(effortNow: number): Candidates {
  return {
    axes: [
      { ...widestBox[0], grid: [-4, -2.5, -1.2, -0.3, 0.5, 1.3, 2.5] },
      { ...widestBox[1], grid: [-1.5, -0.6, 0, 0.5, 1.1, 2] },
    ],
    at: ([x, y]) => weibullAt(x, y, effortNow),
    logPrior: ([x, y]) => hazardLogPrior(x, tuned.headway) + shapeLogPrior(y),
  };
}

function oneFamily(family: DetectionFamily, effortAtRelease: number): Candidates {
  const { axes, toSpec } = searchSpaces[family];
  return {
    axes: axes.map((axis) => ({ ...axis, upper: Math.min(axis.upper, 12) })),
    at: (point) => createDistribution(toSpec(point, effortAtRelease)),
    logPrior: (point) =>
      -sum(axes.map((axis, at) => (point[at] / (axis === logShape ? 0.5 : 3)) ** 2 / 2)),
  };
}

export interface Draw extends FieldRates {
  distribution: Distribution;
  combinedChange: number;
}

export interface Posterior {
  axes: Span[];
  at(point: readonly number[]): Draw;
  logPosterior(point: readonly number[], dispersion: number): number;
}

/** A point is the in-house curve's coordinates, then each unknown as a log factor or log odds. */
export function posteriorOf(
  { effortAtRelease, periods }: FieldData,
  cells: FieldCells,
  unknowns: readonly Unknown[],
  { assumed, family }: FieldOptions,
): Posterior {
  const curves = family
    ? oneFamily(family, effortAtRelease)
    : weightedShapes(periods[periods.length - 1].effort);
  const size = curves.axes.length;
  const axes = [...curves.axes, ...unknowns.map(() => UNKNOWN)];
  const [testers, users, share, both] = (["testers", "users", "share", "both"] as const).map(
    (unknown) => (unknowns.includes(unknown) ? size + unknowns.indexOf(unknown) : axes.length),
  );

  function at(point: readonly number[]): Draw {
    const distribution = curves.at(point);
    const combinedChange = Math.exp(point[both] ?? 0);
    const meanHazard = -distribution.logSurvival(effortAtRelease) / effortAtRelease;
    return {
      distribution,
      combinedChange,
      testerHazardRatio: assumed.testerHazardRatio * combinedChange * Math.exp(point[testers] ?? 0),
      userRate: assumed.userHazardRatio * combinedChange * Math.exp(point[users] ?? 0) * meanHazard,
      testerShare: share < axes.length ? 1 / (1 + Math.exp(-point[share])) : assumed.testerShare,
    };
  }

  function logPrior(point: readonly number[]): number {
    let total = curves.logPrior(point);
    for (let axis = size; axis < point.length; axis++) {
      const x = point[axis];
      // The share's prior is uniform in the share itself.
      total += axis === share ? x - 2 * logOnePlusExp(x) : -((x / RATE_SPREAD) ** 2) / 2;
    }
    return total;
  }

  return {
    axes,
    at,
    logPosterior(point, dispersion) {
      if (point.some((x, axis) => x < axes[axis].lower || x > axes[axis].upper)) return -Infinity;
      const draw = at(point);
      const shares = cells.sharesUnder(draw.distribution, draw);
      const { logLikelihood } = agreementOf(shares, cells);
      return shareWithin(shares) >= 1 / MOST_TIMES_FOUND && Number.isFinite(logLikelihood)
        ? logLikelihood / dispersion + logPrior(point)
        : -Infinity;
    },
  };
}
