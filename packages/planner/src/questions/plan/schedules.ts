import type { Schedule } from "@shipwhen/core-models";
import { type Belief, meanOver } from "../../belief/belief";
import { escapingIn, futureOf } from "../../belief/future";
import { dueOf, endOfSupport, pastRelease } from "../../belief/inputs/inputs";
import { bare, type PlanningProblem, releasingAt, timesOnly } from "./problem";
import { searchPolicy } from "./search";

/** Testing that stops at a time, with the release then unless it is past. */
export function stoppingAt(belief: Belief, time: number): Schedule {
  const release = pastRelease(belief);
  return {
    policy: release === undefined ? "conventional" : "fieldTesting",
    release: release ?? time,
    stopTesting: time,
  };
}

/** A release with testers who stay on throughout, which is what a forecast takes, and all that is known without costs. */
export function stayingOn(belief: Belief, time: number): Schedule {
  const release = pastRelease(belief) ?? time;
  const stopTesting = Math.max(endOfSupport(belief, release), release, 2 * futureOf(belief).now);
  return { policy: "fieldTesting", release, stopTesting };
}

/** A release at this time, with the end of testing that suits it best. */
export function bestAt(belief: Belief, problem: PlanningProblem, release: number): Schedule {
  const fixed = releasingAt(timesOnly(problem.constraints), release);
  const best = searchPolicy(belief, problem, "fieldTesting", "full", fixed);
  return best ? bare(best) : stoppingAt(belief, release);
}

/** The date that stands unless it is moved: the promised one, or else now. */
export function standingDate(belief: Belief): number {
  return Math.max(dueOf(belief) ?? 0, futureOf(belief).now);
}

export function meanEscapes(belief: Belief, schedule: Schedule): number {
  return meanOver(belief, (each) => escapingIn(each, schedule));
}
