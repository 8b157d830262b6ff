import {
  counted,
  formatDay,
  formatDuration,
  formatNumber,
  formatPercent,
  formatRough,
  formatTime,
} from "../assumptions/format";
import { isScenarioField, scenarioFields } from "../assumptions/scenario-fields";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Backlog } from "../belief/backlog";
import { showsGrowth } from "../belief/evidence";
import type { Range } from "../belief/inputs/range";
import type { Backtest } from "../questions/backtest";
import type { Forecast } from "../questions/forecast";
import type { Frontier } from "../questions/frontier";
import type { Sensitivity } from "../questions/sensitivity";
import { formatBounds } from "./basics/counts";
import { present } from "./basics/sentences";
import { severityName } from "./basics/severities";
import { policyNames } from "./policy-table";
import { bareTime, type Cell, type Table, toDigits, toTable } from "./table";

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
    range: Range<number | null>,
    format = (value: number): Cell => toDigits(value, 2),
  ): Cell[] => {
    const [median, low, high] = [range.median, range.low, range.high].map((value) =>
      value === null ? never : format(value),
    );
    return [label, median, range.low === range.high ? "" : `${low} to ${high}`];
  };
  const { evidence } = forecast;
  const isLeftUnknown = evidence && !evidence.releases && !showsGrowth(evidence.trend);
  const goals = {
    intensity: `bugs per ${unit}`,
    mttf: `${unit}s between failures`,
    remaining: "bugs left",
  };
  const window = formatDuration(forecast, failureFree.window);
  const goal = target && `Reaches ${formatNumber(target.value)} ${goals[target.measure]}`;
  const rows = present(
    row(`New bugs by ${formatTime(forecast, forecast.to)}`, newFaults),
    ...forecast.bySeverity.map((part) => row(severityName(part.name), part)),
    isEndless
      ? ["Bugs left now", "no finite total", ""]
      : !isLeftUnknown && row("Bugs left now", remainingFaults),
    row(`Bugs per ${unit} now`, intensity),
    row(`Mean ${unit}s to a failure`, meanTimeToFailure),
    [`Chance of no bug in ${window}`, formatPercent(failureFree.probability), ""],
    goal && row(goal, target.time, (time) => bareTime(forecast, time)),
  );
  const details = forecast.bySeverity.map((_, at) => at + 1);
  return { ...toTable(["", "Estimate", "90% range"], rows), details };
}

/** Each earlier forecast beside what happened: by release where there are releases, and otherwise by time. */
export function backtestTable(backtest: Backtest): Table {
  const { releases, cuts, basis } = backtest;
  const judging = ["Forecast", "90% range", "Actual", "Held"];
  const judged = ({
    forecast,
    actual,
    covered,
  }: (typeof releases | typeof cuts)[number]): Cell[] => [
    forecast.median,
    formatBounds(forecast),
    actual,
    covered,
  ];
  if (releases.length === 0) {
    const headers = ["Forecast from", basis ? "4 weeks before" : "Found by then", ...judging];
    const rows = cuts.map((cut) => [formatTime(backtest, cut.time), cut.found, ...judged(cut)]);
    return toTable(headers, rows);
  }
  const headers = ["Release", "Date", basis ? "4 weeks before" : "Found", "Weeks", ...judging];
  const rows = releases.map((release) => [
    release.version,
    formatDay(backtest, release.date),
    release.found,
    toDigits(release.days / 7, 2),
    ...judged(release),
  ]);
  return toTable(headers, rows, { textColumns: 2 });
}

/** Faults found against faults fixed, in the latest `count` periods. */
export function backlogTable(axis: TimeAxis, { periods }: Backlog, count = periods.length): Table {
  const upTo = ({ time, partDays }: Backlog["periods"][number]): string =>
    `${formatTime(axis, time)}${partDays ? ` (only ${counted(partDays, "day")})` : ""}`;
  const rows = periods.slice(-count).map((period) => [upTo(period), period.found, period.fixed]);
  return toTable(["Up to", "Found", "Fixed"], rows);
}

/** The cheapest plan at each level of reliability. */
export function frontierTable(frontier: Frontier): Table {
  const cost = frontier.now === null ? "Cost" : "Cost from now";
  const rows = frontier.points.map((point) => [
    policyNames[point.policy],
    point.reliability,
    formatRough(point.costFromNow ?? point.cost),
    bareTime(frontier, point.release),
    bareTime(frontier, point.stopTesting),
    point.withinBudget,
  ]);
  return toTable(["Policy", "Reliability", cost, "Release", "Stop", "In budget"], rows);
}

const isTime = (path: string): boolean =>
  path === "figures.due" || (isScenarioField(path) && scenarioFields[path].kind === "time");

/** How far each assumption moves the release and the stop. */
export function sensitivityTable(sensitivity: Sensitivity): Table {
  const { base, influences } = sensitivity;
  const shift = (to: number | null, from: number | null): string => {
    if (to === null || from === null) return "none";
    const isSlight = Math.abs(to - from) < (base.stopTesting ?? 0) / 1000;
    return isSlight ? "0" : `${to > from ? "+" : ""}${formatNumber(to - from, 2)}`;
  };
  const shown = (path: string, value: number): Cell =>
    isTime(path) ? bareTime(sensitivity, value) : formatNumber(value);
  const rows = influences.map(({ path, label, value, source, low, high }) => [
    `${label}${source === "placeholder" ? " (assumed)" : ""}`,
    shown(path, value),
    `${shown(path, low.value)} / ${shown(path, high.value)}`,
    ...(["release", "stopTesting"] as const).map(
      (time) => `${shift(low[time], base[time])} / ${shift(high[time], base[time])}`,
    ),
  ]);
  return toTable(["Assumption", "Value", "Tried", "Release", "Stop"], rows);
}

const WINS = {
  fieldTesting: "it pays to test on after the release",
  conventional: "it is best to stop testing at the release",
};
const NO_PLAN = "no plan is feasible";

/** The values at which the recommendation changes, as sentences. */
export function describeFlips(sensitivity: Sensitivity): string[] {
  function flip(
    rank: number,
    influence: Sensitivity["influences"][number],
    value: number,
    outcome: string,
  ) {
    const { path, label, value: from } = influence;
    const where = isTime(path)
      ? `${value > from ? "after" : "before"} ${formatTime(sensitivity, value)} (now ${formatTime(sensitivity, from)})`
      : `${value > from ? "above" : "below"} ${formatRough(value)} (now ${formatNumber(from)})`;
    const distance = Math.abs(Math.log(value / from));
    return { rank, distance, text: `${label}: ${where}, ${outcome}.` };
  }
  const flips = sensitivity.influences.flatMap((influence) => [
    ...influence.turns.map(({ value, keepsPromise }) => {
      const turn = `a delay past the promised date ${keepsPromise ? "does not pay" : "pays"}`;
      return flip(0, influence, value, keepsPromise === null ? NO_PLAN : turn);
    }),
    ...influence.flips.map(({ value, recommended }) =>
      flip(1, influence, value, recommended ? WINS[recommended] : NO_PLAN),
    ),
  ]);
  if (flips.length === 0)
    return ["No single assumption changes the advice, from a tenth of its value to ten times it."];
  return flips.sort((a, b) => a.rank - b.rank || a.distance - b.distance).map(({ text }) => text);
}
