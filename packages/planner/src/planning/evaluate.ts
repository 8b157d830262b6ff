import type { PolicyName } from "@shipwhen/core-models";
import { brokenConstraints, type ConstraintName } from "@shipwhen/optimizer";
import { AssumptionError } from "../assumptions/assumption-error";
import type { Time } from "../assumptions/types";
import { evidenceOf, type Result, resultOf } from "../evidence";
import { type AssumptionSources, listSources } from "../setup/list-sources";
import type { Setup } from "../setup/setup";
import { toTime } from "../setup/time-axis";
import { formatNumber, formatRough, formatTime } from "../words/format";
import { constraintNames } from "../words/obstacles";
import { evidenceWarnings, planWarnings } from "../words/warnings";
import { type FeasiblePolicy, type Outlook, outlookOf } from "./policy";
import { createProblem } from "./problem";

export interface EvaluateOptions {
  /** May be left out after release. */
  release?: Time;
  /** Left out, testing stops at release: the conventional policy. */
  stopTesting?: Time;
}

export interface Evaluation extends Result, Outlook {
  feasible: boolean;
  /** The first constraint that it breaks, and all of them. */
  constraint: ConstraintName | null;
  broken: ConstraintName[];
  /** This schedule less the recommended one. Null where none is recommended. */
  againstBest: { utility: number; cost: number; reliability: number } | null;
  answer: string;
  assumptions: AssumptionSources;
}

export function evaluate(
  setup: Setup,
  options: EvaluateOptions,
  best: FeasiblePolicy | null,
): Evaluation {
  const { axis, values } = setup;
  const wanted = options.release ?? values.released;
  if (wanted === undefined)
    throw new AssumptionError("release", "It is missing.", "Give the release time with --release.");
  const release = toTime("release", wanted, axis);
  const stopTesting =
    options.stopTesting === undefined ? release : toTime("stop", options.stopTesting, axis);
  const refuse = (field: string, problem: string): never => {
    throw new AssumptionError(
      field,
      problem,
      `Keep 0 ≤ release ≤ stop ≤ ${formatTime(axis, values.lifecycle)}, the end of support.`,
    );
  };
  if (release < 0 || release > values.lifecycle)
    refuse("release", "It lies outside the life cycle.");
  if (stopTesting < release) refuse("stop", "Testing would stop before the release.");
  if (stopTesting > values.lifecycle) refuse("stop", "Testing would stop after support ends.");
  if (Math.abs(release - values.released) > 1e-9 * release) {
    throw new AssumptionError(
      "release",
      `The release was ${formatTime(axis, values.released)}.`,
      "Leave it out, and give only the time to stop.",
    );
  }

  const policy: PolicyName = options.stopTesting === undefined ? "conventional" : "fieldTesting";
  const problem = createProblem(setup);
  const outlook = outlookOf(problem, axis, { policy, release, stopTesting });
  const broken = brokenConstraints(problem.constraints, { ...outlook, risk: outlook.risk.either });
  const againstBest = best && {
    utility: outlook.utility - best.utility,
    cost: outlook.cost - best.cost,
    reliability: outlook.reliability - best.reliability,
  };
  const evidence = evidenceOf(setup);
  const warnings = [...evidenceWarnings(setup, evidence), ...planWarnings(setup, outlook)];
  const answer = [
    `This plan costs ${formatRough(outlook.cost)}, with reliability ${formatNumber(outlook.reliability, 2)}.`,
    best && compare(outlook, best),
    broken.length > 0 &&
      `It is not feasible: it breaks ${broken.map((name) => constraintNames[name]).join(" and ")}.`,
  ];
  return {
    ...resultOf(setup, warnings),
    feasible: broken.length === 0,
    ...outlook,
    constraint: broken[0] ?? null,
    broken,
    againstBest,
    answer: answer.filter(Boolean).join(" "),
    assumptions: listSources(setup),
  };
}

function compare(outlook: Outlook, best: Outlook): string {
  const [cost, utility] = [outlook.cost - best.cost, outlook.utility - best.utility];
  if (Math.abs(utility) < 5e-4) return "It is as good as the best plan.";
  return `That is ${formatRough(Math.abs(cost))} ${cost > 0 ? "more" : "less"} than the best plan, whose reliability is ${formatNumber(best.reliability, 2)}, and its utility is ${formatNumber(Math.abs(utility), 2)} ${utility < 0 ? "lower" : "higher"}.`;
}
