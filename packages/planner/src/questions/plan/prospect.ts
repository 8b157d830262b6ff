import type { Schedule } from "@shipwhen/core-models";
import type { Cost } from "@shipwhen/cost";
import { findBoundary } from "@shipwhen/numerics";
import { dateOf } from "../../assumptions/time-axis";
import { type Belief, meanOver, predict } from "../../belief/belief";
import { bySeverity, type SeverityRange } from "../../belief/by-severity";
import { escapingIn, futureOf } from "../../belief/future";
import { type Range, rangeFrom } from "../../belief/inputs/range";
import type { WeightedModel } from "../../belief/sources/source";
import type { PlanningProblem } from "./problem";
import { nearlyAsGoodAs } from "./schedules";

/** What following a schedule comes to. */
export interface Prospect {
  /** The ends of testing that cost at most 1% more than the `best`. */
  stopWindow: {
    best: number;
    from: number;
    to: number;
    fromDate: string | null;
    toDate: string | null;
  };
  /** All the faults that users will yet find. Their cost is that of the `mean`, which lies above the median. */
  escapes: Range & { mean: number; bySeverity: SeverityRange[] };
  /** The expected cost, less what is already spent. */
  costFromNow: Record<"total" | "testing" | "lateness" | "fixes" | "escapes" | "other", number>;
}

export function prospectOf(belief: Belief, problem: PlanningProblem, schedule: Schedule): Prospect {
  const escaping = (each: WeightedModel): number => escapingIn(each, schedule);
  const all = rangeFrom(predict(belief, escaping));
  return {
    stopWindow: stopWindowOf(belief, problem, schedule),
    escapes: {
      ...all,
      mean: meanOver(belief, escaping),
      bySeverity: bySeverity(belief, escaping, all.median),
    },
    costFromNow: costFromNowOf(problem, schedule),
  };
}

export function costFromNowOf(
  problem: PlanningProblem,
  schedule: Schedule,
): Prospect["costFromNow"] {
  const judged = problem.models.map((each) => problem.judge(each, schedule).cost);
  const mean = (of: (cost: Cost) => number): number =>
    judged.reduce((sum, cost, at) => sum + problem.models[at].weight * of(cost), 0) -
    (problem.spent ? of(problem.spent) : 0);
  // Taking away what is spent leaves rounding error where nothing is to come.
  const noise = 1e-12 * Math.abs(problem.spent?.total ?? 0);
  function toCome(...names: (keyof Cost["components"])[]): number {
    const part = mean(({ components }) => names.reduce((sum, name) => sum + components[name], 0));
    return Math.abs(part) <= noise ? 0 : part;
  }
  return {
    total: mean(({ total }) => total),
    testing: toCome("effort"),
    lateness: toCome("delay"),
    fixes: toCome("inHouseFix", "fieldTesterFix"),
    escapes: toCome("fieldUserFix", "postTestingFix"),
    other: toCome("extra"),
  };
}

function stopWindowOf(
  belief: Belief,
  problem: PlanningProblem,
  schedule: Schedule,
): Prospect["stopWindow"] {
  const { release, stopTesting: best } = schedule;
  const { lifecycle, lastStop } = problem;
  const isNearlyAsGood = nearlyAsGoodAs(problem, schedule);
  const isGood = (stopTesting: number): boolean =>
    isNearlyAsGood({ policy: "fieldTesting", release, stopTesting });
  const [from, to] = [
    Math.min(Math.max(release, futureOf(belief).now), best),
    Math.max(Math.min(lifecycle, lastStop), best),
  ].map((limit) => (isGood(limit) ? limit : findBoundary(isGood, best, limit, 13)));
  return { best, from, to, fromDate: dateOf(belief.axis, from), toDate: dateOf(belief.axis, to) };
}
