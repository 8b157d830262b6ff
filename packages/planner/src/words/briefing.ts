import type { Remedy, Warning } from "@shipwhen/data";
import { counted, formatMoney, formatNumber, formatTime, formatWhen } from "../assumptions/format";
import type { Advice } from "../questions/plan/advice";
import type { AfterRelease } from "../questions/plan/after-release";
import type { Plan } from "../questions/plan/plan";
import type { Prospect } from "../questions/plan/prospect";
import type { Replan, Review } from "../questions/plan/replan";
import { describeBasis, describeCosts } from "./based-on";
import { aboutFaults, COST_PARTS, describeOutlook, formatRange, ofWhich } from "./counts";
import { followedIn } from "./followed";
import { describeBacklog, UNCOUNTED } from "./open-faults";
import { breakEvenSentence, describeMissing, outlookSentence } from "./outlook";
import { describeSurer } from "./promise";
import { capitalized, joined, present } from "./sentences";
import { describeStopWindow } from "./shifts";
import { describeStandings } from "./standings";
import { describeStream } from "./stream";

/** One thing that a manager wants to know, after the plan's `answer` and `explanation`. */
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

/** A plan for a release manager, most important first. Empty for a scenario. */
export function describeAdvice(plan: Plan): Finding[] {
  if (plan.stream) return streamFindings(plan);
  const { advice, evidence, status, standings } = plan;
  if (!advice || advice.missing.includes("version")) return [];
  const { review, missing, due, openFaults, isReleased } = advice;
  const followed = followedIn(advice);
  const isOutlookTheAnswer = status === "ok" && advice.action === "need-figures";
  const findings: [Finding["topic"], string, Text, Remedy[]?][] = [
    ["record", "To record the move", ...describeRecord(plan, advice)],
    [
      "escapes",
      "Users will meet",
      followed
        ? describeEscapes(advice, followed)
        : !isOutlookTheAnswer &&
          `${outlookSentence(plan, advice)} ${breakEvenSentence(plan, advice)}`,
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
    ["promise", "Likely to be ready", describeReadiness(plan, advice)],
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
      review && !(advice.ready && advice.action === "wait") && describeReview(plan, review),
    ],
    ["cost", "Cost from now on", followed && describeCost(plan, followed.costFromNow)],
    [
      "backlog",
      "Open now",
      evidence?.backlog &&
        joined(
          describeBacklog(evidence.backlog),
          evidence.backlog.open > 0 && !openFaults?.severe.length && UNCOUNTED,
        ),
      offerRule(plan, advice),
    ],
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
        "More of a history, or the product's earlier releases, which need no growth.",
      helpFor(plan),
    ],
  ];
  return findings.flatMap(([topic, label, text, remedies]) =>
    text ? [{ topic, label, text, ...(remedies && { remedies }) }] : [],
  );
}

/** Costs serve a stream only to weigh a delay, and nothing else that is assumed plays a part. */
function streamFindings(plan: Plan): Finding[] {
  const answers = describeStream(plan).map(
    ({ label, answer, detail }): Finding => ({
      topic: "stream",
      label,
      text: joined(answer, detail),
    }),
  );
  const text = plan.stream?.bound && describeCosts(plan);
  return present<Finding>(
    ...answers.slice(1),
    text && { topic: "figures", label: "Based on", text },
  );
}

/** A study that illustrates a plan with no figures warns of that illustration. */
const OF_AN_ILLUSTRATION = ["placeholders", "reliability-below-range", "hindsight"];

/** The warnings to show beside `describeAdvice`, which leave out what it says itself. */
export function warningsBesideAdvice({ warnings, status, advice }: Plan): Warning[] {
  const isUndated = advice?.action === "need-figures";
  if (advice?.missing.includes("version"))
    return warnings.filter(({ code }) => code === "many-versions");
  // What would give a stream a date is of no use once the date is settled.
  const said =
    advice?.isReleased || advice?.due?.verdict === "keep" ? [status, "stream"] : [status];
  return warnings.filter(
    ({ code }) => !said.includes(code) && !(isUndated && OF_AN_ILLUSTRATION.includes(code)),
  );
}

