import { checkFunction, checkNumber } from "./checks";

/**
 * The point nearest to `outside` at which `holds` is still true, by bisection. It needs no
 * continuity, and the point returned always satisfies the test, which a root finder can't promise.
 * Each of the `steps` halves the distance that is left.
 *
 * @example
 * findBoundary((x) => x * x <= 2, 0, 10); // 1.414
 */
export function findBoundary(
  holds: (x: number) => boolean,
  inside: number,
  outside: number,
  steps = 50,
): number {
  checkFunction("holds", holds);
  checkNumber("inside", inside);
  checkNumber("outside", outside);
  checkNumber("steps", steps, { whole: true, atLeast: 0 });
  let [good, bad] = [inside, outside];
  for (let step = 0; step < steps; step++) {
    const middle = (good + bad) / 2;
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
