import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";
import { followedIn } from "./followed";
import { describeStop as describeWindow } from "./shifts";

/** "When should the testers stop?" */
export function describeStop(plan: Plan, advice: Advice): string {
  const { action, isReleased } = advice;
  if (action === "need-figures") return "That depends on your costs.";
  if (plan.status === "infeasible") return "There is no date, since no plan meets the constraints.";
  const followed = followedIn(advice);
  if (!followed)
    return action === "release" || action === "stop-testing"
      ? "It is a close call. At the present rate, more testing costs more than it saves."
      : "Keep testing. The history does not yet say for how long.";
  if (action === "stop-testing") return "Stop now.";
  const soonest = isReleased ? (plan.now ?? 0) : followed.release;
  const look = action === "wait" ? " Look again when you ship." : "";
  return `Stop ${describeWindow(plan, followed.stopWindow, soonest)}.${look}`;
}
