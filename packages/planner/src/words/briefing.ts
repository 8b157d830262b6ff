import type { Remedy, Warning } from "@shipwhen/data";
import {
  counted,
  formatMoney,
  formatNumber,
  formatRough,
  formatTime,
  formatWhen,
} from "../assumptions/format";
import type { Advice } from "../questions/plan/advice";
import type { AfterRelease } from "../questions/plan/after-release";
import type { Plan } from "../questions/plan/plan";
import type { Prospect } from "../questions/plan/prospect";
import type { Replan, Review } from "../questions/plan/replan";
import { describeCloseness } from "./as-it-stands";
import { describeBasis, describeCosts } from "./based-on";
import {
  aboutFaults,
  COST_PARTS,
  describeOutlook,
  formatMoreOrLess,
  formatRange,
  meanFaults,
  ofWhich,
  withRange,
} from "./basics/counts";
import { followedIn, isHeldUp } from "./basics/followed";
import { formatChance } from "./basics/odds";
import { capitalized, joined, listOf, present } from "./basics/sentences";
import { describeStopWindow, formatGap, formatRoughly } from "./basics/shifts";
import { breakEvenSentence, describeMissing, outlookSentence } from "./outlook";
import { describeStandings } from "./standings";
import { describeStream } from "./stream";

/** One thing that a manager wants to know, beyond the plan's card. */
export interface Finding {
  topic:
    | "promise"
    | "outlook"
    | "stream"
    | "escapes"
    | "cost"
    | "watch"
    | "backlog"
    | "figures"
    | "needed"
    | "help"
    | "stop"
    | "record"
    | "standings";
  label: string;
  text: string;
  /** The options that would act on it. */
  remedies?: Remedy[];
}

type Text = string | false | null | undefined;

/** The details behind a plan's card, most important first. Empty for a scenario. */
export function describeAdvice(plan: Plan): Finding[] {
  if (plan.stream) return streamFindings(plan);
  const { advice, status, standings } = plan;
  if (!advice || advice.missing.includes("version")) return [];
  const { review, missing, due, isReleased } = advice;
  const followed = followedIn(advice);
  const findings: [Finding["topic"], string, Text, Remedy[]?][] = [
    [
      "escapes",
      "Users will meet",
      followed
        ? describeEscapes(advice, followed)
        : `${outlookSentence(plan, advice)} ${breakEvenSentence(plan, advice)}`,
    ],
    [
      "outlook",
      "Reports to expect",
      describeReports(
        plan,
        followed ? { ...followed.afterRelease, bySeverity: [] } : advice.afterRelease,
        isReleased,
      ),
    ],
    ["promise", "On cost alone", describeOnCost(plan, advice)],
    [
      "stop",
      "Stop testing",
      followed &&
        !isReleased &&
        due?.ifKept &&
        `${capitalized(describeStopWindow(plan, followed.stopWindow, followed.release))}. Look again when you ship.`,
    ],
    [
      "watch",
      "What to watch",
      review && !(advice.ready && advice.action === "wait") && describeReview(plan, advice, review),
    ],
    ["cost", "Cost from now on", followed && describeCost(plan, followed)],
    ["backlog", "All open bugs", describeAllOpen(advice), offerRule(plan, advice)],
    ["standings", "Against earlier", standings && describeStandings(standings)],
    ["figures", "Based on", describeBasis(plan), askForShare(plan)],
    [
      "needed",
      "For a date",
      missing.length > 0 &&
        `${describeMissing(missing, "Give")} A date from invented costs would mean nothing.`,
    ],
    [
      "help",
      "What would help",
      (status === "no-growth" || status === "too-short") &&
        "More of a history, or the product's earlier releases, which serve even where bugs have not yet slowed.",
      helpFor(plan),
    ],
  ];
  return findings.flatMap(([topic, label, text, remedies]) =>
    text ? [{ topic, label, text, ...(remedies && { remedies }) }] : [],
  );
}

