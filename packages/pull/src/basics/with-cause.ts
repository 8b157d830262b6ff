/** The error, with `cause` set as `new Error(message, { cause })` would set it. */
export function withCause<Failure extends Error>(error: Failure, cause: unknown): Failure {
  if (cause === undefined) return error;
  return Object.defineProperty(error, "cause", {
    value: cause,
    writable: true,
    configurable: true,
  });
}
