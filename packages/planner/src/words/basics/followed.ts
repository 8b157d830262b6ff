import type { Summary } from "../../questions/meeting/summary";
import type { Advice } from "../../questions/plan/advice";
import type { AfterRelease } from "../../questions/plan/after-release";
import type { Plan } from "../../questions/plan/plan";
import type { Promised } from "../../questions/plan/promised";
import type { Prospect } from "../../questions/plan/prospect";

/** What comes of doing as the card says, which in a close call is to keep the date. Null where no date is advised. */
export function followedIn(
  advice: Advice,
): (Prospect & { release: number; afterRelease: AfterRelease }) | null {
  const { due, release, afterRelease, stopWindow, escapes, costFromNow } = advice;
  if (due?.closeBecause && due.kept && due.ifKept)
    return { ...due.kept, release: due.time, afterRelease: due.ifKept };
  if (release === null || !stopWindow || !escapes || !costFromNow) return null;
  return { stopWindow, escapes, costFromNow, release, afterRelease };
}

/** Whether open bugs hold the release, whatever the costs say. An answer that was saved before there was a status has no `summary`. */
export const isHeldUp = (summary: Summary | null | undefined): boolean =>
  summary?.reasons.includes("in-the-way") ?? false;

/** The verdict on the promised date. Null where there is none. */
export function verdictIn({ advice, stream }: Plan): Promised["verdict"] {
  if (!advice || stream || advice.isReleased || advice.missing.includes("version")) return null;
  if (advice.openFaults?.broken.length) return "blocked";
  return advice.due?.ifKept ? advice.due.verdict : null;
}
