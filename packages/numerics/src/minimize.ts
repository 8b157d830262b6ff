/// <reference path="./fmin.d.ts" />
import { nelderMead } from "fmin/src/nelderMead.js";
import { checkFunction, checkNumber, checkNumbers, checkOptions } from "./checks";

/** Where to search. Each list has one value per axis, and `start` is moved into the box if need be. */
export interface MinimizeOptions {
  start: readonly number[];
  lower: readonly number[];
  upper: readonly number[];
  /** How far the first moves go along each axis. Defaults to a tenth of the box. */
  step?: readonly number[];
  /** Stop when the value improves by less than this. Defaults to 1e-10. */
  tolerance?: number;
}

/** The lowest point found. Its value is infinite where the objective was nowhere a number. */
export interface Minimum {
  point: number[];
  value: number;
  converged: boolean;
}

const MAX_RUNS = 12;
const ITERATIONS_PER_AXIS = 200;
// fmin subtracts values, so a point with no value must rank last and still be finite.
const NO_VALUE = 1e300;

/**
 * A local minimum within a box, by fmin's Nelder-Mead. A simplex can collapse early, so the search
 * starts again from its result until that stops helping. NaN counts as worse than any number.
 *
 * @example
 * minimize(([x]) => (x - 3) ** 2, { start: [0], lower: [0], upper: [5] }).point; // [3]
 */
export function minimize(
  objective: (point: readonly number[]) => number,
  options: MinimizeOptions,
): Minimum {
  checkFunction("objective", objective);
  checkBox(options);
  const { start, lower, upper, step, tolerance = 1e-10 } = options;
  const clamp = (x: number, axis: number): number =>
    Math.min(Math.max(x, lower[axis]), upper[axis]);
  let point = start.map(clamp);
  let value = objective(point);
  if (!(value < NO_VALUE)) value = NO_VALUE;
  let sizes = step ?? lower.map((low, axis) => (upper[axis] - low) / 10);

  for (let run = 0; run < MAX_RUNS; run++) {
    const origin = point;
    const before = value;
    const strides = sizes.map((size, axis) => (origin[axis] + size > upper[axis] ? -size : size));
    // fmin sizes its simplex from the start's magnitude, so it is given offsets from zero instead.
    const atOffset = (offset: number[]): number => {
      let overshoot = 0;
      const inside = origin.map((from, axis) => {
        const wanted = from + offset[axis] * strides[axis];
        const allowed = clamp(wanted, axis);
        if (allowed !== wanted) overshoot += Math.abs((wanted - allowed) / strides[axis]);
        return allowed;
      });
      const found = objective(inside);
      if (found < value) {
        point = inside;
        value = found;
      }
      // The slope outside the box is there only to keep the simplex from wandering off.
      return found < NO_VALUE ? found + overshoot * tolerance * 10 : NO_VALUE;
    };
    nelderMead(atOffset, Array<number>(origin.length).fill(0), {
      maxIterations: ITERATIONS_PER_AXIS * origin.length,
      zeroDelta: 1,
      minErrorDelta: tolerance,
      minTolerance: 0.1,
    });
    if (value === NO_VALUE) return { point, value: Number.POSITIVE_INFINITY, converged: false };
    if (run > 0 && before - value <= 10 * tolerance) return { point, value, converged: true };
    if (run === 0) sizes = sizes.map((size) => size / 10);
  }
  return { point, value, converged: false };
}

function checkBox(options: MinimizeOptions): void {
  checkOptions("options", options, ["start", "lower", "upper", "step", "tolerance"]);
  const { start, lower, upper, step, tolerance = 0 } = options;
  checkNumbers("start", start, { endless: true });
  // The first moves are a share of the box, so only a search with steps of its own can do without walls.
  checkNumbers("lower", lower, { endless: step !== undefined });
  checkNumbers("upper", upper, { endless: step !== undefined });
  if (step) checkNumbers("step", step);
  checkNumber("tolerance", tolerance, { atLeast: 0 });
  if ([lower, upper, step ?? start].some(({ length }) => length !== start.length)) {
    throw new RangeError(
      `start has ${start.length} values. Give lower, upper and any step as many, one per axis.`,
    );
  }
  const axis = lower.findIndex((low, at) => low > upper[at]);
  if (axis >= 0) checkNumber(`upper[${axis}]`, upper[axis], { atLeast: lower[axis] });
}
