import type { FaultsByPhase, Outcome, Schedule } from "@shipwhen/core-models";
import { type Cost, itemizeCost } from "@shipwhen/cost";
import { normalLogSurvival } from "@shipwhen/numerics";
import type { Constraints, Problem, Score } from "@shipwhen/optimizer";
import { type Belief, checkHasTotal, meanOver, modelsOf } from "../../belief/belief";
import { Ensemble } from "../../belief/ensemble";
import { endOfEffort } from "../../belief/inputs/effort-ahead";
import { effortOf, pastRelease } from "../../belief/inputs/inputs";
import { outlineOf } from "../../belief/outline";
import type { WeightedModel } from "../../belief/sources/source";
import { rangesOf, utilityOf } from "./utility";

/** What a schedule comes to under one model. */
export interface Judged {
  outcome: Outcome;
  cost: Cost;
  reliability: number;
}

export interface Risks {
  /** The cost's standard deviation, from the chance in the faults still to be found. */
  costDeviation: number;
  overBudget: number;
  underFloor: number;
  either: number;
}

export interface PlanningProblem extends Problem {
  constraints: Constraints;
  models: WeightedModel[];
  /** The same problem, were this one model known to be the truth. */
  within(model: WeightedModel): Problem;
  /** The same problem over a few models that stand for them all, for a search that need not be exact. */
  outline(): Problem;
  /** When the last tester leaves, and a schedule with testing stopped then if that comes first. */
  lastStop: number;
  staffed<Some extends Schedule>(schedule: Some): Some;
  /** What is already spent, by component. Null for a scenario, which has no present. */
  spent: Cost | null;
  /** What one score gives up against a better: as a share of the cost from now on, or of the utility's whole scale. */
  lossOf(score: Score, better: Score): number;
  judge(model: WeightedModel, schedule: Schedule): Judged;
  risksOf(model: WeightedModel, judged: Judged): Risks;
  windowReliability(model: WeightedModel, schedule: Schedule): number;
}

function constraintsOf(belief: Belief): Constraints {
  const { values, axis, assumptions } = belief;
  const fixed = pastRelease(belief);
  const now = assumptions.hindsight || axis.now === null ? undefined : axis.now;
  // Before its planned date the software may be unfinished, which its faults can't show.
  const planned =
    belief.release && !assumptions.hindsight
      ? Math.min(
          belief.release.time,
          values["constraints.latestRelease"] ?? Infinity,
          values["constraints.latestStop"] ?? Infinity,
        )
      : undefined;
  const earliest = values["constraints.earliestRelease"] ?? planned;
  return {
    budget: belief.costs.isBudgeted ? values["costs.budget"] : undefined,
    minReliability: values["constraints.minReliability"],
    maxRisk: values["constraints.maxRisk"],
    earliestRelease: fixed ?? (now === undefined ? earliest : Math.max(earliest ?? 0, now)),
    latestRelease: fixed ?? values["constraints.latestRelease"],
    earliestStop: fixed === undefined ? undefined : now,
    latestStop: values["constraints.latestStop"],
  };
}

function spentOf(belief: Belief): Cost | null {
  const { now } = belief.axis;
  if (now === null) return null;
  const mean = (phase: keyof FaultsByPhase): number =>
    meanOver(belief, ({ known }) => known[phase]);
  return itemizeCost(belief.costs.rates, {
    release: pastRelease(belief) ?? now,
    stopTesting: now,
    effort: effortOf(belief)(now),
    faults: {
      inHouse: mean("inHouse"),
      fieldTesters: mean("fieldTesters"),
      fieldUsers: mean("fieldUsers"),
      postTesting: 0,
    },
  });
}

/** A schedule of these three fields alone keeps the models' code on its fast path. */
export function bare({ policy, release, stopTesting }: Schedule): Schedule {
  return { policy, release, stopTesting };
}

/** The constraints on when, without those on how it turns out. */
export function timesOnly(constraints: Constraints): Constraints {
  return { ...constraints, budget: undefined, minReliability: undefined, maxRisk: undefined };
}

/** The same constraints with the release fixed. */
export function releasingAt(constraints: Constraints, release: number): Constraints {
  return { ...constraints, earliestRelease: release, latestRelease: release };
}

/** The chance that a normal variable is over a limit. */
export function chanceOver(limit: number, mean: number, deviation: number): number {
  // Past 9 deviations the chance is 0 or 1 to the last digit that a sum of chances keeps.
  return Math.abs(limit - mean) < 9 * deviation
    ? Math.exp(normalLogSurvival((limit - mean) / deviation))
    : Number(mean > limit);
}

