import type { Schedule } from "@shipwhen/core-models";
import { brokenConstraints } from "@shipwhen/optimizer";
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

const NEARLY_AS_GOOD = 0.01;

/** A test of whether another schedule meets the constraints, and costs at most 1% more than the best. */
export function nearlyAsGoodAs(
  problem: PlanningProblem,
  best: Schedule,
): (other: Schedule) => boolean {
  const top = problem.score(best);
  return (other) => {
    const score = problem.score(other);
    const isAllowed = brokenConstraints(problem.constraints, { ...other, ...score }).length === 0;
    return isAllowed && problem.lossOf(score, top) <= NEARLY_AS_GOOD;
  };
}

/**
 * The schedule to show for a delay from `kept`, given the best one with that later release. Where many
 * ends of testing cost the same, the best may cut testing so short that the delay would seem to
 * bring users more faults. Testing after the release then keeps its length.
 */
export function asDelayOf(
  belief: Belief,
  problem: PlanningProblem,
  kept: Schedule,
  best: Schedule,
): Schedule {
  const { release } = best;
  if (release <= kept.release || meanEscapes(belief, best) <= meanEscapes(belief, kept))
    return best;
  const stopTesting = Math.min(release + kept.stopTesting - kept.release, problem.lifecycle);
  const same: Schedule = { policy: "fieldTesting", release, stopTesting };
  return nearlyAsGoodAs(problem, best)(same) ? same : best;
}

/** The date that stands unless it is moved: the promised one, or else now. */
export function standingDate(belief: Belief): number {
  return Math.max(dueOf(belief) ?? 0, futureOf(belief).now);
}

export function meanEscapes(belief: Belief, schedule: Schedule): number {
  return meanOver(belief, (each) => escapingIn(each, schedule));
}
