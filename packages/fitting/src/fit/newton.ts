import { clamp } from "../basics/lists";
import { derivatives, dot, type Matrix, moved } from "../basics/matrix";
import { dampedMove, newtonMove, type Room } from "./newton-move";
import type { Axis } from "./search-spaces";

const STEP = 1e-4;
/** A difference is narrowed until the loss bends by no more than this over it. */
const BEND = 1e-5;
const MAX_ROUNDS = 20;
const LONGEST_MOVE = 1;

export type Loss = (point: readonly number[]) => number;

export interface Reached {
  point: number[];
  value: number;
  /** Of the axes that are not on a wall, where the search worked it out. */
  hessian?: Matrix;
}

/**
 * Newton's method from a nearby start, holding any axis that presses on its wall. It needs a tenth
 * of a simplex's evaluations, but gives up where it stalls short of the bottom.
 */
export function newton(
  loss: Loss,
  start: readonly number[],
  axes: readonly Axis[],
  tolerance: number,
): Reached & { converged: boolean } {
  const steps = axes.map(() => STEP);
  let here: Reached = { point: [...start], value: loss(start) };
  for (let round = 0; round < MAX_ROUNDS && Number.isFinite(here.value); round++) {
    const { free, from } = tryWalls(loss, here, axes);
    // The free axes are measured in steps, which a narrow valley needs to be finer than a wide one.
    const units = free.map((at) => steps[at]);
    const place = (offsets: readonly number[], length = 1): number[] => {
      const point = from.point.slice();
      for (let index = 0; index < free.length; index++) {
        const at = free[index];
        const wanted = point[at] + length * offsets[index] * units[index];
        point[at] = clamp(wanted, axes[at].lower, axes[at].upper);
      }
      return point;
    };
    const origin = free.map(() => 0);
    const { gradient, hessian } = derivatives(
      (offsets) => loss(place(offsets)),
      origin,
      1,
      from.value,
    );
    const room: Room = free.map((at) => [
      (from.point[at] - axes[at].lower) / steps[at],
      (axes[at].upper - from.point[at]) / steps[at],
    ]);
    const toBottom = newtonMove(gradient, hessian, room);
    const move = toBottom ?? dampedMove(gradient, hessian, room);
    if (!move) break;
    const wasCoarse = hessian.some((row, index) => row[index] > 100 * BEND);
    const toGain = wasCoarse ? Infinity : Math.abs(dot(move, gradient));

    const reach = Math.max(0, ...move.map((length, index) => Math.abs(length) * units[index]));
    const longest = Math.min(1, LONGEST_MOVE / reach);
    here = from;
    for (let length = longest; length > longest / 100 && here === from; length /= 3) {
      const point = place(move, length);
      const value = loss(point);
      if (value < from.value) here = { point, value };
      if (toBottom && toGain < tolerance) {
        const plain = hessian.map((row, a) => row.map((bend, b) => bend / units[a] / units[b]));
        return { ...here, hessian: plain, converged: true };
      }
    }
    // On a level ridge the differences may show no bowl, though nothing is left to gain.
    if (here === from && !wasCoarse) return { ...here, converged: toGain < tolerance };
    for (const [index, at] of free.entries())
      steps[at] = Math.min(units[index] * Math.sqrt(BEND / Math.abs(hessian[index][index])), STEP);
  }
  return { ...here, converged: false };
}

/** Puts each axis that is beside a wall either on it, or a little inside where that is lower and free. */
function tryWalls(
  loss: Loss,
  start: Reached,
  axes: readonly Axis[],
): { from: Reached; free: number[] } {
  let { point, value } = start;
  const free: number[] = [];
  for (const [at, { lower, upper }] of axes.entries()) {
    const wall = [lower, upper].find((end) => Math.abs(point[at] - end) < STEP);
    if (wall !== undefined) {
      if (point[at] !== wall) {
        point = point.with(at, wall);
        value = loss(point);
      }
      const inside = moved(point, at, wall === lower ? 10 * STEP : -10 * STEP);
      const there = loss(inside);
      if (there >= value) continue;
      [point, value] = [inside, there];
    }
    free.push(at);
  }
  return { from: { point, value }, free };
}
