import { counted, formatNumber } from "../assumptions/format";
import type { Backlog } from "../belief/backlog";
import type { OpenLimit } from "../belief/inputs/open-rule";
import type { OpenFaults } from "../questions/plan/open-faults";
import { listOf } from "./shifts";

export const UNCOUNTED =
  "Users will meet the open faults too unless they are fixed, and the forecast does not count them.";

const areOpen = (count: number): string => `${count === 1 ? "is" : "are"} open`;

/** "3 faults of critical or worse are open, and at most 0 may be" */
export function describeLimit({ severity, limit, open }: OpenLimit): string {
  const what = `${counted(open, "fault")}${severity ? ` rated ${severity} or worse` : ""}`;
  return `${what} ${areOpen(open)}, and ${limit === 0 ? "none" : `at most ${formatNumber(limit)}`} may be`;
}

/** For the verdict's own paragraph. Empty where no severe fault is open. */
export function describeSevere(openFaults: OpenFaults | null): string {
  if (!openFaults?.severe.length) return "";
  const { severe } = openFaults;
  const all = severe.reduce((sum, { faults }) => sum + faults, 0);
  const kinds = listOf(severe.map(({ name, faults }) => `${formatNumber(faults)} ${name}`));
  return `${kinds} ${all === 1 ? "fault" : "faults"} ${areOpen(all)}. ${UNCOUNTED}`;
}

/** "14 faults: 2 Critical, 12 Major. In the last 7 days, 20 were found and 25 fixed." */
export function describeBacklog({ open, bySeverity, periods }: Backlog): string {
  const kinds = bySeverity
    .filter(({ faults }) => faults > 0)
    .map(({ name, faults }) => `${formatNumber(faults)} ${name}`);
  const last = periods.at(-1);
  const lately = last
    ? ` In the period to ${last.date}, ${formatNumber(last.found)} found and ${formatNumber(last.fixed)} fixed.`
    : "";
  return `${counted(open, "fault")}${kinds.length > 0 ? `: ${kinds.join(", ")}` : ""}.${lately}`;
}

export const MOST_TICKETS = 12;

/** Names the first of `count` severe tickets. */
export function describeTickets(names: readonly string[], count: number): string {
  const more = count > names.length ? ` and ${formatNumber(count - names.length)} more` : "";
  return `The most severe: ${names.join(", ")}${more}.`;
}