/** Costs serve a stream only to weigh a delay, and nothing else that is assumed plays a part. */
function streamFindings(plan: Plan): Finding[] {
  const answers = describeStream(plan)
    .filter(({ topic }) => topic !== "open")
    .map(
      ({ label, answer, detail }): Finding => ({
        topic: "stream",
        label,
        text: joined(answer, detail),
      }),
    );
  const text = plan.stream?.bound && describeCosts(plan);
  return present<Finding>(...answers, text && { topic: "figures", label: "Based on", text });
}

/** A study that illustrates a plan with no figures warns of that illustration. */
const OF_AN_ILLUSTRATION = ["placeholders", "reliability-below-range", "hindsight"];

/** The warnings to show beside `describeAdvice`, which leave out what it says itself. */
export function warningsBesideAdvice({ warnings, status, advice }: Plan): Warning[] {
  const isUndated = advice?.action === "need-figures";
  if (advice?.missing.includes("version"))
    return warnings.filter(({ code }) => code === "many-versions");
  // The card questions a long delay itself, and says what a stream can give.
  const said = [status, ...(advice?.stopWindow ? ["long-delay"] : []), "stream"];
  return warnings.filter(
    ({ code }) => !said.includes(code) && !(isUndated && OF_AN_ILLUSTRATION.includes(code)),
  );
}

function describeEscapes({ isReleased }: Advice, { escapes }: Prospect): string {
  const faults = aboutFaults(escapes.median, isReleased ? "more bug" : "new bug");
  return `${capitalized(faults)} in all ${formatRange(escapes)}${ofWhich(escapes.bySeverity)}.`;
}

function describeReports(plan: Plan, outlook: AfterRelease, isReleased: boolean): string {
  const { median, byUsers } = outlook;
  const share =
    byUsers.median < median
      ? ` About ${formatNumber(byUsers.median)} will come from users, and the rest from your team.`
      : median > 0
        ? " That counts on little or no testing by then, so they come from users."
        : "";
  return `${capitalized(describeOutlook(plan, outlook, isReleased))}.${share}`;
}

/** What the costs say of the date. Its chance is that of the advice, and never that of shipping on time. */
function describeOnCost(plan: Plan, { due, ready, delay, release, action }: Advice): string {
  if (release === null || delay.money === null || !(due?.ifKept || action === "wait")) return "";
  const isLater = action === "wait" && due?.met !== true;
  const step = isLater
    ? `${describeCheapestRelease(plan, release, due)} That`
    : `A delay of ${formatGap(plan, delay.by)}`;
  const worth =
    delay.money > 0
      ? `and all told save ${formatMoney(plan, delay.money)}`
      : `but all told cost ${formatMoreOrLess(plan, -delay.money)}`;
  const dates = present(
    ready?.by50 && `50% by ${formatTime(plan, ready.by50.time)}`,
    ready?.by85 && `85% by ${formatTime(plan, ready.by85.time)}`,
  );
  const closeness = due ? describeCloseness(due) : "";
  // A high chance that a delay is cheaper would argue with the card's close call.
  const chance = due?.ifKept && !closeness ? due.chance : null;
  return joined(
    due &&
      due.time < (plan.now ?? 0) &&
      `The promised date (${formatTime(plan, due.time)}) has passed.`,
    `${step} would keep ${meanFaults(delay.faults)} from users, ${worth}.`,
    closeness,
    chance !== null &&
      ready?.holdsUpTo !== null &&
      `There is ${formatChance(1 - chance)} that, on the day before the release, a delay will be the cheaper course.`,
    (chance ?? 0) < 0.85 &&
      dates.length > 0 &&
      `The chance that more testing has stopped paying reaches ${listOf(dates)}.`,
  );
}

/** As on the card, only a date within the next step is given to the day. */
function describeCheapestRelease(plan: Plan, release: number, due: Advice["due"]): string {
  return due && (due.holdUntilTime ?? release) < release
    ? `The cheapest release is ${formatRoughly(plan, release - due.time)} after the promised date.`
    : `The cheapest release is ${formatWhen(plan, release)}.`;
}

