import type { Schedule } from "@shipwhen/core-models";
import { checkNumber, checkObject, checkOptions } from "@shipwhen/numerics/checks";
import type { ConstraintName, Constraints, Optimum, Problem, Score } from "./types";

export type Point = Schedule & Score;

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

const NAMES = Object.keys(limited) as ConstraintName[];

export function givenConstraints(constraints: Constraints): [ConstraintName, number][] {
  return NAMES.flatMap((name): [ConstraintName, number][] => {
    const limit = constraints[name];
    return limit === undefined ? [] : [[name, limit]];
  });
}

export function checkConstraints(constraints: Constraints): void {
  checkOptions("constraints", constraints, NAMES);
  for (const name of NAMES) {
    const limit = constraints[name];
    if (limit !== undefined) checkNumber(`constraints.${name}`, limit, { endless: true });
  }
}

/** How far a score is from meeting the constraints on outcomes: 0 where it meets them, NaN where it can't be told. */
export function shortfall({ budget, minReliability, maxRisk }: Constraints, score: Score): number {
  let sum = 0;
  if (budget !== undefined && !(score.cost <= budget))
    sum += (score.cost - budget) / (Math.abs(budget) || 1);
  if (minReliability !== undefined) sum += Math.max(minReliability - score.reliability, 0);
  if (maxRisk !== undefined) sum += Math.max((score.risk ?? Number.NaN) - maxRisk, 0);
  return sum;
}

/** The constraints that a schedule with its score breaks: none where it is feasible. */
export function brokenConstraints(constraints: Constraints, point: Point): ConstraintName[] {
  checkConstraints(constraints);
  checkObject("point", point);
  return NAMES.filter((name) => {
    const limit = constraints[name];
    if (limit === undefined) return false;
    const { sign, quantity } = limited[name];
    const value = point[quantity];
    checkNumber(`point.${quantity}`, value, { endless: true });
    return sign * (value - limit) > 0;
  });
}

const ON_THE_LIMIT = 1e-6;

export function bindingConstraints(
  { constraints = {}, lifecycle }: Problem,
  point: Point,
): Optimum["binding"] {
  const touches = (value: number, limit: number): boolean =>
    Number.isFinite(limit) && Math.abs(value - limit) <= ON_THE_LIMIT * Math.abs(limit);
  const binding: Optimum["binding"] = givenConstraints(constraints)
    .filter(([name, limit]) => touches(point[limited[name].quantity] ?? 0, limit))
    .map(([name]) => name);
  return touches(point.stopTesting, lifecycle) ? [...binding, "lifecycle"] : binding;
}
