import type { Belief } from "../../belief/belief";
import { usualGapOf } from "../../belief/release-gap";
import type { Advice, CostAdvice } from "../plan/advice";
import { inTheWayOf } from "./in-the-way";
import { summaryOf } from "./summary";
import { earlierQuartersOf, usualOf } from "./usual";

/** Adds what needs no costs: the faults in the way, the usual release, and the status that follows. */
export function withMeeting(belief: Belief, advice: CostAdvice): Advice {
  const earlierReleases = earlierQuartersOf(belief);
  const grounds = {
    ...advice,
    inTheWay: inTheWayOf(belief, advice),
    usual: usualOf(belief, earlierReleases),
  };
  return {
    ...grounds,
    earlierReleases,
    daysBetweenReleases: usualGapOf(belief),
    summary: summaryOf(grounds),
  };
}
