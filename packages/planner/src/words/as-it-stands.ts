import { formatTime, formatWhen } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Summary } from "../questions/meeting/summary";
import { recommendedIn } from "../questions/plan/best-policies";
import type { Plan } from "../questions/plan/plan";
import type { Promised } from "../questions/plan/promised";
import { labelOf } from "./assumption-table";
import { followedIn, isHeldUp } from "./basics/followed";
import { joined, uncapitalized } from "./basics/sentences";
import { isReleasePast } from "./card/no-plan";

export const AS_IT_STANDS = "As it stands";

/** The plan that the costs advise: the cheapest, or in a close call the one on the promised date. */
interface Standing {
  release: number;
  stopTesting: number;
  /** In a close call, the cheapest release. */
  cheapest: number | null;
  isReleased: boolean;
  summary: Summary | undefined;
}

/** `compare`, `sensitivity` and `frontier` all say it in these words. */
export function describeStanding(axis: TimeAxis, standing: Standing): string {
  const { cheapest, isReleased, summary } = standing;
  const [release, stop] = [standing.release, standing.stopTesting].map((time) =>
    formatWhen(axis, time),
  );
  if (isReleased) return `Stop testing ${stop}.`;
  const end = stop === release ? "then" : stop;
  return joined(
    isHeldUp(summary)
      ? `The release is ${release}, and testing ends ${end}.`
      : `Release ${release}, and stop testing ${end}.`,
    cheapest !== null &&
      `Moving it to ${formatTime(axis, cheapest)} would be cheapest, but is a close call.`,
  );
}

/** Why a delay that is likely to pay is no firm advice. Empty where the chance itself is the reason, or there is none. */
export function describeCloseness({ closeBecause }: Pick<Promised, "closeBecause">): string {
  if (closeBecause === null || closeBecause === "chance") return "";
  return closeBecause === "saves-little"
    ? "A delay would save too little to move for."
    : `Whether a delay pays turns on an assumed value: ${uncapitalized(labelOf(closeBecause))}.`;
}

/** Empty unless open bugs hold the release, which no cost takes into account. */
export function describeCostAlone(summary: Summary | undefined): string {
  if (!isHeldUp(summary)) return "";
  return `This is on cost alone: the release is ${summary?.status === "blocked" ? "blocked by" : "at risk from"} open bugs, whatever the costs say.`;
}

/** The plan as it stands, for `sensitivity` and `frontier`. They vary the cheapest plan, so a close call names that too. */
export function describeCheapest(plan: Plan): string {
  const [best, { advice }] = [recommendedIn(plan), plan];
  if (!best) return plan.answer;
  const kept = advice?.due?.kept && advice.due.closeBecause ? followedIn(advice) : null;
  const standing = describeStanding(plan, {
    release: kept?.release ?? best.release,
    stopTesting: kept?.stopWindow.best ?? best.stopTesting,
    cheapest: kept && best.release,
    isReleased: isReleasePast(plan),
    summary: advice?.summary,
  });
  return joined(`${AS_IT_STANDS}: ${uncapitalized(standing)}`, describeCostAlone(advice?.summary));
}
