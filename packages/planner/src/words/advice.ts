import type { PolicyName } from "@shipwhen/core-models";
import { type Evidence, type FieldEvidence, showsGrowth } from "../evidence";
import type { Plan } from "../planning/plan";
import type { FeasiblePolicy, Outlook } from "../planning/policy";
import type { TimeAxis } from "../setup/time-axis";
import {
  counted,
  formatDuration,
  formatNumber,
  formatPercent,
  formatRough,
  formatSpan,
  formatTime,
  formatWhen,
} from "./format";

export const policyNames: Record<PolicyName, string> = {
  fieldTesting: "Field testing",
  conventional: "Conventional",
};

/** The answer, in one sentence. */
export function adviceOf(
  axis: TimeAxis,
  best: FeasiblePolicy,
  released: number | undefined,
): string {
  const until = formatTime(axis, best.stopTesting);
  if (released !== undefined) {
    const when = formatWhen(axis, best.stopTesting);
    const more = best.stopTesting - (axis.now ?? released);
    return more > 0 && !when.startsWith("now")
      ? `Keep testing until ${until}, ${formatDuration(axis, more)} more.`
      : `Stop testing ${when}.`;
  }
  const release = `Release ${formatWhen(axis, best.release)}`;
  return until === formatTime(axis, best.release)
    ? `${release}, and stop testing then.`
    : `${release}, and keep testing until ${until}.`;
}

export function comparisonOf(best: Outlook, other: Outlook): string {
  const saving = other.cost - best.cost;
  const rival =
    other.policy === "conventional"
      ? "the best plan that stops testing at release"
      : "the best plan that tests on after release";
  if (Math.abs(best.utility - other.utility) < 1e-6)
    return "Testing on after release would gain nothing.";
  const reliability = [best, other].map((policy) => formatNumber(policy.reliability, 2));
  return `That costs ${formatRough(Math.abs(saving))} ${saving >= 0 ? "less" : "more"} than ${rival}, with reliability ${reliability[0]} against ${reliability[1]}.`;
}

/** How sure a plan is, one finding to a line. */
export function describeCertainty(plan: Plan): { label: string; text: string }[] {
  const { uncertainty, nearlyAsGood, recommended, evidence } = plan;
  const lines: [string, string | null | false][] = [
    [
      "Releases nearly as good",
      nearlyAsGood &&
        nearlyAsGood.to > nearlyAsGood.from &&
        formatSpan(plan, nearlyAsGood.from, nearlyAsGood.to),
    ],
  ];
  if (uncertainty && recommended) {
    const { release, stopTesting, cost, escapedFaults, overBudget, wins } = uncertainty;
    const neither = wins.neither > 0 ? `, neither feasible ${formatPercent(wins.neither)}` : "";
    lines.unshift(
      ["Best release", !evidence?.field && formatSpan(plan, release.low, release.high)],
      ["Best end of testing", formatSpan(plan, stopTesting.low, stopTesting.high)],
      ["Cost", `${formatRough(cost.low)} to ${formatRough(cost.high)}`],
      [
        "Faults that users find",
        `${formatNumber(escapedFaults.low)} to ${formatNumber(escapedFaults.high)}`,
      ],
      ["Chance of going over budget", formatPercent(overBudget)],
      [
        "How often each policy wins",
        !evidence?.field &&
          `field testing ${formatPercent(wins.fieldTesting)}, conventional ${formatPercent(wins.conventional)}${neither}`,
      ],
    );
  }
  return lines.flatMap(([label, text]) => (text ? [{ label, text }] : []));
}

const TRENDS: Record<Evidence["trend"]["status"], string> = {
  growth: "Faults are coming ever more slowly, so reliability is growing",
  "late-growth": "Faults have begun to come more slowly, though not over the whole history",
  "no-growth": "Faults are not clearly coming more slowly",
  "too-short": "There is too little to show a trend",
};

/** What the history shows, as sentences. */
export function describeEvidence(axis: TimeAxis, evidence: Evidence): string[] {
  const { trend, remaining, family, basis, field } = evidence;
  const laplace =
    trend.laplace === null
      ? ""
      : ` (Laplace factor ${formatNumber(trend.laplace, 2)}; growth is under ${formatNumber(trend.threshold, 2)})`;
  const sentences = [`${TRENDS[trend.status]}${laplace}.`];
  if (trend.isRising && !field)
    sentences.push("Over the later half of the history, faults have been coming faster again.");
  const whole = (value: number): string => formatNumber(Math.round(value));
  if (remaining && showsGrowth(trend)) {
    const left = `${counted(evidence.faults, "fault")} found so far, and about ${whole(remaining.median)} left`;
    const source = family ? `the ${family} curve` : "the curve given";
    sentences.push(
      family || basis === "scenario"
        ? `${left}, by ${source}.`
        : `${left} (90% range ${whole(remaining.low)} to ${whole(remaining.high)}), over all the curves that fit the history.`,
    );
  }
  return field ? [...sentences, ...describeField(axis, field)] : sentences;
}

function describeField(
  axis: TimeAxis,
  { released, status, afterRelease, estimates }: FieldEvidence,
): string[] {
  const byUsers =
    afterRelease.userFaults === null
      ? ""
      : `, ${formatNumber(afterRelease.userFaults)} of them by users`;
  const names: [keyof typeof estimates, string][] =
    status === "combined"
      ? [
          ["combinedChange", "Both field rates, as a multiple of those assumed"],
          ["testerShare", "The testers' share"],
        ]
      : [
          ["testerRate", "The testers' rate per unit of effort"],
          ["testerHazardRatio", "That rate over the in-house one"],
          ["userRate", "The users' rate per unit of usage"],
          ["testerShare", "The testers' share"],
        ];
  return [
    `${counted(Math.round(afterRelease.faults), "fault")} found since the release ${axis.calendar ? "on" : "at"} ${formatTime(axis, released)}${byUsers}.`,
    ...names.map(([name, label]) => {
      const { value, low, high } = estimates[name];
      const source =
        low === null
          ? "still assumed"
          : `estimated (90% range ${formatNumber(low, 2)} to ${formatNumber(high, 2)})`;
      return `${label}: ${formatNumber(value, 2)}, ${source}.`;
    }),
    ...(status === "combined"
      ? [
          "The file does not say who found each fault, so the balance between testers and users is still assumed.",
        ]
      : []),
  ];
}