function describeEscapes({ isReleased }: Advice, { escapes }: Prospect): string {
  const faults = aboutFaults(escapes.median, isReleased ? "more fault" : "new fault");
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

/** Left out where the promised date is itself that likely, and where the headline has said it. */
function describeReadiness(plan: Plan, { due, ready, review }: Advice): string | null {
  if (!due?.ifKept || !ready?.by50 || !review || ready.target.chance >= 0.85) return null;
  const even = formatTime(plan, ready.by50.time);
  return `${ready.target.chance > 0.5 ? "Over " : ""}50% by ${even}, ${describeSurer(plan, ready)}.`;
}

/** Without its first date, a later one would mean more development, and so call for yet another move. */
function describeRecord(plan: Plan, { due, release, releaseDate }: Advice): [Text, Remedy[]?] {
  if (!due?.kept || due.chance === null || due.closeBecause || release === null) return [null];
  const date = releaseDate ?? formatNumber(release);
  const releases = plan.evidence?.releases;
  if (!releases || "figures.due" in plan.assumptions)
    return [
      `Make ${formatTime(plan, release)} the promised date.`,
      [{ aim: "promise the new date", option: "due", value: date }],
    ];
  const { version, firstPlanned = releases.date } = releases;
  return [
    `Change the date of ${version} to ${date} where you keep your release dates, and keep ${firstPlanned} as its first planned date. The move then counts as testing, and not as more development.`,
    [{ aim: "keep the first date", option: "firstPlanned", value: firstPlanned }],
  ];
}

/** An open blocker is no veto unless the team says so. */
function offerRule({ assumptions }: Plan, { openFaults, isReleased }: Advice): Remedy[] {
  return openFaults?.severe.length && !isReleased && !("figures.maxOpen" in assumptions)
    ? [{ aim: "hold the release while severe faults are open", option: "maxOpen" }]
    : [];
}

function askForShare({ assumptions }: Plan): Remedy[] {
  return assumptions["figures.usersShare"]?.source === "placeholder"
    ? [{ aim: "say how many of the reports come from users", option: "usersShare" }]
    : [];
}

function describeCost(plan: Plan, { total, ...parts }: NonNullable<Advice["costFromNow"]>): string {
  const sizeable = COST_PARTS.filter(([name]) => Math.abs(parts[name]) > Math.abs(total) / 1000);
  const listed = sizeable.map(([name, label]) => `${label} ${formatMoney(plan, parts[name])}`);
  // The count of faults beside it is a median, so the two would seem not to multiply out.
  const mean =
    parts.escapes > 0
      ? " It is an average, which allows for the high end of the faults' range."
      : "";
  return `About ${formatMoney(plan, total)}${listed.length > 0 ? `: ${listed.join(", ")}` : ""}.${mean}`;
}

function describeReview(plan: Plan, { time, few, many }: Review): string {
  const look = `Look again ${formatWhen(plan, time)}.`;
  function outcome({ action, until }: Replan): string {
    if (action === "release" || action === "stop-testing")
      return action === "release" ? "ship" : "stop testing";
    if (until === null) return "keep testing, with no date in sight";
    return action === "wait"
      ? `expect to ship ${formatWhen(plan, until)}`
      : `expect to test until ${formatTime(plan, until)}`;
  }
  const fewer =
    few.faults === 0 ? "no new faults" : `${formatNumber(few.faults)} or fewer new faults`;
  const isDone = few.action === "release" || few.action === "stop-testing";
  if (!many) return `${look} With ${fewer} by then, ${outcome(few)}.`;
  if (outcome(few) === outcome(many))
    return `${look} With anything from ${formatNumber(few.faults)} to ${counted(many.faults, "new fault")} by then, ${outcome(many)}.`;
  const low = isDone || few.faults === 0 ? fewer : `only ${counted(few.faults, "new fault")}`;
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
