import { counted, formatDay, formatTime, formatWhen } from "../../assumptions/format";
import { dateOf } from "../../assumptions/time-axis";
import { dayOf } from "../../belief/inputs/releases";
import type { InTheWay } from "../../questions/meeting/in-the-way";
import type { Status } from "../../questions/meeting/summary";
import { followedIn } from "../basics/followed";
import { present } from "../basics/sentences";
import { bugsOf } from "../basics/severities";
import { AS_FORECAST } from "./latest-release";
import type { Advised, Facts } from "./types";

export const STATUS_LABELS: Record<Status, string> = {
  "on-track": "On track",
  "at-risk": "At risk",
  blocked: "Blocked",
  released: "Released",
  unknown: "No status yet",
};

export function versionOf({ advice, evidence, stream }: Facts): string | null {
  if (stream) return stream.release ? stream.release.version : (advice?.inTheWay?.version ?? null);
  return evidence?.releases?.version ?? advice?.inTheWay?.version ?? null;
}

const nameOf = (plan: Facts): string => versionOf(plan) ?? "the release";
const areFor = (count: number): string => (count === 1 ? "is" : "are");

/** What follows the status, with no capital and no full stop. */
export function statusSentence(plan: Advised): string {
  const { summary, inTheWay } = plan.advice;
  const [reason] = summary.reasons;
  if (summary.status === "released") return released(plan);
  if (summary.status === "unknown") return unknown(plan);
  if (reason === "in-the-way" && inTheWay) return heldUp(plan, inTheWay);
  if (reason === "rougher") return `${subjectOf(plan)} looks rougher than your usual release`;
  return reason === "delay-pays" ? worthHolding(plan) : onTrack(plan);
}

/** "due on 20 Jun, in 22 days". Null with no promised date. */
function dueOf(plan: Advised): string | null {
  const { due } = plan.advice;
  if (!due) return null;
  const [when, today] = [formatTime(plan, due.time), dateOf(plan, plan.now)];
  const days = due.date && today ? dayOf(due.date) - dayOf(today) : null;
  if (due.time < (plan.now ?? 0) && days !== 0) return `overdue since ${when}`;
  if (days === null) return `due at ${when}`;
  return `due on ${when}${days > 0 ? `, in ${counted(days, "day")}` : ""}`;
}

/** "2.1, due on 20 Jun, in 22 days," */
function subjectOf(plan: Advised): string {
  const due = dueOf(plan);
  return due ? `${nameOf(plan)}, ${due},` : nameOf(plan);
}

function heldUp(plan: Advised, { rule, severe }: InTheWay): string {
  const [limits, due] = [rule?.limits ?? [], dueOf(plan)];
  const { severity, open, limit } = limits.find((each) => each.open > each.limit) ?? limits[0];
  const bugs = (count: number): string =>
    bugsOf(count, severity, severity !== severe?.kinds[0]?.name);
  if (open <= limit)
    return `${subjectOf(plan)} will probably have ${limit > 0 ? `over ${bugs(limit)}` : `at least ${bugs(1)}`} open on the day, as new ones keep coming`;
  const allowed =
    plan.advice.summary.status === "blocked" &&
    `and your rule allows ${limit > 0 ? `only ${limit}` : "none"}`;
  return present(
    `${bugs(open)} ${areFor(open)} in the way of ${nameOf(plan)}`,
    due && `which is ${due}`,
    allowed,
  ).join(", ");
}

function worthHolding(plan: Advised): string {
  const { due, action } = plan.advice;
  const hold = due?.holdUntilTime ?? null;
  if (action === "release" || plan.stream) return `${nameOf(plan)} is ${dueOf(plan)}`;
  if (hold !== null && !due?.ifKept)
    return `${nameOf(plan)} is ${dueOf(plan)}, and on your costs it pays to hold it until ${formatTime(plan, hold)}`;
  return hold === null
    ? `${subjectOf(plan)} needs more testing, with no date in sight`
    : `on your costs, it pays to hold ${nameOf(plan)} past ${formatTime(plan, due?.time ?? hold)}, until ${formatTime(plan, hold)}`;
}

/** Open severe bugs are never out of sight, even where they should be closed in time. */
function onTrack(plan: Advised): string {
  const { inTheWay, action } = plan.advice;
  const { severe, all } = inTheWay ?? {};
  const due = dueOf(plan);
  const promised = plan.advice.due?.time ?? Infinity;
  const lead = due
    ? `${nameOf(plan)} ${promised < (plan.now ?? 0) ? `was due ${formatWhen(plan, promised)}` : `is ${due}`}`
    : action === "release"
      ? `on your costs, ${nameOf(plan)} can ship now`
      : `${nameOf(plan)} has no date yet`;
  if (plan.status === "infeasible") return `${lead}, but no plan meets your constraints`;
  if (!all)
    return due
      ? `${lead}, and a delay would not ${plan.advice.due?.met ? "" : "clearly "}pay`
      : lead;
  if (!severe) return `${lead}, with ${bugsOf(all.open, null)} in its way`;
  if (severe.open === 0) return `${lead}, with no severe bug in its way`;
  return `${lead}, though ${counted(severe.open, "severe bug")} ${areFor(severe.open)} still open`;
}

function released(plan: Advised): string {
  const { sinceRelease, advice } = plan;
  if (sinceRelease)
    return `${sinceRelease.version ?? "the release"} came out on ${formatDay(plan, sinceRelease.date)}, and is ${AS_FORECAST[sinceRelease.status]}`;
  const from = followedIn(advice)?.stopWindow.from;
  const version = versionOf(plan);
  if (from === undefined) return `${version ?? "it"} is in users' hands`;
  const testing =
    from <= (plan.now ?? 0)
      ? "testing can stop now"
      : `testing should go on until at least ${formatTime(plan, from)}`;
  return version ? `${version} is out, and ${testing}` : testing;
}

function unknown(plan: Advised): string {
  const { status, advice, stream } = plan;
  if (advice.inTheWay?.nearestVersions)
    return `no ticket names ${nameOf(plan)} as its version or milestone`;
  if (status === "infeasible" && advice.missing.length === 0)
    return "no plan meets your constraints";
  if (advice.release !== null && !stream)
    return "no date is promised, and on your costs it is too soon to ship";
  if (advice.inTheWay)
    return `${bugsOf(advice.inTheWay.all.open, null)} ${areFor(advice.inTheWay.all.open || 1)} open for ${nameOf(plan)}, with no severity or limit to judge by`;
  if (status === "too-short") return "the history is too short to judge by";
  if (status === "no-growth")
    return "bugs are not yet coming more slowly, so nothing says how many are left";
  return stream && advice.missing.length === 0
    ? "these tickets don't say which bugs are open"
    : "that takes your costs, or tickets that say which bugs are open";
}
