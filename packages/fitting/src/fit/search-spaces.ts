import {
  type ContinuousDistribution,
  createDistribution,
  type DetectionFamily,
  type DetectionSpec,
} from "@shipwhen/core-models";
import { logOnePlusExp } from "@shipwhen/numerics";
import { clamp } from "../basics/lists";

export type Edge = "limit" | "unbounded";

export interface Walls {
  lower: number;
  upper: number;
}

export interface Axis extends Walls {
  /** What it means for the best fit to lie at the lower end. The upper end is always a limit. */
  atLower: Edge;
  /** Where the coarse search looks. */
  grid: number[];
}

/**
 * The coordinates in which a family is searched. They are chosen so that each way in which it can
 * degenerate is a wall at a finite distance, and not a ridge that flattens out for ever: then the
 * search ends crisply on the wall, and the wall names the fit's status.
 */
export interface SearchSpace {
  axes: Axis[];
  /** Set where the total can run off with no wall in the way, so that the search must be turned back. */
  isOpen?: true;
  /** The family's parameters at a point, for an effort axis that ends at `span`. */
  toSpec(point: readonly number[], span: number): DetectionSpec;
}

const NEAR_ZERO = 1e-7;
const { exp, expm1, log, sinh, sqrt } = Math;

function axis(atLower: Edge, lower: number, upper: number, grid: number[]): Axis {
  return { lower, upper, atLower, grid: grid.filter((x) => x <= upper) };
}

/** ln(1 + x) for some x that shrinks to 0 as the total runs off. */
const progress = axis("unbounded", NEAR_ZERO, 300, [0.02, 0.3, 0.8, 1.5, 2.5, 4, 7, 12]);
const rate = axis("unbounded", NEAR_ZERO, 25, [0.02, 0.3, 0.8, 1.5, 2.5, 4, 7]);
export const logShape = axis("limit", log(0.01), log(249), [-1.6, -0.7, 0, 0.6, 1.3, 2.2, 3.5]);
/** ln(1 + x) for some x that is 0 where the family turns exponential. */
const departure = (lower: number, upper: number): Axis =>
  axis("limit", lower, upper, [lower, 0.3, 0.9, 1.7, 2.8, 4.5, 7]);

const byRate = (family: "exponential" | "delayed-s"): SearchSpace => ({
  axes: [rate],
  toSpec: ([x], span) => ({ family, rate: expm1(x) / span }),
});

/** By (end/scale)^shape, which is the cumulative hazard or the odds of being found at the end. */
const byEndValue = (family: "weibull" | "loglogistic"): SearchSpace => ({
  axes: [progress, logShape],
  toSpec: ([x, y], span) => ({
    family,
    shape: exp(y),
    scale: boundedExp(-log(expm1(x)) / exp(y)) * span,
  }),
});

function boundedExp(x: number): number {
  return exp(clamp(x, -600, 600));
}

function truncated(
  family: `truncated-${string}` & DetectionFamily,
  start: number,
  slope: number,
  span: number,
): DetectionSpec {
  return { family, location: (-start / slope) * span, scale: span / slope };
}

export const searchSpaces: Record<DetectionFamily, SearchSpace> = {
  exponential: byRate("exponential"),
  "delayed-s": byRate("delayed-s"),
  gamma: {
    axes: [rate, logShape],
    toSpec: ([x, y], span) => ({
      family: "gamma",
      shape: exp(y),
      rate: (expm1(x) * exp(y)) / span,
    }),
  },
  weibull: byEndValue("weibull"),
  loglogistic: byEndValue("loglogistic"),
  // These two tend to a power law as the total runs off. Their second axis holds its exponent.
  frechet: {
    axes: [axis("unbounded", -log(10), 300, [-2, -1.2, -0.4, 0.5, 1.5, 3, 6, 12]), logShape],
    toSpec([x, y], span) {
      const shape = exp(y) / (1 + exp(-x));
      return { family: "frechet", shape, scale: boundedExp(-x / shape) * span };
    },
  },
  lognormal: {
    axes: [axis("unbounded", -4, 300, [-3, -1.8, -0.8, 0, 0.8, 1.8, 3.5, 7]), logShape],
    toSpec([z, y], span) {
      const sdlog = (1 + logOnePlusExp(-z)) / exp(y);
      return { family: "lognormal", meanlog: log(span) - z * sdlog, sdlog };
    },
  },
  // By 1/scale, and the hazard at the end.
  pareto: {
    axes: [departure(1e-6, 30), rate],
    toSpec([x, y], span) {
      const scale = 1 / expm1(x);
      return { family: "pareto", shape: expm1(y) * (1 + scale), scale: scale * span };
    },
  },
  // By the two coefficients of the log density, −b·w − (k·w)²/2.
  "truncated-normal": {
    isOpen: true,
    axes: [axis("limit", -13, 13, [-7, -4.5, -3, -1.8, -0.6, 0.6, 1.8, 3.5]), departure(1e-4, 14)],
    toSpec([x, y], span) {
      const slope = sqrt(expm1(y));
      return truncated("truncated-normal", sinh(x) / slope, slope, span);
    },
  },
  "truncated-logistic": {
    isOpen: true,
    axes: [axis("limit", 1e-6, 6.5, [1e-6, 0.3, 0.7, 1.2, 1.8, 2.5, 3.5]), rate],
    toSpec: ([x, y], span) =>
      truncated("truncated-logistic", -log(expm1(expm1(x))), expm1(y), span),
  },
  "truncated-gumbel-max": {
    isOpen: true,
    axes: [departure(1e-6, 200), rate],
    toSpec: ([x, y], span) => truncated("truncated-gumbel-max", -log(expm1(x)), expm1(y), span),
  },
  // By the cumulative hazard at the end, and how fast the hazard grows.
  "truncated-gumbel-min": {
    axes: [progress, departure(1e-5, 6)],
    toSpec([x, y], span) {
      const slope = expm1(y);
      return truncated("truncated-gumbel-min", log(expm1(x) / expm1(slope)), slope, span);
    },
  },
};

/** The family's curve at a point, on an effort axis that ends at 1. */
export function distributionAt(
  family: DetectionFamily,
  point: readonly number[],
): ContinuousDistribution {
  return createDistribution(searchSpaces[family].toSpec(point, 1));
}

export function parametersAt(
  family: DetectionFamily,
  point: readonly number[],
  span: number,
): Record<string, number> {
  const { family: _, ...parameters } = searchSpaces[family].toSpec(point, span);
  return parameters;
}
