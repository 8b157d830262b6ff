import type { PolicyName } from "@shipwhen/core-models";
import { type Evidence, evidenceOf, type Result, resultOf, showsGrowth } from "../evidence";
import { type AssumptionSources, listSources, placeholdersIn } from "../setup/list-sources";
import { isUncertain, type Setup } from "../setup/setup";
import type { Task } from "../task";
import { adviceOf, comparisonOf } from "../words/advice";
import { counted } from "../words/format";
import { dataWarnings, evidenceWarnings, planWarnings } from "../words/warnings";
import { bestPolicies } from "./best-policies";
import { type FeasiblePolicy, infeasiblePolicy, type Policy } from "./policy";
import { createProblem } from "./problem";
import { type NearlyAsGood, nearlyAsGood, type Uncertainty, uncertaintyOf } from "./uncertainty";

export interface Plan extends Result {
  status: "ok" | "infeasible" | "no-growth" | "too-short" | "no-fit";
  /** The answer in a sentence, and what qualifies it. */
  answer: string;
  explanation: string;
  recommended: PolicyName | null;
  policies: Record<PolicyName, Policy>;
  /** Null where the plan rests on one curve. */
  uncertainty: Uncertainty | null;
  nearlyAsGood: NearlyAsGood | null;
  /** Null for a scenario. */
  evidence: Evidence | null;
  assumptions: AssumptionSources;
  /** The paths of the placeholders that sway this plan. */
  placeholders: string[];
}

type Refusal = Pick<Plan, "status" | "answer" | "explanation">;

/** Why the data allows no date, if it doesn't. One curve that the user chose is taken at their word. */
function refusalOf(setup: Setup, evidence: Evidence | null): Refusal | null {
  const { basis, assumptions } = setup;
  const isChosen = assumptions.fit?.model !== undefined || basis.kind === "scenario";
  if (evidence?.trend.status === "too-short" && !isChosen) {
    const length = evidence.periods === null ? "" : ` in ${counted(evidence.periods, "period")}`;
    return {
      status: "too-short",
      answer: "The history is too short to judge. Keep testing.",
      explanation: `It has ${counted(evidence.faults, "fault")}${length}, and a plan needs at least 10 faults and 5 periods with testing in them.`,
    };
  }
  if (evidence && !showsGrowth(evidence.trend) && !isChosen) {
    return {
      status: "no-growth",
      answer: "The history shows no reliability growth yet. Keep testing.",
      explanation:
        "Faults are not clearly coming more slowly, so nothing says how many are left, and any date would be a guess.",
    };
  }
  if (basis.kind !== "none") return null;
  return {
    status: "no-fit",
    answer: `${basis.family ? `The ${basis.family} family has no` : "No family has a"} usable fit to this history.`,
    explanation:
      "Its total runs off or can't be estimated, so it gives no date. Plan from the weighted curves instead, by leaving out --model and --method.",
  };
}

/** The plan without its ranges. */
export function pointPlan(setup: Setup): Plan {
  const evidence = evidenceOf(setup);
  const assumptions = listSources(setup);
  const common = { uncertainty: null, nearlyAsGood: null, evidence, assumptions };
  const refusal = refusalOf(setup, evidence);
  if (refusal) {
    const none = (policy: PolicyName): Policy => infeasiblePolicy(policy, null, refusal.answer);
    const policies = { fieldTesting: none("fieldTesting"), conventional: none("conventional") };
    return {
      ...resultOf(setup, dataWarnings(setup, evidence)),
      ...refusal,
      recommended: null,
      policies,
      ...common,
      placeholders: [],
    };
  }

  const { policies, recommended } = bestPolicies(setup, createProblem(setup));
  const best = recommendedIn({ policies, recommended });
  const warnings = [...evidenceWarnings(setup, evidence), ...planWarnings(setup, best)];
  return {
    ...resultOf(setup, warnings),
    ...verdictOf(setup, policies, best),
    recommended,
    policies,
    ...common,
    placeholders: placeholdersIn(assumptions),
  };
}

export function recommendedIn({
  policies,
  recommended,
}: Pick<Plan, "policies" | "recommended">): FeasiblePolicy | null {
  const policy = recommended && policies[recommended];
  return policy?.feasible ? policy : null;
}

function verdictOf(
  { axis, values }: Setup,
  policies: Plan["policies"],
  best: FeasiblePolicy | null,
): Refusal {
  if (!best) {
    const [field, conventional] = [policies.fieldTesting, policies.conventional].map((policy) =>
      policy.feasible ? "" : policy.reason,
    );
    const isOneStory = field === conventional || values.released !== undefined;
    const explanation = isOneStory
      ? field
      : `With field testing: ${field} Without it: ${conventional}`.replace(/: ([A-Z])/g, (start) =>
          start.toLowerCase(),
        );
    return { status: "infeasible", answer: "No plan meets the constraints.", explanation };
  }
  const other = policies[best.policy === "fieldTesting" ? "conventional" : "fieldTesting"];
  const alone = `${other.policy === "fieldTesting" ? "Testing on after release" : "Stopping at release"} can't meet the constraints.`;
  const explanation =
    values.released !== undefined
      ? "The release is past, so only the end of testing is planned."
      : other.feasible
        ? comparisonOf(best, other)
        : alone;
  return { status: "ok", answer: adviceOf(axis, best, values.released), explanation };
}

export async function withRanges(setup: Setup, plan: Plan, task: Task): Promise<Plan> {
  const best = recommendedIn(plan);
  if (!best) return plan;
  const problem = createProblem(setup);
  return {
    ...plan,
    uncertainty: isUncertain(setup) ? await uncertaintyOf(setup, problem, best, task) : null,
    nearlyAsGood: setup.values.released === undefined ? nearlyAsGood(setup, problem, best) : null,
  };
}
