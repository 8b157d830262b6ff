import type { Schedule } from "@shipwhen/core-models";
import { brokenConstraints } from "@shipwhen/optimizer";
import type { Belief } from "../../belief/belief";
import { canVary, varied } from "../../belief/create-belief";
import { plausibleRanges } from "../../belief/inputs/after-release";
import { decide, keepsPromise } from "./decide";
import { createProblem } from "./problem";
import type { Promised } from "./promised";
import { bestAt, standingDate } from "./schedules";

/** A verdict is firm from this chance of being right on the eve. */
const FIRM = 0.85;
/** A move that saves under this share of the cost from now on is within what the figures can tell. */
const LITTLE = 0.05;

/** The promise with its chance, and what to say of it. `advised` is the cheapest schedule today. */
export function withVerdict(
  belief: Belief,
  due: Promised,
  advised: Schedule,
  chance: number,
): Promised {
  const isFirm = due.met ? chance >= FIRM : chance <= 1 - FIRM;
  const closeBecause = !isFirm ? "chance" : due.kept && doubtAboutMoving(belief, advised);
  const verdict = closeBecause ? "close-call" : due.met ? "keep" : "move";
  // A broken rule has the last word, and what would be said without it still matters.
  return { ...due, chance, verdict: due.verdict ?? verdict, closeBecause };
}

function doubtAboutMoving(belief: Belief, advised: Schedule): Promised["closeBecause"] {
  const problem = createProblem(belief);
  const kept = bestAt(belief, problem, standingDate(belief));
  const [ifKept, ifMoved] = [problem.score(kept), problem.score(advised)];
  // Where a constraint forces the move, what it saves is beside the point.
  if (brokenConstraints(problem.constraints, { ...kept, ...ifKept }).length > 0) return null;
  if (problem.lossOf(ifKept, ifMoved) < LITTLE) return "saves-little";
  const undoing = plausibleRanges(belief).find(({ path, leastRisk }) => {
    const schedule = canVary(belief, path) && decide(varied(belief, path, leastRisk)).schedule;
    return schedule && keepsPromise(belief, schedule.release);
  });
  return undoing?.path ?? null;
}