/** The card counts the severe ones. */
function describeAllOpen({ inTheWay, isReleased }: Advice): string {
  if (!inTheWay?.severe) return "";
  const { open, deferred, elsewhere, stillOpen } = inTheWay.all;
  return joined(
    `Of any severity, ${formatNumber(open)} ${isReleased ? "open for this release" : "in the way"}, ${formatNumber(deferred)} deferred and ${formatNumber(elsewhere)} elsewhere.`,
    open > 0 &&
      stillOpen &&
      `About ${withRange(stillOpen)} of the ${formatNumber(open)} will be unresolved on the day.`,
    open > 0 &&
      "Users will meet those too unless they are fixed, and no forecast of new bugs counts them.",
  );
}

/** An open blocker is no veto unless the team says so. */
function offerRule({ assumptions }: Plan, { openFaults, isReleased }: Advice): Remedy[] {
  return openFaults?.severe.length && !isReleased && !("figures.maxOpen" in assumptions)
    ? [{ aim: "hold the release while severe bugs are open", option: "maxOpen" }]
    : [];
}

function askForShare({ assumptions }: Plan): Remedy[] {
  return assumptions["figures.usersShare"]?.source === "placeholder"
    ? [{ aim: "say how many of the reports come from users", option: "usersShare" }]
    : [];
}

function describeCost(plan: Plan, { costFromNow, escapes }: Prospect): string {
  const { total, ...parts } = costFromNow;
  const sizeable = COST_PARTS.filter(([name]) => Math.abs(parts[name]) > Math.abs(total) / 1000);
  const listed = sizeable.map(([name, label]) => `${label} ${formatMoney(plan, parts[name])}`);
  // The count beside it is a median, so the two would seem not to multiply out.
  const mean =
    parts.escapes > 0 && escapes.mean > 0
      ? ` That is for ${formatRough(escapes.mean)} escaped bugs at ${formatMoney(plan, parts.escapes / escapes.mean)} each: the average${escapes.mean > escapes.median ? ", which the high end of their range pulls up" : ""}.`
      : "";
  return `About ${formatMoney(plan, total)}${listed.length > 0 ? `: ${listed.join(", ")}` : ""}.${mean}`;
}

function describeReview(plan: Plan, advice: Advice, { time, few, many }: Review): string {
  // After the release, the card's next look is no later than the earliest sensible end of testing.
  const soonest = (advice.isReleased && advice.stopWindow?.from) || time;
  if (soonest <= (plan.now ?? 0)) return "";
  const look = `${soonest < time ? "If testing goes on, look" : "Look"} again ${formatWhen(plan, time)}.`;
  const isHeld = isHeldUp(advice.summary);
  function outcome({ action, until }: Replan): string {
    if (action === "release") return isHeld ? "more testing will not pay" : "ship";
    if (action === "stop-testing") return "stop testing";
    if (until === null) return "keep testing, with no date in sight";
    return action === "wait" && !isHeld
      ? `expect to ship ${formatWhen(plan, until)}`
      : `expect to test until ${formatTime(plan, until)}`;
  }
  const fewer = few.faults === 0 ? "no new bugs" : `${formatNumber(few.faults)} or fewer new bugs`;
  const isDone = few.action === "release" || few.action === "stop-testing";
  if (!many) return `${look} With ${fewer} by then, ${outcome(few)}.`;
  if (outcome(few) === outcome(many))
    return `${look} With anything from ${formatNumber(few.faults)} to ${counted(many.faults, "new bug")} by then, ${outcome(many)}.`;
  const low = isDone || few.faults === 0 ? fewer : `only ${counted(few.faults, "new bug")}`;
  return `${look} With ${low} by then, ${outcome(few)}; with ${formatNumber(many.faults)} or more, ${outcome(many)}${many.until === null ? "" : " or later"}.`;
}

function helpFor({ status, calendar, unit, warnings }: Plan): Remedy[] {
  // Dates are missed only for a version that has been chosen.
  const isVersionChosen = warnings.some(({ code }) => code === "release-dates-missing");
  return present<Remedy>(
    status === "too-short" &&
      calendar !== null &&
      unit !== "day" && { aim: "count by day", option: "period", value: "day" },
    !isVersionChosen && { aim: "take one release of several", option: "version" },
    { aim: "add the earlier releases' dates", option: "releases" },
  );
}
