import { counted, formatNumber } from "../assumptions/format";
import type { Backlog } from "../belief/backlog";
import type { OpenLimit } from "../belief/inputs/open-rule";
import type { Plan } from "../questions/plan/plan";
import { eachKind } from "./basics/counts";
import { severityName } from "./basics/severities";

const faultsIn = (kinds: readonly { faults: number }[]): number =>
  kinds.reduce((sum, { faults }) => sum + faults, 0);

/** "3 bugs rated Critical or worse are in the way, and none may be" */
export function describeLimit({ severity, limit, open }: OpenLimit): string {
  const what = `${counted(open, "bug")}${severity ? ` rated ${severityName(severity)} or worse` : ""}`;
  return `${what} ${open === 1 ? "is" : "are"} in the way, and ${limit === 0 ? "none" : `at most ${formatNumber(limit)}`} may be`;
}

/** "14 faults: 2 Critical, 12 Major. In the last 7 days, 20 found and 25 fixed." */
export function describeBacklog({ open, bySeverity, lastWeek }: Backlog): string {
  const kinds = eachKind(bySeverity.filter(({ faults }) => faults > 0));
  const lately = lastWeek
    ? ` In the last 7 days, ${formatNumber(lastWeek.found)} found and ${formatNumber(lastWeek.fixed)} fixed.`
    : "";
  return `${counted(open, "bug")}${kinds.length > 0 ? `: ${kinds.join(", ")}` : ""}.${lately}`;
}

const MOST_TICKETS = 8;

/**
 * "Severe and open: APP-1, APP-7 and 3 more.", in pieces, to follow the plan's `explanation`. The ids
 * are the user's text, and a piece has a `url` only where it is a web address. Empty with no ids.
 */
export function describeTickets({ advice }: Plan): { text: string; url?: string }[] {
  const { tickets = [], severe = [] } = advice?.openFaults ?? {};
  if (tickets.length === 0 || advice?.missing.includes("version")) return [];
  const named = tickets.slice(0, MOST_TICKETS);
  const more = faultsIn(severe) - named.length;
  return [
    ...named.flatMap(({ id, url }, at) => [
      { text: at === 0 ? "Severe and open: " : ", " },
      { text: id, ...(url && /^https?:\/\//i.test(url) && { url }) },
    ]),
    { text: more > 0 ? ` and ${formatNumber(more)} more.` : "." },
  ];
}
