import type { FaultsByPhase } from "@shipwhen/core-models";
import type { Cost } from "@shipwhen/cost";
import type { FeasiblePolicy, Outlook } from "../planning/policy";
import type { TimeAxis } from "../setup/time-axis";
import { formatNumber, formatPercent } from "./format";
import { constraintNames } from "./obstacles";

export const phaseNames: Record<keyof FaultsByPhase, string> = {
  inHouse: "Testers, before release",
  fieldTesters: "Testers, after release",
  fieldUsers: "Users, while testing goes on",
  postTesting: "Users, after testing",
};

export const costNames: Record<keyof Cost["components"], string> = {
  effort: "Test effort",
  delay: "Delay",
  inHouseFix: "Fixes before release",
  fieldTesterFix: "Fixes of testers' field finds",
  fieldUserFix: "Fixes of users' early finds",
  postTestingFix: "Fixes after testing",
  extra: "Extra",
};

export interface TableRow {
  label: string;
  /** One for each schedule. */
  cells: string[];
  /** Whether it is a part of the row above. */
  isDetail: boolean;
}

/** Schedules side by side. A scenario's times are exact, so they get more digits than estimates do. */
export function tabulatePolicies(
  axis: TimeAxis,
  outlooks: readonly (Outlook | FeasiblePolicy)[],
): TableRow[] {
  const row = (
    label: string,
    cell: (outlook: Outlook | FeasiblePolicy) => string,
    isDetail = false,
  ): TableRow => ({ label, cells: outlooks.map(cell), isDetail });
  const time = (value: number): string =>
    axis.now === null && value >= 1 && value < 1000 ? value.toFixed(3) : formatNumber(value);
  const count = (value: number): string => formatNumber(Math.round(value));
  const money = (value: number): string =>
    outlooks[0].cost >= 1000 ? count(value) : formatNumber(value);
  const unit = axis.calendar ? "" : ` (${axis.unit ?? "time"})`;
  const phases = Object.keys(phaseNames) as (keyof FaultsByPhase)[];
  const costs = (Object.keys(costNames) as (keyof typeof costNames)[]).filter(
    (name) => name !== "extra" || outlooks.some((one) => one.costs.extra !== 0),
  );
  const limits = (outlook: Outlook | FeasiblePolicy): string[] =>
    "binding" in outlook ? outlook.binding.map((name) => constraintNames[name].slice(4)) : [];

  return [
    row(`Release${unit}`, (one) => one.releaseDate ?? time(one.release)),
    row(`Stop testing${unit}`, (one) => one.stopTestingDate ?? time(one.stopTesting)),
    row("Utility", (one) =>
      Math.abs(one.utility) < 1000 ? one.utility.toFixed(3) : formatNumber(one.utility),
    ),
    row("Reliability", (one) => formatNumber(one.reliability)),
    row("Share of faults removed", (one) => formatNumber(one.reliabilityMeasures.removed), true),
    row(
      "Chance of failure-free windows",
      (one) => formatNumber(one.reliabilityMeasures.windows, 2),
      true,
    ),
    row("Faults found", (one) => count(phases.reduce((sum, phase) => sum + one.faults[phase], 0))),
    ...phases.map((phase) => row(phaseNames[phase], (one) => count(one.faults[phase]), true)),
    row("Cost", (one) => money(one.cost)),
    ...costs.map((name) => row(costNames[name], (one) => money(one.costs[name]), true)),
    row("Risk of overrun or low reliability", (one) => formatPercent(one.risk.either)),
    ...(outlooks.some((one) => limits(one).length > 0)
      ? [row("Held at", (one) => limits(one).join(", ") || "-")]
      : []),
  ];
}
