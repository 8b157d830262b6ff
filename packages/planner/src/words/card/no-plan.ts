import { uncapitalized } from "../basics/sentences";
import type { Facts } from "./types";

export const isReleasePast = ({ assumptions, advice }: Facts): boolean =>
  advice?.isReleased ?? "released" in assumptions;

/** Why neither policy meets the constraints. */
export function describeNoPlan(plan: Facts): string {
  const [field, conventional] = Object.values(plan.policies).map((policy) =>
    policy.feasible ? "" : policy.reason,
  );
  return field === conventional || isReleasePast(plan)
    ? field
    : `With field testing: ${uncapitalized(field)} Without it: ${uncapitalized(conventional)}`;
}
