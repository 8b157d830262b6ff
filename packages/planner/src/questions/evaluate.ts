import type { PolicyName } from "@shipwhen/core-models";
import { checkOptions } from "@shipwhen/numerics/checks";
import { brokenConstraints, type ConstraintName } from "@shipwhen/optimizer";
import { AssumptionError } from "../assumptions/assumption-error";
import { formatTime } from "../assumptions/format";
import { toTime } from "../assumptions/time-axis";
import type { Time } from "../assumptions/types";
import type { Belief } from "../belief/belief";
import { checkNoStream } from "../belief/belief";
import { beliefDoubts } from "../belief/doubts";
import { evidenceOf } from "../belief/evidence";
import type { NeededFigure } from "../belief/inputs/costs";
import { pastRelease } from "../belief/inputs/inputs";
import { listOrigins, type Origins, placeholdersIn } from "../belief/list-origins";
import { type AfterRelease, afterReleaseOf } from "./plan/after-release";
import { isUnpriced } from "./plan/decide";
import { planDoubts } from "./plan/plan-doubts";
import { type FeasiblePolicy, type Outlook, outlookOf } from "./plan/policy";
import { createProblem } from "./plan/problem";
import type { Result, Unworded } from "./shared/result";

/** A schedule of the user's own. */
export interface EvaluateOptions {
  /** May be left out where the release is past or in the release table. */
  release?: Time;
  /** Left out, testing stops at release: the conventional policy. */
  stopTesting?: Time;
}

/** What a schedule of the user's own would bring. */
export interface Evaluation extends Result, Outlook {
  feasible: boolean;
  /** The first constraint that it breaks, and all of them. */
  constraint: ConstraintName | null;
  broken: ConstraintName[];
  /** This schedule less the recommended one. Null where none is recommended. */
  againstBest: { utility: number; cost: number; reliability: number } | null;
  answer: string;
  assumptions: Origins;
  /** Null for a scenario, and for a schedule that lies in the past. */
  afterRelease: AfterRelease | null;
  /** The costs that are still placeholders, so that the cost and utility are only an illustration. */
  missing: NeededFigure[];
}

export function evaluate(
  belief: Belief,
  options: EvaluateOptions,
  best: FeasiblePolicy | null,
): Unworded<Evaluation> {
  checkNoStream(belief, "evaluate", "The cost of a schedule rests on the bugs that are left");
  checkOptions("options", options, ["release", "stopTesting"]);
  const { axis, values } = belief;
  const fixed = pastRelease(belief);
  const wanted = options.release ?? belief.release?.time;
  if (wanted === undefined)
    throw new AssumptionError("release", "It is missing.", "Give the time of the release.");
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
  if (fixed !== undefined && Math.abs(release - fixed) > 1e-9 * release) {
    throw new AssumptionError(
      "release",
      `The release was ${formatTime(axis, fixed)}.`,
      "Leave it out, and give only the time to stop.",
    );
  }

  const policy: PolicyName = options.stopTesting === undefined ? "conventional" : "fieldTesting";
  const problem = createProblem(belief);
  const outlook = outlookOf(problem, axis, { policy, release, stopTesting });
  const broken = brokenConstraints(problem.constraints, { ...outlook, risk: outlook.risk.either });
  const againstBest = best && {
    utility: outlook.utility - best.utility,
    cost: outlook.cost - best.cost,
    reliability: outlook.reliability - best.reliability,
  };
  const assumptions = listOrigins(belief);
  const isAhead = axis.now !== null && (fixed === undefined ? release : stopTesting) >= axis.now;
  return {
    feasible: broken.length === 0,
    ...outlook,
    constraint: broken[0] ?? null,
    broken,
    againstBest,
    assumptions,
    afterRelease: isAhead
      ? afterReleaseOf(belief, problem.staffed({ policy, release, stopTesting }))
      : null,
    missing: belief.costs.missing,
    doubts: [
      ...beliefDoubts(belief, evidenceOf(belief)),
      ...(isUnpriced(belief) ? [] : planDoubts(belief, outlook, placeholdersIn(assumptions))),
    ],
  };
}
