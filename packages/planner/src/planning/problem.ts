import type { FaultsByPhase, Outcome, Schedule } from "@shipwhen/core-models";
import { type Cost, type CostRates, itemizeCost } from "@shipwhen/cost";
import { normalLogSurvival } from "@shipwhen/numerics";
import type { Constraints, Problem, SearchOptions } from "@shipwhen/optimizer";
import { buildWorlds } from "../setup/build-worlds";
import { dispersionOf, isUncertain, type Setup, type World } from "../setup/setup";
import { rangesOf, utilityOf } from "./utility";

/** What a schedule comes to in one world. */
export interface Verdict {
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
  worlds: World[];
  /** The same problem, were this one world known to be the truth. */
  within(world: World): Problem;
  judge(world: World, schedule: Schedule): Verdict;
  risksOf(world: World, verdict: Verdict): Risks;
  windowReliability(world: World, schedule: Schedule): number;
}

function costRates({ values, costFormulas }: Setup): CostRates {
  return {
    effort: values["costs.effort"],
    delay: costFormulas.delay ?? values["costs.delay"],
    inHouseFix: values["costs.inHouseFix"],
    fieldTesterFix: values["costs.fieldTesterFix"],
    fieldUserFix: values["costs.fieldUserFix"],
    postTestingFix: values["costs.postTestingFix"],
    extra: costFormulas.extra,
  };
}

function costOf(
  rates: CostRates,
  { release, stopTesting }: Schedule,
  { effort, faults }: Outcome,
): Cost {
  return itemizeCost(rates, { release, stopTesting, effort, faults });
}

/** Testing that goes on until `time`, with the release then unless it is already past. */
export function testingUntil({ values }: Setup, time: number): Schedule {
  return {
    policy: "fieldTesting",
    release: Math.min(values.released ?? time, time),
    stopTesting: time,
  };
}

export function costOfStoppingNow(setup: Setup): number {
  const [schedule, rates] = [testingUntil(setup, setup.axis.now ?? 0), costRates(setup)];
  return buildWorlds(setup).reduce(
    (sum, { weight, model }) =>
      sum + weight * costOf(rates, schedule, model.outcome(schedule)).total,
    0,
  );
}

function reliabilityFloor(setup: Setup): number {
  return setup.values["constraints.minReliability"] ?? rangesOf(setup).reliability[0];
}

function constraintsOf({ values, axis, assumptions }: Setup): Constraints {
  const { released } = values;
  const now = assumptions.hindsight || axis.now === null ? undefined : axis.now;
  const earliest = values["constraints.earliestRelease"];
  return {
    budget: values["costs.budget"],
    minReliability: values["constraints.minReliability"],
    maxRisk: values["constraints.maxRisk"],
    earliestRelease: released ?? (now === undefined ? earliest : Math.max(earliest ?? 0, now)),
    latestRelease: released ?? values["constraints.latestRelease"],
    earliestStop: released === undefined ? undefined : now,
    latestStop: values["constraints.latestStop"],
  };
}

/** The constraints on when, without those on how it turns out. */
export function timesOnly(constraints: Constraints): Constraints {
  return { ...constraints, budget: undefined, minReliability: undefined, maxRisk: undefined };
}

/** The chance that a normal variable is over a limit. */
export function chanceOver(limit: number, mean: number, deviation: number): number {
  return deviation > 0
    ? Math.exp(normalLogSurvival((limit - mean) / deviation))
    : Number(mean > limit);
}

/** Expected utility over the worlds, with the constraints on expected cost and reliability. */
export function createProblem(setup: Setup): PlanningProblem {
  const { values, assumptions, breakpoints } = setup;
  const [worlds, rates, utility, constraints] = [
    buildWorlds(setup),
    costRates(setup),
    utilityOf(setup),
    constraintsOf(setup),
  ];
  const [dispersion, floor] = [dispersionOf(setup), reliabilityFloor(setup)];
  const windows = {
    afterRelease: values["reliability.afterRelease"],
    afterTesting: values["reliability.afterTesting"],
  };
  const isWindows = assumptions.reliability?.measure === "windows";
  const needsRisk = constraints.maxRisk !== undefined || values["preferences.riskWeight"] > 0;
  const windowReliability = ({ model }: World, schedule: Schedule): number =>
    model.windowReliability(schedule, windows);

  function judge(world: World, schedule: Schedule): Verdict {
    const outcome = world.model.outcome(schedule);
    return {
      outcome,
      cost: costOf(rates, schedule, outcome),
      reliability: isWindows ? windowReliability(world, schedule) : outcome.removed,
    };
  }

  function risksOf({ known }: World, { outcome, cost, reliability }: Verdict): Risks {
    const variance = (phase: keyof FaultsByPhase, rate: number): number =>
      rate * rate * Math.max(outcome.faults[phase] - known[phase], 0);
    const fixes =
      variance("inHouse", rates.inHouseFix) +
      variance("fieldTesters", rates.fieldTesterFix) +
      variance("fieldUsers", rates.fieldUserFix) +
      variance("postTesting", rates.postTestingFix);
    const costDeviation = Math.sqrt(dispersion * fixes);
    const overBudget = chanceOver(values["costs.budget"], cost.total, costDeviation);
    // The share removed is a count too. The windows measure is already a chance, so it is taken as it is.
    const left = 1 - reliability;
    const underFloor = chanceOver(
      1 - floor,
      left,
      isWindows ? 0 : left * Math.sqrt(reliability / Math.max(outcome.remaining, 1e-9)),
    );
    return {
      costDeviation,
      overBudget,
      underFloor,
      either: 1 - (1 - overBudget) * (1 - underFloor),
    };
  }

  function over(some: readonly World[]): Problem & { constraints: Constraints } {
    return {
      lifecycle: values.lifecycle,
      constraints,
      breakpoints: breakpoints ?? (needsRisk && isWindows ? [] : undefined),
      score(schedule) {
        const score = { utility: 0, cost: 0, reliability: 0, risk: 0 };
        for (const world of some) {
          const verdict = judge(world, schedule);
          const risk = needsRisk ? risksOf(world, verdict).either : 0;
          score.utility += world.weight * utility(verdict.reliability, verdict.cost.total, risk);
          score.cost += world.weight * verdict.cost.total;
          score.reliability += world.weight * verdict.reliability;
          score.risk += world.weight * risk;
        }
        return score;
      },
    };
  }

  return {
    ...over(worlds),
    worlds,
    within: (world) => over([{ ...world, weight: 1 }]),
    judge,
    risksOf,
    windowReliability,
  };
}

/** An average over many curves is smoother than one, and each point of it costs far more. */
export function searchOptions(setup: Setup, precision: "full" | "rough"): SearchOptions {
  if (precision === "rough")
    return isUncertain(setup)
      ? { gridSize: 8, tolerance: 1e-5 }
      : { gridSize: 16, tolerance: 1e-8 };
  return isUncertain(setup) ? { gridSize: 12, tolerance: 1e-8 } : {};
}
