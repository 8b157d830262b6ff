import { counted, formatMoney, formatNumber, formatTime } from "../assumptions/format";
import { plainFigureNames, plainFigures } from "../assumptions/plain-figures";
import type { Advice } from "../questions/plan/advice";
import type { Result } from "../questions/shared/result";
import { describeOutlook, meanFaults, oneMore } from "./basics/counts";
import { capitalized, listOf } from "./basics/sentences";

/** What the data alone says. */
export function outlookSentence(plan: Result, { afterRelease, isReleased, due }: Advice): string {
  const ofUsers = { ...afterRelease, ...afterRelease.byUsers, bySeverity: [] };
  const outlook = describeOutlook(plan, ofUsers, isReleased);
  if (isReleased) return `The release is past. Users will meet ${outlook}.`;
  const when =
    afterRelease.from === due?.time ? `as promised (${formatTime(plan, due.time)})` : "now";
  return `If you ship ${when}, users will meet ${outlook}.`;
}

export function breakEvenSentence(plan: Result, advice: Advice): string {
  const { period, isReleased, breakEven, due, savedPerPeriod, savedIfTestersLeave } = advice;
  const more = oneMore(plan, period);
  const isAtDue = due?.ifKept && due.time !== plan.now;
  const keeps = `${capitalized(more)} of testing${isAtDue ? " after the promised date" : ""} would keep ${meanFaults(savedPerPeriod)} from users`;
  if (breakEven)
    return `${keeps}. On your figures that saves about ${formatMoney(plan, breakEven.saving)}, and costs ${formatMoney(plan, breakEven.cost)}.`;
  if (savedPerPeriod < 0.005) return `${keeps}.`;
  const [least, most] = [savedPerPeriod, savedIfTestersLeave ?? 0].map((saved) =>
    Number(saved.toPrecision(2)),
  );
  const stretch =
    period === 1 && plan.unit ? `${plan.unit === "hour" ? "an" : "a"} ${plan.unit}` : "it";
  const rule = `${isReleased ? "going on" : "waiting"} pays if ${stretch} costs you less than ${counted(least, "escaped bug")}`;
  return most > least
    ? `${keeps}, or ${formatNumber(most)} if testing ends at the release. So ${rule}, and does not if it costs more than ${formatNumber(most)}.`
    : `${keeps}, so ${rule}.`;
}

export function describeMissing(missing: Advice["missing"], lead: string): string {
  const wanted = plainFigureNames
    .filter((name) => missing.some((each) => each === name))
    .map((name) => `the ${plainFigures[name].label.toLowerCase()}`);
  return `${lead} ${listOf(wanted)}.`;
}
