import {
  counted,
  formatDuration,
  formatNumber,
  formatTime,
  formatWhen,
} from "../assumptions/format";
import type { Advice } from "../questions/plan/advice";
import { recommendedIn } from "../questions/plan/best-policies";
import type { FeasiblePolicy, Outlook } from "../questions/plan/policy";
import { formatMoreOrLess, meanFaults } from "./counts";
import { describeBlock, describeSevere, UNCOUNTED } from "./open-faults";
import { breakEvenSentence, outlookSentence } from "./outlook";
import {
  describeCount,
  describeDelay,
  describeSurer,
  type Headline,
  promiseHeadline,
} from "./promise";
import { CHOOSE_A_VERSION, joined, uncapitalized } from "./sentences";
import { describeStopWindow, formatGap } from "./shifts";
import { describeStream, type Facts } from "./stream";

type Window = NonNullable<Advice["stopWindow"]>;

/** The answer, and what qualifies it. Severe open faults are never out of sight. */
export function headlineOf(plan: Facts): Headline {
  const { openFaults = null, isReleased, missing } = plan.advice ?? {};
  const severe = describeSevere(openFaults);
  const [lead] = describeStream(plan);
  if (lead)
    return {
      answer: lead.answer,
      explanation: joined(lead.detail, lead.topic !== "open" && severe),
    };
  const { answer, explanation } = onTheForecast(plan);
  if (missing?.includes("version")) return { answer, explanation };
  if (!openFaults?.broken.length || isReleased)
    return { answer, explanation: joined(explanation, severe) };
  return {
    answer: describeBlock(openFaults.broken),
    explanation: joined(severe || UNCOUNTED, "Apart from that:", answer, explanation),
  };
}

function onTheForecast(plan: Facts): Headline {
  const { status, advice, evidence } = plan;
  const best = recommendedIn(plan);
  if (status === "no-fit") {
    return {
      answer: `${evidence?.family ? `The ${evidence.family} family has no` : "No family has a"} usable fit to this history.`,
      explanation:
        "Its total runs off or can't be estimated, so it gives no date. Plan from the weighted curves instead, by leaving out the choice of a family or method.",
    };
  }
  if (advice?.missing.includes("version")) {
    return {
      answer: CHOOSE_A_VERSION,
      explanation:
        "These tickets belong to several releases, and one curve through them all says nothing of any one.",
    };
  }
  if (status === "no-growth" || status === "too-short") return undated(plan);
  if (status === "infeasible") return infeasible(plan);
  if (advice?.action === "need-figures")
    return { answer: outlookSentence(plan, advice), explanation: breakEvenSentence(plan, advice) };
  if (!best) return infeasible(plan);
  // A scenario's times are exact, and so are those of a plan in hindsight.
  if (!advice?.stopWindow)
    return { answer: scheduleSentence(plan, best), explanation: comparison(plan, best) };
  if (advice.isReleased) return stopHeadline(plan, advice, advice.stopWindow);
  if (advice.due?.ifKept) return promiseHeadline(plan, advice, advice.due, best.release);
  return releaseHeadline(plan, advice, advice.stopWindow, best);
}

/** With no promised date ahead, the dates by which it is likely to be ready are the answer. */
function releaseHeadline(
  plan: Facts,
  advice: Advice,
  window: Window,
  best: FeasiblePolicy,
): Headline {
  const { due, ready, action } = advice;
  const passed =
    due &&
    due.time < (plan.now ?? 0) &&
    `The promised date (${formatTime(plan, due.time)}) has passed.`;
  const delay = describeDelay(plan, advice);
  if (action === "release") {
    const stop = describeStopWindow(plan, window, best.release);
    return {
      answer: joined(
        passed,
        `Release ${formatWhen(plan, plan.now ?? 0)}, and stop testing ${stop}.`,
      ),
      explanation: delay,
    };
  }
  if (!ready?.by50)
    return {
      answer: joined(passed, `Not yet: the cheapest release is ${formatWhen(plan, best.release)}.`),
      explanation: delay,
    };
  const even = formatTime(plan, ready.by50.time);
  const odds =
    ready.by85 && formatTime(plan, ready.by85.time) === even
      ? `at least 85% likely to be ready by ${even}`
      : `50% likely to be ready by ${even}, ${describeSurer(plan, ready)}`;
  return {
    answer: joined(passed, `Not yet: it is ${odds}.`),
    explanation: joined(
      delay,
      describeCount(plan, advice, `It is ready ${formatWhen(plan, ready.target.time)}`),
    ),
  };
}

