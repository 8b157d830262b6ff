import type { ConstraintName, Constraints, Optimum, Problem, Schedule, Score } from "./types";

type Point = Schedule & Score;

/** What each constraint limits, and whether it is a ceiling (1) or a floor (−1). */
export const limited: Record<
  ConstraintName,
  { sign: 1 | -1; quantity: keyof Omit<Point, "policy"> }
> = {
  budget: { sign: 1, quantity: "cost" },
  minReliability: { sign: -1, quantity: "reliability" },
  maxRisk: { sign: 1, quantity: "risk" },
  latestRelease: { sign: 1, quantity: "release" },
  latestStop: { sign: 1, quantity: "stopTesting" },
  earliestRelease: { sign: -1, quantity: "release" },
  earliestStop: { sign: -1, quantity: "stopTesting" },
};

export function givenConstraints(constraints: Constraints): [ConstraintName, number][] {
  return (Object.keys(limited) as ConstraintName[]).flatMap((name): [ConstraintName, number][] => {
    const limit = constraints[name];
    return limit === undefined ? [] : [[name, limit]];
  });
}

/** How far a score is from meeting the constraints on outcomes: 0 where it meets them. */
export function shortfall({ budget, minReliability, maxRisk }: Constraints, score: Score): number {
  let sum = 0;
  if (budget !== undefined && score.cost > budget)
    sum += (score.cost - budget) / (Math.abs(budget) || 1);
  if (minReliability !== undefined) sum += Math.max(minReliability - score.reliability, 0);
  if (maxRisk !== undefined) sum += Math.max((score.risk ?? 0) - maxRisk, 0);
  return sum;
}

/** The constraints that a scored schedule breaks. */
export function brokenConstraints(constraints: Constraints, point: Point): ConstraintName[] {
  return givenConstraints(constraints)
    .filter(
      ([name, limit]) => limited[name].sign * ((point[limited[name].quantity] ?? 0) - limit) > 0,
    )
    .map(([name]) => name);
}

const ON_THE_LIMIT = 1e-6;

export function bindingConstraints(
  { constraints = {}, lifecycle }: Problem,
  point: Point,
): Optimum["binding"] {
  const touches = (value: number, limit: number): boolean =>
    Math.abs(value - limit) <= ON_THE_LIMIT * Math.abs(limit);
  const binding: Optimum["binding"] = givenConstraints(constraints)
    .filter(([name, limit]) => touches(point[limited[name].quantity] ?? 0, limit))
    .map(([name]) => name);
  return touches(point.stopTesting, lifecycle) ? [...binding, "lifecycle"] : binding;
}
