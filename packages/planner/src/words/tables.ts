import { figures, isFigurePath } from "../assumptions/figures";
import {
  counted,
  formatDuration,
  formatNumber,
  formatPercent,
  formatRough,
  formatTime,
} from "../assumptions/format";
import { dateOf, type TimeAxis } from "../assumptions/time-axis";
import type { Backlog } from "../belief/backlog";
import { showsGrowth } from "../belief/evidence";
import type { Range } from "../belief/inputs/range";
import type { Backtest } from "../questions/backtest";
import type { Forecast } from "../questions/forecast";
import type { Frontier } from "../questions/frontier";
import type { Sensitivity } from "../questions/sensitivity";
import { policyNames } from "./policy-table";
import type { Table } from "./table";

const bare = (axis: TimeAxis, time: number): string => dateOf(axis, time) ?? formatNumber(time);

/** A forecast's figures with their ranges. */
export function forecastTable(forecast: Forecast): Table {
  const { newFaults, remainingFaults, intensity, meanTimeToFailure, failureFree, target } =
    forecast;
  const unit = forecast.unit ?? "time unit";
  // An endless curve may reach a target after the search has given up.
  const isEndless = forecast.remainingStatus === "no-finite-total";
  const never = isEndless ? "not in sight" : "never";
  const row = (
    label: string,
    { median, low, high }: Range<number | null>,
    format = (value: number) => formatNumber(value, 2),
  ): string[] => {
    const show = (value: number | null): string => (value === null ? never : format(value));
    return [label, show(median), low === high ? "" : `${show(low)} to ${show(high)}`];
  };
  const { evidence } = forecast;
  const isLeftUnknown = evidence && !evidence.releases && !showsGrowth(evidence.trend);
  const goals = {
    intensity: `faults per ${unit}`,
    mttf: `${unit}s between failures`,
    remaining: "faults left",
  };
  return {
    headers: ["", "Estimate", "90% range"],
    details: forecast.bySeverity.map((_, at) => at + 1),
    textColumns: 1,
    rows: [
      row(`New faults by ${formatTime(forecast, forecast.to)}`, newFaults),
      ...forecast.bySeverity.map((part) => row(part.name, part)),
      ...(isEndless
        ? [["Faults left now", "no finite total", ""]]
        : isLeftUnknown
          ? []
          : [row("Faults left now", remainingFaults)]),
      row(`Faults per ${unit} now`, intensity),
      row(`Mean ${unit}s to a failure`, meanTimeToFailure),
      [
        `Chance of no fault in ${formatDuration(forecast, failureFree.window)}`,
        formatPercent(failureFree.probability),
        "",
      ],
      ...(target
        ? [
            row(
              `Reaches ${formatNumber(target.value)} ${goals[target.measure]}`,
              target.time,
              (time) => bare(forecast, time),
            ),
          ]
        : []),
    ],
  };
}

/** Each earlier forecast beside what happened: by release where there are releases, and otherwise by time. */
export function backtestTable(backtest: Backtest): Table {
  const { releases, cuts, basis } = backtest;
  const judging = ["Forecast", "90% range", "Actual", "Held"];
  const judged = ({
    forecast,
    actual,
    covered,
  }: (typeof releases | typeof cuts)[number]): string[] => [
    formatNumber(forecast.median),
    `${formatNumber(forecast.low)} to ${formatNumber(forecast.high)}`,
    formatNumber(actual),
    covered ? "yes" : "no",
  ];
  if (releases.length > 0) {
    return {
      headers: ["Release", "Date", basis ? "4 weeks before" : "Found", "Weeks", ...judging],
      textColumns: 2,
      rows: releases.map((release) => [
        release.version,
        release.date,
        formatNumber(release.found),
        formatNumber(release.days / 7, 2),
        ...judged(release),
      ]),
    };
  }
  return {
    headers: ["Forecast from", basis ? "4 weeks before" : "Found by then", ...judging],
    textColumns: 1,
    rows: cuts.map((cut) => [
      formatTime(backtest, cut.time),
      formatNumber(cut.found),
      ...judged(cut),
    ]),
  };
}

