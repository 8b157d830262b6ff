import type { FaultsByPhase } from "./types";

/** The faults of all four kinds together. */
export function allFaults({
  inHouse,
  fieldTesters,
  fieldUsers,
  postTesting,
}: FaultsByPhase): number {
  return inHouse + fieldTesters + fieldUsers + postTesting;
}
