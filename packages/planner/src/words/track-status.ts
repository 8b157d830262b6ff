import { counted, formatNumber } from "../assumptions/format";
import type { StatusReason } from "../questions/meeting/summary";
import type { LastWeek } from "../questions/track/last-week";
import type { TrackStep } from "../questions/track/step";
import type { Track } from "../questions/track/track";
import { formatOdds } from "./basics/odds";
import { joined, listOf, present } from "./basics/sentences";
import { STATUS_LABELS } from "./card/status";

const MOST_NAMED = 8;

/** The status against the step before, with what changed it. Null where neither step has one. */
export function describeStatusMove(was: TrackStep, is: TrackStep): string | null {
  if (!is.summary || is.summary.status === "unknown") return null;
  const [before, after] = [was.summary?.status ?? "unknown", is.summary.status];
  const label = STATUS_LABELS[after].toLowerCase();
  if (after === "released") return before === after ? null : "Now released.";
  const changed = (["in-the-way", "rougher", "delay-pays"] as const).filter(
    (reason) => was.summary?.reasons.includes(reason) !== is.summary?.reasons.includes(reason),
  );
  const reasons = before === "unknown" || changed.length === 0 ? is.summary.reasons : changed;
  const why = listOf(reasons.map((reason) => describeReason(reason, was, is)));
  const lead =
    before === after
      ? `Still ${label}`
      : `Now ${label}${before === "unknown" ? "" : `, where it was ${STATUS_LABELS[before].toLowerCase()}`}`;
  return why ? `${lead}: ${why}.` : `${lead}.`;
}

function describeReason(reason: StatusReason, was: TrackStep, is: TrackStep): string {
  const from = (earlier: string | null | undefined, today: string): string =>
    earlier && earlier !== today ? `went from ${earlier} to ${today}` : `is ${today}`;
  if (reason === "delay-pays")
    return `a delay ${is.summary?.reasons.includes(reason) ? "pays" : "no longer clearly pays"}`;
  if (reason === "rougher") {
    if (!is.usual) return "there is no usual release to compare with";
    const [earlier, today] = [was, is].map(
      ({ usual }) => usual && formatNumber(usual.expected.median),
    );
    return `the forecast for its first 13 weeks ${from(earlier, today ?? "")} bugs, against a usual ${formatNumber(Math.round(is.usual.typical))}`;
  }
  const [earlier, today] = [was, is].map(({ inTheWay }) =>
    inTheWay?.chance == null ? null : formatOdds(inTheWay.chance),
  );
  return today
    ? `the chance of meeting the limit on open bugs ${from(earlier, today)}`
    : `the limit on open bugs is ${is.summary?.reasons.includes(reason) ? "broken" : "met"}`;
}

const nounOf = ({ severities }: LastWeek): string => (severities.length > 0 ? "severe bug" : "bug");

/** "2 severe bugs: APP-1 and APP-7." */
export function describeLastWeek(week: LastWeek | null, what: "opened" | "closed"): string | null {
  if (!week || week.opened + week.closed + week.open === 0) return null;
  const [count, tickets] = [week[what], week[`${what}Tickets`].slice(0, MOST_NAMED)];
  if (count === 0) return `No ${nounOf(week)}.`;
  const names = present(
    ...tickets.map(({ id }) => id),
    tickets.length > 0 && count > tickets.length && `${formatNumber(count - tickets.length)} more`,
  );
  return `${counted(count, nounOf(week))}${names.length > 0 ? `: ${listOf(names)}` : ""}.`;
}

/** The week in a few words, to go on a card. */
export function describeChange({ steps, lastWeek, sinceLast }: Track): string {
  const [before, after] = steps.slice(-2).map(({ summary }) => summary?.status ?? "unknown");
  const came = lastWeek
    ? `${counted(lastWeek.opened, nounOf(lastWeek))} opened, ${formatNumber(lastWeek.closed)} closed.`
    : `${counted(sinceLast?.newFaults.found ?? 0, "new bug")}.`;
  return joined(
    before !== after && before !== "unknown" && `It was ${STATUS_LABELS[before].toLowerCase()}.`,
    came,
  );
}
