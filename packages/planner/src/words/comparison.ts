import {
  counted,
  formatNumber,
  formatPercent,
  formatTime,
  formatWhen,
} from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Comparison, UnwordedComparison, UnwordedOption } from "../questions/compare/compare";
import type { GivenCause } from "../questions/compare/difference";
import type { Change } from "../questions/compare/option";
import type { OnDates } from "../questions/compare/outcome";
import { AS_IT_STANDS, describeCostAlone, describeStanding } from "./as-it-stands";
import { labelOf } from "./assumption-table";
import { describeOutlook, formatMoreOrLess, stretchAhead } from "./basics/counts";
import { isHeldUp } from "./basics/followed";
import {
  CHOOSE_A_VERSION,
  capitalized,
  joined,
  listOf,
  present,
  uncapitalized,
} from "./basics/sentences";
import { formatGap, formatShift } from "./basics/shifts";

/** Another end of testing that saves under this share of the cost is no better. */
const NEARLY_AS_GOOD = 0.01;

export function wordComparison(facts: UnwordedComparison): Comparison {
  const options = facts.options.map((option) => ({
    ...option,
    name: option.name ?? nameOf(facts, option.change),
    answer: describeDifference(facts, option),
    explanation: joined(
      describeReplanned(facts, option),
      ...option.causes.map((cause) => describeCause(facts, cause)),
    ),
  }));
  const comparison = { ...facts, options };
  return { ...comparison, answer: joined(answerOf(comparison), describeCostAlone(facts.summary)) };
}

function answerOf(comparison: Omit<Comparison, "answer">): string {
  const { options, cheapest, base, kept, missing } = comparison;
  if (missing.includes("version")) return CHOOSE_A_VERSION;
  if (options.length === 1) return `${options[0].name}: ${uncapitalized(options[0].answer)}`;
  if (cheapest !== null) {
    const option = options[cheapest];
    const more = [option.sameDates ?? option, option].map(
      ({ costFromNow }) => (costFromNow?.total ?? 0) - ((kept ?? base).costFromNow?.total ?? 0),
    );
    const [same, afresh] = more.map((amount) => formatMoreOrLess(comparison, amount));
    // The tables show it planned afresh only where that is worth a word.
    const costs =
      isReplanned(comparison, option) || more[0] >= 0
        ? `${same} on the same dates, and ${afresh} planned afresh`
        : same;
    const isSlight =
      Math.abs(Math.min(...more)) < Math.abs((kept ?? base).costFromNow?.total ?? 0) / 100;
    return `The cheapest: ${uncapitalized(option.name)}. Against the plan as it stands, it costs ${costs}.${isSlight ? " That is under 1% of the cost, and too little to act on." : ""}`;
  }
  if (options.every(({ difference }) => difference.meanCost !== null))
    return kept && base.release !== null
      ? `No option costs less than moving the release to ${formatTime(comparison, base.release)}, and that move is a close call.`
      : "No option costs less than the plan as it stands.";
  return base.costFromNow
    ? "Each option is shown on the same dates, and then planned afresh."
    : "No date is advised, so the options are compared by their bugs alone.";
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
  return capitalized(present(team, date, ...figures).join(", "));
}

function describeDifference(facts: UnwordedComparison, option: UnwordedOption): string {
  const { base, isReleased } = facts;
  const { afterRelease, sameDates, change } = option;
  if (option.status === "infeasible") return "No plan meets the constraints.";
  if (sameDates) {
    const shift =
      change.release !== null && describeShifts(facts, { ...sameDates, stopTesting: null });
    const effect = `${describeEffect(facts, sameDates)}${sameDates.meetsConstraints ? "" : ", but that breaks a constraint"}`;
    return shift
      ? `${capitalized(shift)}. ${capitalized(effect)}.`
      : `On the same dates, ${effect}.`;
  }
  const dates = describeShifts(facts, option);
  const stretch = stretchAhead(facts, afterRelease.within, isReleased);
  const [early, before] = [afterRelease.byUsers.median, base.afterRelease.byUsers.median];
  return joined(
    dates && `${capitalized(dates)}.`,
    `Users meet about ${counted(early, "bug")} in the ${stretch}, ${early === before ? "as they would anyway" : `in place of ${formatNumber(before)}`}.`,
  );
}

