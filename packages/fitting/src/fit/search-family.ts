import {
  type ContinuousDistribution,
  createDistribution,
  type DetectionFamily,
} from "@shipwhen/core-models";
import { type Minimum, minimize } from "@shipwhen/numerics";
import type { Matrix } from "../basics/matrix";
import { type Criterion, shareFound } from "./criteria";
import { type Loss, newton, type Reached } from "./newton";
import { type Axis, distributionAt, type Edge, searchSpaces, type Walls } from "./search-spaces";

export interface Found {
  point: number[];
  loss: number;
  /** The loss's second derivatives there, where the search has them already. */
  hessian?: Matrix;
  distribution: ContinuousDistribution;
  /** The wall that the best point lies on, if any. */
  edge: Edge | null;
}

/** In an open space, the search is turned back once the total passes 10,000 times the faults found. */
const LEAST_SHARE = 1e-4;
/** Any search stays this many powers of e from there, for denormal numbers fake a higher likelihood. */
const FARTHEST = 100;
const TOLERANCE = 1e-7;
const STARTS = 2;

export function lossOf(family: DetectionFamily, criterion: Pick<Criterion, "loss">): Loss {
  const { toSpec, isOpen } = searchSpaces[family];
  return (point) => {
    const distribution = createDistribution(toSpec(point, 1));
    const tooFar = Math.max(Math.log(LEAST_SHARE / shareFound(distribution, 1)), 0);
    if (!(tooFar < FARTHEST)) return Number.POSITIVE_INFINITY;
    // A cube sets in smoothly, where a square would leave a kink that Newton's method stalls on.
    const loss = criterion.loss(distribution) + (isOpen ? tooFar * tooFar * tooFar : 0);
    return Number.isFinite(loss) ? loss : Number.POSITIVE_INFINITY;
  };
}

/** A family's best fit: a grid and a simplex on the data's outline, then a polish on all of it. */
export function searchFamily(
  family: DetectionFamily,
  criterion: Criterion,
  outline: Criterion,
): Found | null {
  const { axes } = searchSpaces[family];
  const [loss, roughLoss] = [lossOf(family, criterion), lossOf(family, outline)];

  const valleys: number[][] = [];
  for (const start of bestGridPoints(axes, roughLoss)) {
    const { point } = simplex(roughLoss, start, axes, 1e-3);
    if (!valleys.some((other) => isWithin(0.2, other, point))) valleys.push(point);
  }
  const [best] = valleys
    .flatMap((start): Reached[] => {
      const quick = newton(loss, start, axes, 100 * TOLERANCE);
      // A search that has gone downhill until it is turned back has its answer: the total runs off.
      const share = (point: number[]): number => shareFound(distributionAt(family, point), 1);
      if (quick.converged || share(quick.point) < Math.min(2 * LEAST_SHARE, share(start)))
        return [quick];
      const slow = simplex(loss, start, axes, TOLERANCE);
      return slow.converged ? [slow] : [];
    })
    .sort((a, b) => a.value - b.value);
  return best ? foundAt(family, best, axes) : null;
}

export function foundAt(
  family: DetectionFamily,
  { point, value, hessian }: Reached,
  axes: readonly Axis[],
): Found {
  const distribution = distributionAt(family, point);
  return { point, loss: value, hessian, distribution, edge: edgeAt(point, axes) };
}

/** Nelder and Mead's search between the axes' walls. */
export function simplex(
  loss: Loss,
  start: readonly number[],
  axes: readonly Walls[],
  tolerance: number,
  step = 0.3,
): Minimum {
  return minimize(loss, {
    start,
    lower: axes.map(({ lower }) => lower),
    upper: axes.map(({ upper }) => upper),
    step: axes.map(() => step),
    tolerance,
  });
}

export function isWithin(gap: number, a: readonly number[], b: readonly number[]): boolean {
  return a.every((x, at) => Math.abs(x - b[at]) < gap);
}

/** Each point of the axes' grids, the last axis changing fastest. */
export function gridPoints(axes: readonly Pick<Axis, "grid">[]): number[][] {
  return axes.reduce<number[][]>(
    (points, { grid }) => points.flatMap((point) => grid.map((x) => [...point, x])),
    [[]],
  );
}

/** The best few grid points that no neighbour beats. */
function bestGridPoints(axes: readonly Axis[], loss: Loss): number[][] {
  const [columns, rows = 1] = axes.map(({ grid }) => grid.length);
  const points = gridPoints(axes);
  const values = points.map((point) => loss(point));

  // Of equal neighbours only the first counts.
  function isBeaten(cell: number): boolean {
    const [column, row] = [Math.floor(cell / rows), cell % rows];
    for (let c = Math.max(column - 1, 0); c <= Math.min(column + 1, columns - 1); c++) {
      for (let r = Math.max(row - 1, 0); r <= Math.min(row + 1, rows - 1); r++) {
        const other = c * rows + r;
        if (values[other] < values[cell] || (values[other] === values[cell] && other < cell))
          return true;
      }
    }
    return false;
  }
  return [...points.keys()]
    .filter((cell) => Number.isFinite(values[cell]) && !isBeaten(cell))
    .sort((a, b) => values[a] - values[b])
    .slice(0, STARTS)
    .map((cell) => points[cell]);
}

/** The wall that a point lies on, if any. */
export function edgeAt(point: readonly number[], axes: readonly Axis[]): Edge | null {
  const edges = axes.map(({ lower, upper, atLower }, at): Edge | null => {
    if (point[at] - lower < 2e-4) return atLower;
    return upper - point[at] < 2e-4 ? "limit" : null;
  });
  return edges.includes("unbounded") ? "unbounded" : (edges.find((edge) => edge) ?? null);
}
