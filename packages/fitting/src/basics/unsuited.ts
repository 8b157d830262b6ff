/** A `RangeError` for users, with its cause and remedy apart so that a caller can say where it lies. */
export function unsuited(problem: string, remedy: string): RangeError {
  return Object.assign(new RangeError(`${problem} ${remedy}`), { problem, remedy });
}
