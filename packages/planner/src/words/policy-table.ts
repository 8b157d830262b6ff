import type { FaultsByPhase, PolicyName } from "@shipwhen/core-models";
import type { Cost } from "@shipwhen/cost";
import { formatDay, formatNumber, formatPercent } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Evaluation } from "../questions/evaluate";
import type { Plan } from "../questions/plan/plan";
import type { FeasiblePolicy, Outlook } from "../questions/plan/policy";
import { formatWhole } from "./basics/counts";
import { constraintNames } from "./obstacles";
import { type Row, sideBySide, type Table, toDigits } from "./table";

/** Each policy's name for people. */
export const policyNames: Record<PolicyName, string> = {
  fieldTesting: "Field testing",
  conventional: "Conventional",
};

/** Who finds a fault in each phase. */
export const phaseNames: Record<keyof FaultsByPhase, string> = {
  inHouse: "Testers, before release",
  fieldTesters: "Testers, after release",
  fieldUsers: "Users, while testing goes on",
  postTesting: "Users, after testing",
};

/** Each part of the cost, for people. */
export const costNames: Record<keyof Cost["components"], string> = {
  effort: "Test effort",
  delay: "Delay",
  inHouseFix: "Fixes before release",
  fieldTesterFix: "Fixes of testers' field finds",
  fieldUserFix: "Fixes of users' early finds",
  postTestingFix: "Fixes after testing",
  extra: "Extra",
};

/** The feasible policies side by side. Null where there is none. */
export function policyTable(plan: Plan): Table | null {
  const policies = Object.values(plan.policies).filter((policy) => policy.feasible);
  if (policies.length === 0) return null;
  const chosen = policies.findIndex(({ policy }) => policy === plan.recommended) + 1;
  const headers = policies.map(
    ({ policy }, at) =>
      `${policyNames[policy]}${at + 1 === chosen && policies.length > 1 ? " (best)" : ""}`,
  );
  return { ...sideBySide(["", ...headers], policies, rowsOf(plan, policies)), chosen };
}

/** A schedule of the user's own, beside the plan's best if there is one. */
export function evaluationTable(evaluation: Evaluation, plan: Plan): Table {
  const best = Object.values(plan.policies)
    .filter((policy) => policy.feasible)
    .filter(({ policy }) => policy === plan.recommended);
  const outlooks = [evaluation, ...best.map(({ binding: _, ...outlook }) => outlook)];
  const headers = ["", "This plan", "Best plan"].slice(0, outlooks.length + 1);
  return { ...sideBySide(headers, outlooks, rowsOf(evaluation, outlooks)), chosen: 1 };
}

/** Why a policy is missing from the table of a plan that has an answer. */
export function describeInfeasible({ recommended, policies }: Plan): string[] {
  const blocked = recommended ? Object.values(policies).filter((policy) => !policy.feasible) : [];
  return blocked
    .filter(({ constraint }) => constraint !== "released")
    .map(
      ({ policy, reason }) =>
        `The ${policyNames[policy].toLowerCase()} policy is not feasible. ${reason}`,
    );
}

/** A scenario's times are exact, so they get more digits than estimates do. It keeps the paper's terms. */
function rowsOf(axis: TimeAxis, outlooks: readonly Outlook[]): Row<Outlook | FeasiblePolicy>[] {
  const isScenario = axis.now === null;
  const time = (value: number): string =>
    isScenario && value >= 1 && value < 1000 ? value.toFixed(3) : formatNumber(value);
  const when = (date: string | null, value: number): string =>
    date ? formatDay(axis, date) : time(value);
  const money = (value: number): string =>
    outlooks[0].cost >= 1000 ? formatWhole(value) : formatNumber(value);
  const unit = axis.calendar ? "" : ` (${axis.unit ?? "time"})`;
  const phases = Object.keys(phaseNames) as (keyof FaultsByPhase)[];
  const costs = (Object.keys(costNames) as (keyof typeof costNames)[]).filter(
    (name) => name !== "extra" || outlooks.some((one) => one.costs.extra !== 0),
  );
  const limits = (one: Outlook | FeasiblePolicy): string[] =>
    "binding" in one ? one.binding.map((name) => constraintNames[name].slice(4)) : [];

  return [
    [`Release${unit}`, (one) => when(one.releaseDate, one.release)],
    [`Stop testing${unit}`, (one) => when(one.stopTestingDate, one.stopTesting)],
    ["Utility", ({ utility }) => (Math.abs(utility) < 1000 ? utility.toFixed(3) : utility)],
    ["Reliability", (one) => one.reliability],
    [
      `Share of ${isScenario ? "faults" : "bugs"} removed`,
      (one) => one.reliabilityMeasures.removed,
      true,
    ],
    ["Chance of failure-free windows", (one) => toDigits(one.reliabilityMeasures.windows, 2), true],
    // A history has one total, its median. Means over the curves would add up to another.
    isScenario
      ? [
          "Faults found",
          (one) => formatWhole(phases.reduce((sum, phase) => sum + one.faults[phase], 0)),
        ]
      : ["Bugs found, on average, by", () => ""],
    ...phases.map(
      (phase): Row<Outlook> => [phaseNames[phase], (one) => formatWhole(one.faults[phase]), true],
    ),
    ["Cost from now on", (one) => (isScenario ? null : money(one.costFromNow ?? 0))],
    [isScenario ? "Cost" : "The paper's total, with what is spent", (one) => money(one.cost)],
    ...costs.map((name): Row<Outlook> => [costNames[name], (one) => money(one.costs[name]), true]),
    ["Risk of overrun or low reliability", (one) => formatPercent(one.risk.either)],
    ["Constraints that bind", (one) => limits(one).join(", ") || null],
  ];
}
