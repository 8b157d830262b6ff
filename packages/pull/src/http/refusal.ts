import { InputError } from "@shipwhen/data";
import { withCause } from "../basics/with-cause";

export type Advice = ConstructorParameters<typeof InputError>[2];

/** The tracker answered, but not with what was asked for. */
export class Refusal extends InputError {
  constructor(
    place: string,
    problem: string,
    remedy: Advice,
    /** The HTTP status: 200 for a page that is not data, and 401 for every kind of failed sign-in. */
    readonly status: number,
    /** The tracker's own words, with no secret in them. */
    readonly detail: string,
  ) {
    super(place, problem, remedy);
  }

  /** The same refusal in other words, for a caller that knows more of what was asked. */
  reworded(problem: string, remedy: Advice): Refusal {
    return withCause(new Refusal(this.place, problem, remedy, this.status, this.detail), this);
  }
}

/** The answer, or undefined where the tracker refuses with one of these statuses. */
export async function unless<T>(
  statuses: readonly number[],
  request: Promise<T>,
): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof Refusal && statuses.includes(error.status)) return undefined;
    throw error;
  }
}

/** The statuses of a list that is switched off, or closed to this user. */
export const UNAVAILABLE = [403, 404, 410];

/** The statuses of a request that this server lacks, or will not answer for this user. */
export const NOT_OFFERED = [200, 302, 400, 401, 405, 406, 422, 501, ...UNAVAILABLE];

/** For a request that a pull can do without: the answer, or undefined where this server lacks it. */
export function ifOffered<T>(request: Promise<T>): Promise<T | undefined> {
  return unless(NOT_OFFERED, request);
}

/** The first of several ways to reach a project that the tracker accepts. */
export async function firstAccepted<T>(
  ways: readonly T[],
  attempt: (way: T) => Promise<unknown>,
): Promise<T> {
  const refusals: Refusal[] = [];
  for (const way of ways) {
    try {
      await attempt(way);
      return way;
    } catch (error) {
      if (!(error instanceof Refusal) || error.status >= 500) throw error;
      refusals.push(error);
    }
  }
  // A wrong way is simply not found, so any other refusal says more.
  throw refusals.find(({ status }) => [400, 401, 403].includes(status)) ?? refusals[0];
}