/** Faults found against faults fixed, in the latest `count` periods. */
export function backlogTable(axis: TimeAxis, { periods }: Backlog, count = periods.length): Table {
  return {
    headers: ["Up to", "Found", "Fixed"],
    textColumns: 1,
    rows: periods
      .slice(-count)
      .map(({ time, found, fixed, partDays }) => [
        `${formatTime(axis, time)}${partDays ? ` (only ${counted(partDays, "day")})` : ""}`,
        formatNumber(found),
        formatNumber(fixed),
      ]),
  };
}

/** The cheapest plan at each level of reliability. */
export function frontierTable(frontier: Frontier): Table {
  return {
    headers: [
      "Policy",
      "Reliability",
      frontier.now === null ? "Cost" : "Cost from now",
      "Release",
      "Stop",
      "In budget",
    ],
    textColumns: 1,
    rows: frontier.points.map(
      ({ policy, reliability, cost, costFromNow, release, stopTesting, withinBudget }) => [
        policyNames[policy],
        formatNumber(reliability),
        formatRough(costFromNow ?? cost),
        bare(frontier, release),
        bare(frontier, stopTesting),
        withinBudget ? "yes" : "no",
      ],
    ),
  };
}

/** How far each assumption moves the release and the stop. */
export function sensitivityTable(sensitivity: Sensitivity): Table {
  const { base, influences } = sensitivity;
  const shift = (to: number | null, from: number | null): string => {
    if (to === null || from === null) return "none";
    const isSlight = Math.abs(to - from) < (base.stopTesting ?? 0) / 1000;
    return isSlight ? "0" : `${to > from ? "+" : ""}${formatNumber(to - from, 2)}`;
  };
  return {
    headers: ["Assumption", "Value", "Tried", "Release", "Stop"],
    textColumns: 1,
    rows: influences.map(({ label, value, source, low, high }) => [
      `${label}${source === "placeholder" ? " (assumed)" : ""}`,
      formatNumber(value),
      `${formatNumber(low.value)} / ${formatNumber(high.value)}`,
      ...(["release", "stopTesting"] as const).map(
        (time) => `${shift(low[time], base[time])} / ${shift(high[time], base[time])}`,
      ),
    ]),
  };
}

const WINS = {
  fieldTesting: "it pays to test on after the release",
  conventional: "it is best to stop testing at the release",
};
const NO_PLAN = "no plan is feasible";

/** The values at which the recommendation changes, as sentences. */
export function describeFlips(sensitivity: Sensitivity): string[] {
  const { influences } = sensitivity;
  const flips = influences.flatMap(({ path, label, value: from, flips: policies, turns }) =>
    [
      ...turns.map(({ value, keepsPromise }) => ({
        value,
        rank: 0,
        outcome:
          keepsPromise === null
            ? NO_PLAN
            : `it is cheapest to ${keepsPromise ? "keep" : "move"} the promised date`,
      })),
      ...policies.map(({ value, recommended }) => ({
        value,
        rank: 1,
        outcome: recommended ? WINS[recommended] : NO_PLAN,
      })),
    ].map((flip) => ({ ...flip, path, label, from })),
  );
  if (flips.length === 0)
    return ["No single assumption changes the advice, from a tenth of its value to ten times it."];
  const distance = ({ value, from }: (typeof flips)[number]): number =>
    Math.abs(Math.log(value / from));
  return flips
    .sort((a, b) => a.rank - b.rank || distance(a) - distance(b))
    .map(({ path, label, value, from, outcome }) => {
      if (isFigurePath(path) && figures[path].kind === "time") {
        return `${label}: ${value > from ? "after" : "before"} ${formatTime(sensitivity, value)} (now ${formatTime(sensitivity, from)}), ${outcome}.`;
      }
      return `${label}: ${value > from ? "above" : "below"} ${formatRough(value)} (now ${formatNumber(from)}), ${outcome}.`;
    });
}