function stopHeadline(plan: Facts, { action, delay }: Advice, window: Window): Headline {
  const now = plan.now ?? 0;
  const money = delay.money ?? 0;
  const kept = `would keep ${meanFaults(delay.faults)} from users`;
  if (action === "stop-testing")
    return {
      answer: `Stop testing ${formatWhen(plan, now)}.`,
      explanation: `Going on for ${formatGap(plan, delay.by)} ${kept}, but cost ${formatMoreOrLess(plan, -money)}.`,
    };
  const stop = describeStopWindow(plan, window, now);
  return {
    answer:
      window.from <= now ? `Close call: stop testing ${stop}.` : `Keep testing, and stop ${stop}.`,
    explanation: `Going on to ${formatTime(plan, now + delay.by)} ${kept}, and cost ${formatMoreOrLess(plan, -money)} than stopping now.`,
  };
}

const isReleasePast = ({ assumptions, advice }: Facts): boolean =>
  advice?.isReleased ?? "released" in assumptions;

function scheduleSentence(plan: Facts, { release, stopTesting }: FeasiblePolicy): string {
  const until = formatTime(plan, stopTesting);
  if (isReleasePast(plan)) {
    const more = stopTesting - (plan.now ?? release);
    return more > 0
      ? `Keep testing until ${until}, ${formatDuration(plan, Number(more.toPrecision(2)))} more.`
      : `Stop testing ${formatWhen(plan, stopTesting)}.`;
  }
  const then =
    until === formatTime(plan, release) ? "stop testing then" : `keep testing until ${until}`;
  return `Release ${formatWhen(plan, release)}, and ${then}.`;
}

function comparison(plan: Facts, best: Outlook): string {
  if (isReleasePast(plan)) return "The release is past, so only the end of testing is planned.";
  const other = plan.policies[best.policy === "fieldTesting" ? "conventional" : "fieldTesting"];
  if (!other.feasible)
    return `${other.policy === "fieldTesting" ? "Testing on after release" : "Stopping at release"} can't meet the constraints.`;
  if (Math.abs(best.utility - other.utility) < 1e-6)
    return "Testing on after release would gain nothing.";

  const rival =
    other.policy === "conventional"
      ? "the best plan that stops testing at release"
      : "the best plan that tests on after release";
  const costs = `That costs ${formatMoreOrLess(plan, best.cost - other.cost)} than ${rival}`;
  if (!("preferences.reliabilityWeight" in plan.assumptions)) return `${costs}.`;
  return `${costs}, with reliability ${formatNumber(best.reliability, 2)} against ${formatNumber(other.reliability, 2)}.`;
}

function infeasible(plan: Facts): Headline {
  const [field, conventional] = Object.values(plan.policies).map((policy) =>
    policy.feasible ? "" : policy.reason,
  );
  const explanation =
    field === conventional || isReleasePast(plan)
      ? field
      : `With field testing: ${uncapitalized(field)} Without it: ${uncapitalized(conventional)}`;
  return { answer: "No plan meets the constraints.", explanation };
}

/** Where any date would be a guess, nothing is said of keeping or moving one. */
function undated(plan: Facts): Headline {
  const { status, advice, evidence } = plan;
  const length = evidence?.periods ? ` in ${counted(evidence.periods, "period")}` : "";
  const [finding, explanation] =
    status === "too-short"
      ? [
          "The history is too short to judge",
          `It has ${counted(evidence?.faults ?? 0, "fault")}${length}, and a date needs at least 10 faults and 5 periods with testing in them.`,
        ]
      : [
          "The history shows no reliability growth yet",
          "Faults are not clearly coming more slowly, so nothing says how many are left, and any date would be a guess.",
        ];
  const action = advice?.action ?? "need-figures";
  if (action === "need-figures") return { answer: `${finding}, so it gives no date.`, explanation };
  if (action === "wait" || action === "keep-testing")
    return { answer: `${finding}. Keep testing.`, explanation };
  const answer = `${finding}, so this is a close call. At the present rate, ${action === "release" ? "waiting" : "more testing"} costs more than it saves.`;
  return { answer, explanation };
}