/** Expected utility over the models, with the constraints on expected cost and reliability. */
export function createProblem(belief: Belief): PlanningProblem {
  checkHasTotal(belief, "fit.model", "A plan weighs the cost of testing against the bugs left");
  const { values, assumptions, source } = belief;
  const [models, rates, utility] = [modelsOf(belief), belief.costs.rates, utilityOf(belief)];
  const constraints = constraintsOf(belief);
  const floor =
    constraints.minReliability ??
    (belief.costs.aim === "cost" ? undefined : rangesOf(belief).reliability[0]);
  const windows = {
    afterRelease: values["reliability.afterRelease"],
    afterTesting: values["reliability.afterTesting"],
  };
  const isWindows = assumptions.reliability?.measure === "windows";
  const needsRisk = constraints.maxRisk !== undefined || values["preferences.riskWeight"] > 0;
  const lateFrom = belief.costs.lateness?.from ?? 0;
  const breakpoints =
    lateFrom > (constraints.earliestRelease ?? 0)
      ? [...(belief.breakpoints ?? []), lateFrom]
      : belief.breakpoints;
  const lastStop = endOfEffort(belief);

  const asStaffed = ({ policy, release, stopTesting }: Schedule): Schedule => ({
    policy,
    release,
    stopTesting: stopTesting <= lastStop ? stopTesting : Math.max(release, lastStop),
  });
  const windowReliability = ({ model }: WeightedModel, schedule: Schedule): number =>
    model.windowReliability(asStaffed(schedule), windows);

  function judge(each: WeightedModel, schedule: Schedule): Judged {
    const outcome = each.model.outcome(schedule);
    const { release, stopTesting } = schedule;
    return {
      outcome,
      cost: itemizeCost(rates, {
        release,
        stopTesting,
        effort: outcome.effort,
        faults: outcome.faults,
      }),
      reliability: isWindows ? windowReliability(each, schedule) : outcome.removed,
    };
  }

  function risksOf({ known }: WeightedModel, { outcome, cost, reliability }: Judged): Risks {
    const variance = (phase: keyof FaultsByPhase, rate: number): number =>
      rate * rate * Math.max(outcome.faults[phase] - known[phase], 0);
    const fixes =
      variance("inHouse", rates.inHouseFix) +
      variance("fieldTesters", rates.fieldTesterFix) +
      variance("fieldUsers", rates.fieldUserFix) +
      variance("postTesting", rates.postTestingFix);
    const costDeviation = Math.sqrt(source.dispersion * fixes);
    const overBudget =
      constraints.budget === undefined
        ? 0
        : chanceOver(constraints.budget, cost.total, costDeviation);
    // The share removed is a count too. The windows measure is already a chance, so it is taken as it is.
    const left = 1 - reliability;
    const spread = isWindows
      ? 0
      : left * Math.sqrt(reliability / Math.max(outcome.remaining, 1e-9));
    const underFloor = floor === undefined ? 0 : chanceOver(1 - floor, left, spread);
    return {
      costDeviation,
      overBudget,
      underFloor,
      either: 1 - (1 - overBudget) * (1 - underFloor),
    };
  }

  function scoreOver({ models: some }: Ensemble, schedule: Schedule): Score {
    const score = { utility: 0, cost: 0, reliability: 0, risk: 0 };
    for (let at = 0; at < some.length; at++) {
      const each = some[at];
      const judged = judge(each, schedule);
      const risk = needsRisk ? risksOf(each, judged).either : 0;
      score.utility += each.weight * utility(judged.reliability, judged.cost.total, risk);
      score.cost += each.weight * judged.cost.total;
      score.reliability += each.weight * judged.reliability;
      score.risk += each.weight * risk;
    }
    return score;
  }

  /** Where the score is linear in the faults, their means are priced once, and not each model's. */
  function scoreOfMeans(some: Ensemble, schedule: Schedule): Score {
    const { faults, effort, removed: reliability } = some.meanOutcome(schedule);
    const { release, stopTesting } = schedule;
    const cost = itemizeCost(rates, { release, stopTesting, effort, faults }).total;
    return { utility: utility(reliability, cost, 0), cost, reliability, risk: 0 };
  }
  const isLinear =
    belief.costs.aim === "cost" &&
    !needsRisk &&
    !isWindows &&
    Object.keys(belief.costFormulas).length === 0;

  function over(some: Ensemble): Problem & { constraints: Constraints } {
    return {
      lifecycle: values.lifecycle,
      constraints,
      breakpoints: breakpoints ?? (needsRisk && isWindows ? [] : undefined),
      score: (schedule) => (isLinear ? scoreOfMeans : scoreOver)(some, asStaffed(schedule)),
    };
  }

  const spent = spentOf(belief);
  return {
    ...over(belief.ensemble),
    outline: () => over(outlineOf(belief)),
    models,
    within: (each) => over(new Ensemble([{ ...each, weight: 1 }])),
    lastStop,
    spent,
    lossOf: (score, better) =>
      belief.costs.aim === "utility"
        ? better.utility - score.utility
        : (score.cost - better.cost) / (Math.abs(score.cost - (spent?.total ?? 0)) || 1),
    staffed: (schedule) => ({ ...schedule, ...asStaffed(schedule) }),
    judge: (each, schedule) => judge(each, asStaffed(schedule)),
    risksOf,
    windowReliability,
  };
}
