import { counted, formatMoney, formatNumber, formatTime, formatWhen } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Comparison, UnwordedComparison, UnwordedOption } from "../questions/compare/compare";
import type { Change } from "../questions/compare/option";
import { labelOf } from "./assumption-table";
import { describeCauses } from "./comparison-causes";
import {
  capitalized,
  describeOutlook,
  formatMoreOrLess,
  formatStretch,
  uncapitalized,
} from "./counts";
import { formatShift, listOf } from "./shifts";

export const AS_IT_STANDS = "As it stands";

export function wordComparison(facts: UnwordedComparison): Comparison {
  const options = facts.options.map((option) => ({
    ...option,
    name: option.name ?? nameOf(facts, option.change),
    answer: describeDifference(facts, option),
    explanation: describeCauses(facts, option),
  }));
  const comparison = { ...facts, options };
  return { ...comparison, answer: answerOf(comparison) };
}

function answerOf(comparison: Omit<Comparison, "answer">): string {
  const { options, cheapest, base, missing } = comparison;
  if (missing.includes("version")) return "Choose a version first.";
  if (options.length === 1) return `${options[0].name}: ${uncapitalized(options[0].answer)}`;
  if (cheapest !== null)
    return `The cheapest: ${uncapitalized(options[cheapest].name)}, at ${formatMoney(comparison, -(options[cheapest].difference.meanCost ?? 0))} less than the plan as it stands.`;
  if (options.every(({ difference }) => difference.meanCost !== null))
    return "No option costs less than the plan as it stands.";
  return base.costFromNow
    ? "Each option is planned afresh, beside the plan as it stands."
    : "No date is advised, so the options are compared by their faults alone.";
}

function nameOf(axis: TimeAxis, { testers, release, assumptions }: Change): string {
  const team =
    testers &&
    counted(Math.abs(testers.change), `${testers.change > 0 ? "more" : "fewer"} tester`) +
      (testers.from === axis.now ? "" : ` from ${formatTime(axis, testers.from)}`);
  const date =
    release !== null && `release ${release === axis.now ? "now" : formatWhen(axis, release)}`;
  const figures = Object.entries(assumptions).map(
    ([path, value]) =>
      `${uncapitalized(labelOf(path))} ${typeof value === "string" ? value : JSON.stringify(value).slice(0, 60)}`,
  );
  return capitalized([team, date, ...figures].filter(Boolean).join(", "));
}

function moreOrFewer(count: number): string {
  return `about ${counted(Math.abs(count), `${count > 0 ? "more" : "fewer"} fault`)}`;
}

function describeDifference(facts: UnwordedComparison, option: UnwordedOption): string {
  const { base, isReleased } = facts;
  const { difference, afterRelease, costFromNow } = option;
  if (option.status === "infeasible" && option.action !== "need-figures")
    return "No plan meets the constraints.";
  const shiftOf = (name: "release" | "stopTesting", verb: string): string | null => {
    const [was, is] = [base[name], option[name]];
    if (is === null) return null;
    if (was === null) return `${verb} ${formatWhen(facts, is)}`;
    const shift = formatShift(facts, was, is);
    return shift && `${verb} ${shift}`;
  };
  const dates = [
    !isReleased && shiftOf("release", "ship"),
    shiftOf("stopTesting", "stop testing"),
  ].filter((part) => typeof part === "string");
  const when =
    dates.length > 0 ? `You ${listOf(dates)}.` : option.release !== null && "The dates stay.";
  const stretch = `in the ${isReleased ? "next" : "first"} ${formatStretch(facts, afterRelease.within).replace(/^1 /, "")}`;
  const [early, before] = [afterRelease.byUsers.median, base.afterRelease.byUsers.median];
  const faults =
    costFromNow && difference.escapes !== null
      ? `Users meet ${difference.escapes === 0 ? "about as many faults" : moreOrFewer(difference.escapes)} in all`
      : `Users meet about ${counted(early, "fault")} ${stretch}, ${early === before ? "as they would anyway" : `in place of ${formatNumber(before)}`}`;
  return [when, `${faults}${describeMoney(facts, option)}.`].filter(Boolean).join(" ");
}

function describeMoney(facts: UnwordedComparison, option: UnwordedOption): string {
  const more = option.difference.costFromNow?.total;
  if (more === undefined) return "";
  const isSame = Math.abs(more) <= Math.abs(option.costFromNow?.total ?? 0) / 1000;
  return `, and it costs ${isSame ? "about the same" : formatMoreOrLess(facts, more)}`;
}

/** The plan as it stands in a sentence, then each option's difference and its explanation. Empty until a version is chosen. */
export function describeComparison(comparison: Comparison): { label: string; text: string }[] {
  const { base, options, missing, isReleased } = comparison;
  if (missing.includes("version")) return [];
  const { release, stopTesting, afterRelease } = base;
  const outlook = describeOutlook(comparison, afterRelease, isReleased);
  const stands =
    release === null || stopTesting === null
      ? isReleased
        ? `Expect ${outlook}.`
        : `If you ship ${formatWhen(comparison, afterRelease.from)}, expect ${outlook}.`
      : `${isReleased ? "Stop" : `Release ${formatWhen(comparison, release)}, and stop`} testing ${formatWhen(comparison, stopTesting)}.`;
  return [
    { label: AS_IT_STANDS, text: stands },
    ...options.map(({ name, answer, explanation }) => ({
      label: name,
      text: `${answer} ${explanation}`.trim(),
    })),
  ];
}
