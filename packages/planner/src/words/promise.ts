import { counted, formatMoney, formatNumber, formatTime, formatWhen } from "../assumptions/format";
import type { Advice } from "../questions/plan/advice";
import type { Plan } from "../questions/plan/plan";
import type { Promised } from "../questions/plan/promised";
import type { Result } from "../questions/shared/result";
import { labelOf } from "./assumption-table";
import { formatMoreOrLess, formatRange, meanFaults } from "./counts";
import { joined, uncapitalized } from "./sentences";
import { formatGap } from "./shifts";

export type Headline = Pick<Plan, "answer" | "explanation">;

/** "60%", in fives, since the chance is known no better. */
export function formatOdds(chance: number): string {
  if (chance > 0.95 || chance < 0.05) return chance > 0.5 ? "over 95%" : "under 5%";
  return `${5 * Math.round(20 * chance)}%`;
}

/** "about a 60% chance", in fives, since the chance is known no better. */
export function formatChance(chance: number): string {
  if (chance > 0.95 || chance < 0.05) return `${chance > 0.5 ? "over a 95%" : "under a 5%"} chance`;
  const odds = formatOdds(chance);
  return `about ${odds.startsWith("8") ? "an" : "a"} ${odds} chance`;
}

/** "and 85% by week 30", to follow the date by which it is 50% likely to be ready. */
export function describeSurer(plan: Result, { by85 }: NonNullable<Advice["ready"]>): string {
  return by85 ? `and 85% by ${formatTime(plan, by85.time)}` : "with no surer date in sight";
}

/** What putting the release off would do, against the date that stands. */
export function describeDelay(plan: Result, { delay, release, action, due }: Advice): string {
  if (delay.money === null || release === null) return "";
  const isAdvised = action === "wait" && due?.met !== true;
  const verb = due?.ifKept ? "Moving it" : "Waiting";
  const what = isAdvised
    ? `${verb} ${due?.ifKept ? "to" : "until"} ${formatTime(plan, release)}`
    : `${due?.ifKept ? "Slipping by" : verb} ${formatGap(plan, delay.by)}`;
  const worth =
    delay.money > 0
      ? `and save ${formatMoney(plan, delay.money)}`
      : `but cost ${formatMoreOrLess(plan, -delay.money)}`;
  return `${what} would keep ${meanFaults(delay.faults)} from users, ${worth}.`;
}

/** The count that will settle whether a date holds. Empty where no more faults can come by then. */
export function describeCount(plan: Result, { ready, review }: Advice, holds: string): string {
  if (!ready || !review || review.time > ready.target.time) return "";
  const { holdsUpTo } = ready;
  const { time, expected, many } = review;
  const by = `by ${formatTime(plan, time)}`;
  const coming = `${formatNumber(expected.median)} ${expected.median === 1 ? "is" : "are"} expected ${formatRange(expected)}`;
  if (holdsUpTo === null)
    return `Not even a run of no new faults ${by} would change that, and ${coming}.`;
  if (!many)
    return `${holds} even if ${counted(holdsUpTo, "new fault")} come ${by}, and ${coming}.`;
  const count = holdsUpTo === 0 ? "no" : `${formatNumber(holdsUpTo)} or fewer`;
  return `${holds} if ${count} new faults come ${by}, and ${coming}.`;
}

/** Keep, close call or move, for a promised date that is still ahead. */
export function promiseHeadline(
  plan: Result,
  advice: Advice,
  due: Promised,
  release: number,
): Headline {
  const { chance, closeBecause, met, kept, slipping } = due;
  const [date, when] = [formatTime(plan, due.time), formatWhen(plan, release)];
  const delay = describeDelay(plan, advice);
  const isEarly = formatTime(plan, release) !== date && met;
  if (chance === null)
    return {
      answer: `The cheapest release is ${when}, ${met ? (isEarly ? `before the promised ${date}` : "as promised") : `after the promised ${date}`}.`,
      explanation: delay,
    };

  const count = describeCount(plan, advice, "It holds");
  // On the eve no fault is left to come, so there is no chance to speak of.
  const isEve = advice.ready?.holdsUpTo === null && !count;
  const odds = `${formatChance(chance)} that ${date} holds`;
  const stay = isEve ? "You can keep it." : "Don't move it yet.";
  if (closeBecause === "chance")
    return {
      answer: `Close call${chance < 0.3 ? ", leaning to a move" : ""}: ${odds}. ${stay}`,
      explanation: joined(count, `On today's count, ${uncapitalized(delay)}`),
    };
  if (closeBecause) {
    const share = (slipping?.money ?? 0) / (kept?.costFromNow.total || 1);
    const [doubt, reason] =
      closeBecause === "saves-little"
        ? [
            "would save little",
            `That is ${share < 0.01 ? "under 1" : Math.round(100 * share)}% of the cost from now on.`,
          ]
        : [
            "rests on an assumed value",
            `But with another plausible value for "${labelOf(closeBecause)}", keeping it is cheaper. Give yours to settle it.`,
          ];
    return {
      answer: `Close call: ${isEve ? `moving ${date}` : `${odds} on cost alone, but moving it`} ${doubt}. ${stay}`,
      explanation: joined(delay, reason, count),
    };
  }
  const lead = `${met ? "Keep" : "Move"} the promised date${isEve ? ` (${date})` : `: ${odds}`}.`;
  if (!met) return { answer: `${lead} Release ${when}.`, explanation: joined(delay, count) };
  return {
    answer: joined(lead, isEarly && `You could release ${when}.`),
    explanation: joined(
      count,
      isEarly ? "Testing right up to the promised date would cost more than it saves." : delay,
    ),
  };
}
