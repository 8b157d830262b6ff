import type { PolicyName } from "@shipwhen/core-models";
import {
  counted,
  formatDuration,
  formatMoney,
  formatNumber,
  formatPercent,
  formatTime,
} from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import { showsGrowth } from "../belief/evidence";
import type { Backtest } from "../questions/backtest";
import type { Evaluation } from "../questions/evaluate";
import type { FitReport } from "../questions/fit";
import type { Forecast } from "../questions/forecast";
import type { Gate, UnwordedCheck } from "../questions/gate";
import type { Policy, UnwordedPolicy } from "../questions/plan/policy";
import {
  describeOutlook,
  formatBounds,
  formatMoreOrLess,
  formatRange,
  ofWhich,
} from "./basics/counts";
import { joined } from "./basics/sentences";
import { allFits } from "./fit-table";
import { constraintNames, describeObstacles } from "./obstacles";
import { describeLimit } from "./open-faults";
import { describeMissing } from "./outlook";
import { describeAsUsual } from "./stream";

type Facts<Answer> = Omit<Answer, "answer">;

export function wordPolicies(
  axis: TimeAxis,
  policies: Record<PolicyName, UnwordedPolicy>,
  isPlannable: boolean,
): Record<PolicyName, Policy> {
  function worded(policy: UnwordedPolicy): Policy {
    if (policy.feasible) return policy;
    const { ease, ...facts } = policy;
    if (!isPlannable) return { ...facts, reason: "The history or the figures allow no date." };
    const isPast = facts.constraint === "released";
    return {
      ...facts,
      reason: isPast
        ? "Testing has already gone on past the release."
        : describeObstacles(axis, facts.obstacles, ease),
    };
  }
  return {
    fieldTesting: worded(policies.fieldTesting),
    conventional: worded(policies.conventional),
  };
}

export function evaluationAnswer(evaluation: Facts<Evaluation>): string {
  const {
    cost,
    costFromNow,
    reliability,
    againstBest: gap,
    broken,
    afterRelease,
    missing,
    release,
  } = evaluation;
  const isOwn = missing.length === 0;
  const isReleased = afterRelease !== null && afterRelease.from > release;
  const hasUtility = "preferences.reliabilityWeight" in evaluation.assumptions;
  function compared({ cost: more, utility, reliability: better }: NonNullable<typeof gap>): string {
    if (Math.abs(utility) < 5e-4) return "It is as good as the best plan.";
    const money = `That is ${formatMoreOrLess(evaluation, more)} than the best plan`;
    if (!hasUtility) return `${money}.`;
    return `${money}, whose reliability is ${formatNumber(reliability - better, 2)}, and its utility is ${formatNumber(Math.abs(utility), 2)} ${utility < 0 ? "lower" : "higher"}.`;
  }
  return joined(
    afterRelease && `Expect ${describeOutlook(evaluation, afterRelease, isReleased)}.`,
    isOwn
      ? `This plan costs ${formatMoney(evaluation, costFromNow ?? cost)}${costFromNow === null ? "" : " from now on"}, with reliability ${formatNumber(reliability, 2)}.`
      : describeMissing(missing, "For its cost, give"),
    isOwn && gap && compared(gap),
    isOwn &&
      broken.length > 0 &&
      `It is not feasible: it breaks ${broken.map((name) => constraintNames[name]).join(" and ")}.`,
  );
}

export function forecastAnswer(forecast: Facts<Forecast>): string {
  const { newFaults, includesUsers, bySeverity, to } = forecast;
  const { byUsers } = newFaults;
  return `Expect ${includesUsers ? "testers and users" : "testing"} to find about ${counted(newFaults.median, "more bug")} by ${formatTime(forecast, to)} (90% range ${formatBounds(newFaults)})${ofWhich(bySeverity)}.${includesUsers && byUsers ? ` Users will find about ${formatNumber(byUsers.median)} of them ${formatRange(byUsers)}.` : ""}`;
}

