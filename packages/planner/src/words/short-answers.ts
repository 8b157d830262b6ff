import { formatWhen } from "../assumptions/format";
import type { Range } from "../belief/inputs/range";
import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";
import { aboutFaults, formatRange, formatStretch, stretchAhead, withRange } from "./basics/counts";
import { followedIn } from "./basics/followed";
import { present } from "./basics/sentences";
import { severityName } from "./basics/severities";
import { describeStopWindow } from "./basics/shifts";
import { byColumns, type Column, type Table } from "./table";

const about = (range: Range, noun: string): string =>
  `${aboutFaults(range.median, noun)} ${formatRange(range)}`;

/** "How many bugs will customers meet?", if the headline is followed. `table` is null without severities. */
export function describeCustomers(
  plan: Plan,
  advice: Advice,
): { question: string; answer: string; withTesters: string | null; table: Table | null } {
  const { isReleased, stopTesting } = advice;
  const followed = followedIn(advice);
  const [outlook, escapes] = [followed?.afterRelease ?? advice.afterRelease, followed?.escapes];
  const { byUsers, from, within } = outlook;
  const stretch = stretchAhead(plan, within, isReleased);
  const month = `${isReleased ? "next" : "first"} month`;
  const when = from === plan.now ? "now" : formatWhen(plan, from);
  const meet = escapes
    ? `${about(escapes, "new bug")} in all, and ${withRange(byUsers)} of them`
    : about(byUsers, "new bug");
  const testing = stopTesting === null && byUsers.median < outlook.median ? " and test on" : "";

  const open = plan.evidence?.backlog?.bySeverity ?? [];
  const ranges = (escapes ?? outlook).bySeverity;
  const names = [...new Set([...ranges, ...open].map(({ name }) => name))];
  const counts = present<Column<string>>(
    [
      escapes ? "Users will meet, in all" : `Found by anyone, ${stretch}`,
      (name) => ranges.filter((each) => each.name === name).map(withRange)[0],
    ],
    open.length > 0 && ["Open now", (name) => open.find((each) => each.name === name)?.faults ?? 0],
  );
  return {
    question: `How many bugs will customers meet in the ${formatStretch(plan, within) === "4 weeks" ? month : stretch}?`,
    answer: `${isReleased ? "Customers" : `If you ship ${when}${testing}, customers`} will meet ${meet} in the ${stretch}.`,
    withTesters:
      byUsers.median < outlook.median
        ? `With those that your own team finds, expect ${about(outlook, "report")} in the ${stretch}.`
        : null,
    table: names.length > 0 ? byColumns(names, [["Severity", severityName]], counts) : null,
  };
}

/** "When should the testers stop?" */
export function describeStop(plan: Plan, advice: Advice): string {
  const { action, isReleased } = advice;
  if (action === "need-figures") return "That depends on your costs.";
  if (plan.status === "infeasible") return "There is no date, since no plan meets the constraints.";
  const followed = followedIn(advice);
  if (!followed)
    return action === "release" || action === "stop-testing"
      ? "At the present rate, more testing costs more than it saves. But nothing says how many bugs are left."
      : "Keep testing. The history does not yet say for how long.";
  if (action === "stop-testing" || (isReleased && followed.stopWindow.from <= (plan.now ?? 0)))
    return "Stop now.";
  const soonest = isReleased ? (plan.now ?? 0) : followed.release;
  const look = action === "wait" ? " Look again when you ship." : "";
  return `Stop ${describeStopWindow(plan, followed.stopWindow, soonest)}.${look}`;
}
