import { formatDuration, formatNumber, formatTime, formatWhen } from "../assumptions/format";
import { recommendedIn } from "../questions/plan/best-policies";
import type { Plan } from "../questions/plan/plan";
import type { FeasiblePolicy, Outlook } from "../questions/plan/policy";
import { formatMoreOrLess } from "./basics/counts";
import { CHOOSE_A_VERSION, joined, uncapitalized } from "./basics/sentences";
import { cardOf, hasStatus } from "./card/card";
import { describeNoPlan, isReleasePast } from "./card/no-plan";
import type { Facts } from "./card/types";

/** The answer, and what qualifies it. For advice they are the card's headline, and its parts in short. */
export function headlineOf(plan: Facts): Pick<Plan, "answer" | "explanation"> {
  if (hasStatus(plan)) {
    const { headline, parts } = cardOf(plan);
    const said = parts.filter(({ topic }) => topic !== "track-record");
    return {
      answer: headline,
      explanation: joined(...said.map(({ label, text }) => `${label}: ${uncapitalized(text)}`)),
    };
  }
  const { status, advice, evidence } = plan;
  if (status === "no-fit")
    return {
      answer: `${evidence?.family ? `The ${evidence.family} family has no` : "No family has a"} usable fit to this history.`,
      explanation:
        "Its total runs off or can't be estimated, so it gives no date. Plan from the weighted curves instead, by leaving out the choice of a family or method.",
    };
  if (advice?.missing.includes("version"))
    return {
      answer: CHOOSE_A_VERSION,
      explanation:
        "These tickets belong to several releases, and one curve through them all says nothing of any one.",
    };
  const best = recommendedIn(plan);
  return best
    ? { answer: scheduleSentence(plan, best), explanation: comparison(plan, best) }
    : { answer: "No plan meets the constraints.", explanation: describeNoPlan(plan) };
}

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