export const gateAnswers: Record<Gate["status"], string> = {
  met: "The gate is met.",
  "not-met": "The gate is not met.",
  "too-short": "The gate is not met: the history is too short to judge.",
};

export function explainCheck(
  axis: TimeAxis,
  check: UnwordedCheck,
  confidence: number,
  within: number | null,
): string {
  const { measure, limit, probability, bound, unknown } = check;
  if (check.release) return Object.values(describeAsUsual(axis, check.release, "bug")).join(" ");
  if (measure === "openFaults")
    return `${describeLimit({ severity: check.severity ?? null, limit, open: bound })}.`;
  if (unknown === "no-growth")
    return "Bugs are not clearly coming more slowly, so nothing says how many are left.";
  if (unknown === "no-testing")
    return "No more testing is expected, so finding no bugs would show nothing. Give the test pace if it goes on.";
  // Rounding must not make a near miss read as a pass.
  const isClose = formatPercent(probability) === formatPercent(confidence);
  const chance = isClose ? `${formatNumber(100 * probability, 4)}%` : formatPercent(probability);
  const what =
    measure === "newFaults"
      ? `${counted(limit, "new bug")} in the next ${formatDuration(axis, within ?? 0)}`
      : `${counted(limit, "bug")} left`;
  return `The chance of at most ${what} is ${chance}, and ${formatNumber(100 * confidence, 4)}% is required. At that confidence, there are at most ${formatNumber(bound)}.`;
}

function describeBias({ bias, releases }: Facts<Backtest>): string {
  if (!bias?.side) return "";
  const [count, expect] = bias.side === "low" ? [bias.tooLow, "more"] : [bias.tooHigh, "fewer"];
  return `The forecasts ran too ${bias.side} for ${count} of ${releases.length} releases, so expect ${expect} bugs than forecast. `;
}

export function backtestAnswer(backtest: Facts<Backtest>): string {
  const { cuts, releases, meanError, offBy } = backtest;
  const held = [...cuts, ...releases].filter(({ covered }) => covered).length;
  if (releases.length > 0)
    return `${describeBias(backtest)}Of ${counted(releases.length, "release")} forecast on the day, ${held} held the truth in the 90% range. The forecasts were typically off by ${formatNumber(offBy ?? 1, 2)} times.`;
  if (cuts.length === 0) return "The history is too short to test forecasts on.";
  if (backtest.basis)
    return `Of ${counted(cuts.length, "forecast")} of four weeks, ${held} held the truth in the 90% range. They were typically off by ${formatNumber(offBy ?? 1, 2)} times.`;
  return `Of ${cuts.length} forecasts from earlier points, ${held} held the truth in their 90% range. The mean error was ${formatPercent(meanError ?? 0)} of the final count.`;
}

/** The total is the one that every other answer uses. Each family's own is in the table. */
export function fitAnswer(fit: Facts<FitReport>): string {
  const { faults, remaining, trend, family, releases, models, classicModels } = fit;
  if (fit.basis === "stream")
    return "These tickets are a stream of reports, which never runs out, so no total in these fits means anything.";
  // A model that was settled on, as least squares does, is the one to speak of.
  const [best] = family && models.length > 0 ? models : allFits({ models, classicModels });
  if (!best || best.rank === null) return "There is no usable fit to this history.";
  if (family && best.total === null)
    return `The ${family} model has no finite total, so it can forecast new bugs but not say how many are left.`;
  if (family && best.total !== null)
    return `The ${best.family} fit puts the total at ${formatNumber(best.total)} bugs, with ${formatNumber(faults)} found.`;
  const lead = `The best fit by AIC is ${best.family}${best.total === null ? ", which has no finite total" : ""}.`;
  if (!remaining || !(releases || showsGrowth(trend)))
    return `${lead} With no clear growth, no total can be relied on.`;
  return `${lead} ${releases ? "The earlier releases put" : `All the curves that fit${best.total === null ? " and have one" : ""}, taken together, put`} the total at about ${formatNumber(faults + remaining.median)} bugs, with ${formatNumber(faults)} found.`;
}
