import type { Belief } from "../../belief/belief";
import { usualGapOf } from "../../belief/release-gap";
import { inTheWayOf } from "../meeting/in-the-way";
import { summaryOf } from "../meeting/summary";
import { earlierQuartersOf, usualOf } from "../meeting/usual";
import type { Advice, CostAdvice } from "./advice";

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
