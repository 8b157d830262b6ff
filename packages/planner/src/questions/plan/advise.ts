import type { Belief } from "../../belief/belief";
import { type Lack, lackOf } from "../../belief/evidence";
import { summaryOf } from "../meeting/summary";
import type { Task } from "../shared/task";
import { type Advice, adviceOf } from "./advice";
import { type Course, decide } from "./decide";
import { soonerOf } from "./hold";
import { readinessOf } from "./readiness";
import { reviewOf } from "./review";
import { streamAdviceOf } from "./stream-advice";
import { tippingPointOf } from "./tipping-point";
import { withVerdict } from "./verdict";
import { withMeeting } from "./with-meeting";

/** The advice without the policies behind it, which is all that is asked of another day. */
export interface Advised {
  status: "ok" | "infeasible" | Lack;
  /** Null for a scenario, which has no present, and where there is no usable fit. */
  advice: Advice | null;
  course: Course;
}

export function advise(belief: Belief, course = decide(belief)): Advised {
  const { stream } = belief.source;
  if (stream)
    return { status: "ok", advice: withMeeting(belief, streamAdviceOf(belief, stream)), course };
  const isFeasible = course.action === "need-figures" || course.schedule;
  return {
    status: lackOf(belief) ?? (isFeasible ? "ok" : "infeasible"),
    advice:
      belief.data && belief.models.length > 0
        ? withMeeting(belief, adviceOf(belief, course))
        : null,
    course,
  };
}

/** With all that comes of planning again on the faults to come. `isBrief` stops at the verdict and its chance. */
export async function reviewed(
  belief: Belief,
  { advice, course }: Omit<Advised, "status">,
  task: Task,
  isBrief = false,
): Promise<Advice | null> {
  const { data, assumptions, source } = belief;
  if (!advice || !data || assumptions.hindsight || source.stream) return advice;
  const advised = course.isDated && !advice.isReleased ? course.schedule : null;
  const isAhead = Boolean(advice.due?.ifKept) || (advice.action === "wait" && !isBrief);
  const { ready = null, review = null } =
    advised && isAhead ? await readinessOf(belief, data, advised, task, isBrief) : {};
  // A date that has gone by was not kept.
  const chance = advice.due?.ifKept ? (ready?.target.chance ?? 0) : Number(advice.due?.met);
  const isSettled = isBrief || (advised && advice.action === "wait");
  const due = advice.due &&
    advised && {
      ...withVerdict(belief, advice.due, advised, chance),
      ...(!isBrief && { tipsAt: tippingPointOf(belief, advice), sooner: soonerOf(belief) }),
    };
  const judged = {
    ...advice,
    due: due ?? advice.due,
    ready,
    review: isSettled ? review : await reviewOf(belief, data, course, task),
  };
  return { ...judged, summary: summaryOf(judged) };
}
