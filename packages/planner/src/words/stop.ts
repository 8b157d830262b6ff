import { formatDuration, formatTime } from "../assumptions/format";
import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";

/** "When should the testers stop?" */
export function describeStop(
  plan: Plan,
  { action, release, stopTesting, isReleased }: Advice,
): string {
  if (action === "need-figures") return "That depends on your costs.";
  if (action === "stop-testing") return "Stop now.";
  if (stopTesting === null || release === null) {
    if (plan.status === "infeasible")
      return "There is no date, since no plan meets the constraints.";
    return action === "release"
      ? "Stop now, with the release: on your figures more testing costs more than it saves."
      : "Keep testing. The history does not yet say for how long.";
  }
  const when = `${plan.calendar ? "on" : "at"} ${formatTime(plan, stopTesting)}`;
  if (!isReleased && formatTime(plan, stopTesting) === formatTime(plan, release))
    return action === "release" ? "Stop now, with the release." : `Stop with the release, ${when}.`;
  const after = formatDuration(plan, Number((stopTesting - release).toPrecision(2)));
  return `Stop ${when}, ${after} after the release.`;
}