/** Whether planning afresh gives an option other dates that are worth a word. */
export function isReplanned(
  axis: TimeAxis,
  option: OnDates & Pick<UnwordedOption, "sameDates">,
): boolean {
  const { sameDates, release, costFromNow } = option;
  if (!sameDates?.costFromNow || !costFromNow) return false;
  const gain = Math.abs(sameDates.costFromNow.total - costFromNow.total);
  const isMoved = formatShift(axis, sameDates.release ?? 0, release ?? 0) !== null;
  return isMoved || gain > NEARLY_AS_GOOD * Math.abs(costFromNow.total);
}

function describeReplanned(facts: UnwordedComparison, option: UnwordedOption): string {
  if (!isReplanned(facts, option)) return "";
  const when = describeShifts(facts, option) || "the dates stay";
  return `Planned afresh, ${when}. Then ${describeEffect(facts, option)}.`;
}

/** "you ship 2 weeks later and stop testing 3 days sooner". Empty where the dates stay. */
function describeShifts(facts: UnwordedComparison, to: OnDates): string {
  function shiftOf(name: "release" | "stopTesting", verb: string): string | null {
    const [was, is] = [(facts.kept ?? facts.base)[name], to[name]];
    if (is === null) return null;
    const when = was === null ? formatWhen(facts, is) : formatShift(facts, was, is);
    return when && `${verb} ${when}`;
  }
  if (isHeldUp(facts.summary))
    return listOf(
      present(shiftOf("release", "the release is"), shiftOf("stopTesting", "testing ends")),
    );
  const shifts = present(
    !facts.isReleased && shiftOf("release", "ship"),
    shiftOf("stopTesting", "stop testing"),
  );
  return shifts.length > 0 ? `you ${listOf(shifts)}` : "";
}

/** In means, as the plan values a slip. */
function describeEffect(facts: UnwordedComparison, { escapes, costFromNow }: OnDates): string {
  const stands = facts.kept ?? facts.base;
  const faults = Number(((escapes?.mean ?? 0) - (stands.escapes?.mean ?? 0)).toPrecision(2));
  const [cost, before] = [costFromNow?.total ?? 0, stands.costFromNow?.total ?? 0];
  const change = `${counted(Math.abs(faults), `${faults > 0 ? "more" : "fewer"} bug`)} on average`;
  const met = Math.abs(faults) < 0.05 ? "about as many bugs" : change;
  const isSame = Math.abs(cost - before) <= Math.abs(cost) / 1000;
  return `users meet ${met}, and all told it costs ${isSame ? "about the same" : formatMoreOrLess(facts, cost - before)}`;
}

/** The plan as it stands in a sentence, then each option's difference and its explanation. Empty until a version is chosen. */
export function describeComparison(comparison: Comparison): { label: string; text: string }[] {
  const { base, kept, options, missing, isReleased, summary } = comparison;
  if (missing.includes("version")) return [];
  const { release, stopTesting, afterRelease } = kept ?? base;
  const cheapest = kept && base.release;
  const outlook = describeOutlook(comparison, afterRelease, isReleased);
  const stands =
    release === null || stopTesting === null
      ? isReleased
        ? `Expect ${outlook}.`
        : `With a release ${formatWhen(comparison, afterRelease.from)}, expect ${outlook}.`
      : describeStanding(comparison, { release, stopTesting, cheapest, isReleased, summary });
  return [
    { label: AS_IT_STANDS, text: stands },
    ...options.map(({ name, answer, explanation }) => ({
      label: name,
      text: joined(answer, explanation),
    })),
  ];
}

function describeCause(facts: UnwordedComparison, cause: GivenCause): string {
  switch (cause.code) {
    case "too-late":
      return cause.time === facts.now
        ? "With that team it is best to stop testing now, so its size makes no difference."
        : `Testing ends ${formatWhen(facts, cause.time)}, before the team changes.`;
    case "date-matters-little": {
      const effect = `${capitalized(formatGap(facts, cause.by))} ${cause.by > 0 ? "later" : "sooner"} changes what users meet by only ${formatPercent(Math.abs(cause.faults) / cause.of)}`;
      return cause.isTestedOn
        ? `${effect}, because testers who stay on after the earlier release catch many of the same bugs.`
        : `${effect}, because most of the bugs that are left take longer than that to find.`;
    }
    case "waiting-pays-more":
      return "The release is later, because the same lateness now buys more testing.";
    case "waiting-pays-less":
      return "The release is sooner, because the same lateness now buys less testing.";
    case "no-plan":
      return "Ease a constraint, such as the budget or the latest end of testing, to see this option.";
    case "other-prices":
      return "The prices differ, so the difference in cost is not a saving or a loss that you can choose.";
    case "not-by-cost":
      return "The plan as it stands is not the cheapest, because it also weighs reliability and meets your constraints.";
  }
}
