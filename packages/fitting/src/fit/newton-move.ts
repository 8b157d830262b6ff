import { clamp } from "../basics/lists";
import { invert, type Matrix, times } from "../basics/matrix";

/** How far each axis may go, backwards and forwards, before it meets a wall. */
export type Room = readonly (readonly [back: number, ahead: number])[];

/**
 * The move to the bottom of the bowl that a gradient and Hessian describe. An axis that meets its
 * wall on the way stays there, and the others go on to their best. Null unless it is a bowl.
 */
export function newtonMove(
  gradient: readonly number[],
  hessian: Matrix,
  room: Room,
): number[] | null {
  const inverse = invert(hessian);
  if (!inverse) return null;
  const move = times(inverse, gradient).map((length) => -length);
  const allowed = move.map((length, at) => clamp(length, -room[at][0], room[at][1]));
  const shares = move.map((length, at) => (length === allowed[at] ? 1 : allowed[at] / length));
  const first = shares.indexOf(Math.min(...shares));
  if (first < 0 || shares[first] === 1) return move;

  const without = <Item>(items: readonly Item[]): Item[] => items.toSpliced(first, 1);
  const rest = newtonMove(
    without(gradient.map((slope, at) => slope + hessian[at][first] * allowed[first])),
    without(hessian).map(without),
    without(room),
  );
  return rest?.toSpliced(first, 0, allowed[first]) ?? null;
}

/** A move downhill from a saddle, by Levenberg and Marquardt's remedy: add to the diagonal until it is a bowl. */
export function dampedMove(
  gradient: readonly number[],
  hessian: Matrix,
  room: Room,
): number[] | null {
  for (let share = 0.01; share < 100; share *= 4) {
    const stiffer = hessian.map((row, at) => row.with(at, Math.abs(row[at]) * (1 + share)));
    const move = newtonMove(gradient, stiffer, room);
    if (move) return move;
  }
  return null;
}
