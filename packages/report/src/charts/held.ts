import type { Plan } from "@shipwhen/planner";

/** Whether open bugs hold the release, so that no chart may suggest that it can ship. */
export function isHeldByBugs({ advice }: Plan): boolean {
  // An analysis that was saved before there was a status has only its broken limits.
  return Boolean(
    advice?.summary?.reasons.includes("in-the-way") ?? advice?.openFaults?.broken.length,
  );
}
