import { formatNumber, formatWhen } from "../assumptions/format";
import type { Range } from "../belief/inputs/range";
import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";
import { aboutFaults, bareStretch, formatRange, formatStretch } from "./counts";
import { followedIn } from "./followed";
import type { Table } from "./table";

const withRange = (range: Range, noun?: string): string =>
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
  const [which, length] = [isReleased ? "next" : "first", formatStretch(plan, within)];
  const stretch = `${which} ${bareStretch(plan, within)}`;
  const when = from === plan.now ? "now" : formatWhen(plan, from);
  const meet = escapes
    ? `${withRange(escapes, "new fault")} in all, and ${formatNumber(byUsers.median)} ${formatRange(byUsers)} of them`
    : withRange(byUsers, "new fault");
  const testing = stopTesting === null && byUsers.median < outlook.median ? " and test on" : "";

  const open = plan.evidence?.backlog?.bySeverity ?? [];
  const ranges = (escapes ?? outlook).bySeverity;
  const names = [...new Set([...ranges, ...open].map(({ name }) => name))];
  const rows = names.map((name) => {
    const [range, unfixed] = [
      ranges.find((each) => each.name === name),
      open.find((each) => each.name === name),
    ];
    return [
      name,
      range ? `${formatNumber(range.median)} ${formatRange(range)}` : "-",
      ...(open.length > 0 ? [formatNumber(unfixed?.faults ?? 0)] : []),
    ];
  });
  const headers = [
    "Severity",
    escapes ? "Users will meet, in all" : `Found by anyone, ${stretch}`,
    ...(open.length > 0 ? ["Open now"] : []),
  ];
  return {
    question: `How many bugs will customers meet in the ${length === "4 weeks" ? `${which} month` : stretch}?`,
    answer: `${isReleased ? "Customers" : `If you ship ${when}${testing}, customers`} will meet ${meet} in the ${stretch}.`,
    withTesters:
      byUsers.median < outlook.median
        ? `With those that your own team finds, expect ${withRange(outlook, "report")} in the ${stretch}.`
        : null,
    table: rows.length > 0 ? { headers, textColumns: 1, rows } : null,
  };
}
