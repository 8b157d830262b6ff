import type { PolicyName } from "@shipwhen/core-models";
import { traitsOf } from "../../assumptions/field-traits";
import { type PlainFigureName, plainFigureNames } from "../../assumptions/plain-figures";
import { type AsUsual, asUsual } from "../../belief/as-usual";
import { type Belief, isUncertain } from "../../belief/belief";
import { beliefDoubts, historyDoubts } from "../../belief/doubts";
import { type Evidence, evidenceOf, lackOf } from "../../belief/evidence";
import { pastRelease } from "../../belief/inputs/inputs";
import { listOrigins, type Origins, placeholdersIn } from "../../belief/list-origins";
import { listDoubts } from "../meeting/in-the-way";
import { type TrackRecord, trackRecordOf } from "../meeting/track-record";
import type { Result, Unworded } from "../shared/result";
import type { Task } from "../shared/task";
import type { Advice } from "./advice";
import { type Advised, advise, reviewed } from "./advise";
import { type BestPolicies, bestPolicies, recommendedIn } from "./best-policies";
import { decide, isUnpriced } from "./decide";
import { type Standings, standingsOf } from "./open-faults";
import { earlyReleaseDoubts, planDoubts, shieldingDoubts } from "./plan-doubts";
import { infeasiblePolicy, type Policy } from "./policy";
import { createProblem } from "./problem";
import { type StreamAdvice, streamFactsOf } from "./stream-advice";
import { type NearlyAsGood, nearlyAsGood, type Uncertainty, uncertaintyOf } from "./uncertainty";

/** When to release, and when to stop testing. */
export interface Plan extends Result {
  status: "ok" | "infeasible" | "no-growth" | "too-short" | "no-fit";
  /** The status and its main reason in one sentence, and what qualifies it. For a scenario, its two times. */
  answer: string;
  explanation: string;
  /** Null for a scenario, and where there is no usable fit. */
  advice: Advice | null;
  /** Where `advice.action` is `need-figures`, these two are an illustration, and not advice. */
  recommended: PolicyName | null;
  policies: Record<PolicyName, Policy>;
  /** Null where the plan rests on one curve. */
  uncertainty: Uncertainty | null;
  nearlyAsGood: NearlyAsGood | null;
  /** Null for a scenario. */
  evidence: Evidence | null;
  /** Present where the tickets are a stream of reports. There are then no policies. */
  stream?: StreamAdvice;
  /** Null without earlier releases. */
  standings: Standings | null;
  /** How the release has gone so far, against its forecast. Null before it, and without earlier releases. */
  sinceRelease: AsUsual | null;
  /** Null with under three past releases, and in a plan without its review. */
  trackRecord: TrackRecord | null;
  /** The team's figures as they were read: rates per unit of time, and times in that unit. Null where not in use. */
  figures: Record<Exclude<PlainFigureName, "maxOpen">, number | null>;
  assumptions: Origins;
  /** The paths of the placeholders that sway this plan. */
  placeholders: string[];
}

export type UnwordedPlan = Unworded<Plan, "policies"> & BestPolicies;

/** The plan without its slower parts: the ranges and the review. */
export function pointPlan(belief: Belief): UnwordedPlan {
  const [evidence, lack] = [evidenceOf(belief), lackOf(belief)];
  const assumptions = listOrigins(belief, evidence?.remaining ?? null);
  // Without the team's costs nothing rests on invented ones, so they are no assumption.
  for (const [path, { source }] of isUnpriced(belief) ? Object.entries(assumptions) : [])
    if (source === "placeholder" && traitsOf(path).role === "price") delete assumptions[path];
  const isPlanned = !lack && !isUnpriced(belief);
  const { policies, recommended }: BestPolicies = !isPlanned
    ? {
        policies: {
          fieldTesting: infeasiblePolicy("fieldTesting", null),
          conventional: infeasiblePolicy("conventional", null),
        },
        recommended: null,
      }
    : bestPolicies(belief, createProblem(belief));
  const best = recommendedIn({ policies, recommended });
  const placeholders = isPlanned ? placeholdersIn(assumptions) : [];
  const { stream } = belief.source;
  const { status, advice } = advise(belief, decide(belief, best));
  return {
    status: isPlanned && !best ? "infeasible" : status,
    advice,
    ...(stream && { stream: streamFactsOf(belief, stream) }),
    recommended,
    policies,
    uncertainty: null,
    nearlyAsGood: null,
    evidence,
    standings: standingsOf(belief),
    sinceRelease:
      advice?.isReleased && (stream || evidence?.releases?.isPast) ? asUsual(belief) : null,
    trackRecord: null,
    figures: figuresOf(belief),
    assumptions,
    placeholders,
    doubts:
      lack === "no-fit"
        ? historyDoubts(belief, evidence)
        : [
            ...listDoubts(belief),
            ...beliefDoubts(belief, evidence),
            ...(isPlanned
              ? [
                  ...planDoubts(belief, best, placeholders),
                  ...shieldingDoubts(belief, best, policies.conventional),
                ]
              : []),
            ...(lack && advice?.action === "release"
              ? earlyReleaseDoubts(belief, belief.axis.now ?? 0)
              : []),
          ],
  };
}

/** Whether there are schedules to weigh, feasible or not. */
export function canPlan(belief: Belief, { status, stream }: UnwordedPlan): boolean {
  return !stream && (status === "ok" || status === "infeasible") && !isUnpriced(belief);
}

function figuresOf({ values }: Belief): Plan["figures"] {
  const names = plainFigureNames.filter((name) => name !== "maxOpen");
  const entries = names.map((name) => [name, values[`figures.${name}`] ?? null]);
  return Object.fromEntries(entries) as Plan["figures"];
}

export async function withReview(
  belief: Belief,
  plan: UnwordedPlan,
  task: Task,
  isBrief = false,
): Promise<UnwordedPlan> {
  const advice = await reviewed(belief, advisedIn(belief, plan), task, isBrief);
  return { ...plan, advice, trackRecord: isBrief ? null : trackRecordOf(belief) };
}

export function advisedIn(belief: Belief, plan: UnwordedPlan): Advised {
  return { status: plan.status, advice: plan.advice, course: decide(belief, recommendedIn(plan)) };
}

export async function withRanges(
  belief: Belief,
  plan: UnwordedPlan,
  task: Task,
): Promise<UnwordedPlan> {
  const best = recommendedIn(plan);
  if (!best) return plan;
  const problem = createProblem(belief);
  return {
    ...plan,
    uncertainty: isUncertain(belief) ? await uncertaintyOf(belief, problem, best, task) : null,
    nearlyAsGood: pastRelease(belief) === undefined ? nearlyAsGood(belief, problem, best) : null,
  };
}
