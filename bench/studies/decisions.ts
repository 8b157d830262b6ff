import { createFaultModel, type Distribution, type Schedule } from "@shipwhen/core-models";
import { itemizeCost } from "@shipwhen/cost";
import { fitModels } from "@shipwhen/fitting";
import { createRandom, type Random } from "@shipwhen/numerics";
import { optimize, type Problem } from "@shipwhen/optimizer";
import { createStudy, type Plan, type Range } from "@shipwhen/planner";
import { mean, median } from "../harness";
import { periodEnds, simulateCounts } from "../simulate";

const RUNS = 200;
const NOW = 24;
const LIFECYCLE = 120;
const costs = {
  effort: 2500,
  delay: 40,
  inHouseFix: 60,
  fieldTesterFix: 80,
  fieldUserFix: 140,
  postTestingFix: 2000,
  budget: 1_000_000,
};

/** Survival at a time, given the share that is left now. */
type Truth = (left: number, random: Random) => (time: number) => number;

const truths: Record<string, Truth> = {
  exponential: (left) => (time) => left ** (time / NOW),
  "Weibull, shape 1.6": (left) => (time) => left ** ((time / NOW) ** 1.6),
  "log-logistic, shape 1.5": (left) => (time) => 1 / (1 + (1 / left - 1) * (time / NOW) ** 1.5),
  "easy and hard faults (outside)": (left) => (time) =>
    0.4 * Math.exp(-time / 2) + 0.6 * (left / 0.6) ** (time / NOW),
  "rate doubles at half-time (outside)": (left) => (time) =>
    left ** ((time + Math.max(time - NOW / 2, 0)) / (1.5 * NOW)),
  "rate wanders (outside)"(left, random) {
    let [level, hazard] = [0, 0];
    const totals = [0, ...periodEnds(LIFECYCLE + 1)].map((period) => {
      level = 0.85 * level + 0.25 * random.normal();
      hazard += period > 0 ? Math.exp(level) : 0;
      return hazard;
    });
    return (time) =>
      left **
      ((totals[Math.floor(time)] +
        (time % 1) * (totals[Math.floor(time) + 1] - totals[Math.floor(time)])) /
        totals[NOW]);
  },
};

/** The same decision as the planner's, built from the libraries with the true curve. */
function trueProblem(
  total: number,
  survival: (time: number) => number,
): Problem & {
  draw(schedule: Schedule, found: number, random: Random): { cost: number; escaped: number };
} {
  const times = (factor: number): Distribution => ({
    logSurvival: (time) => factor * Math.log(survival(time)),
  });
  const users = { family: "exponential", rate: (-0.6 * Math.log(survival(NOW))) / NOW } as const;
  const detection = { inHouse: times(1), fieldTesters: times(1.5), users, testerShare: 0.6 };
  const model = createFaultModel({
    effort: (time) => time,
    faults: { initial: total },
    detection,
    lifecycle: LIFECYCLE,
  });
  return {
    lifecycle: LIFECYCLE,
    constraints: { earliestRelease: NOW },
    score(schedule) {
      const outcome = model.outcome(schedule);
      const cost = itemizeCost(costs, { ...schedule, ...outcome }).total;
      return {
        cost,
        reliability: outcome.removed,
        utility: 1.5 * (outcome.removed - 0.6) - 4 * (cost / costs.budget - 0.9),
      };
    },
    draw(schedule, found, { poisson }) {
      const { effort, faults: expected } = model.outcome(schedule);
      const inHouse = found + poisson(expected.inHouse - total * (1 - survival(NOW)));
      const faults = {
        inHouse,
        fieldTesters: poisson(expected.fieldTesters),
        fieldUsers: poisson(expected.fieldUsers),
        postTesting: poisson(expected.postTesting),
      };
      return {
        cost: itemizeCost(costs, { ...schedule, effort, faults }).total,
        escaped: faults.fieldUsers + faults.postTesting,
      };
    },
  };
}

const scheduleOf = ({ policies, recommended }: Plan): Schedule | null => {
  const policy = recommended && policies[recommended];
  return policy?.feasible ? policy : null;
};

export async function decisions(): Promise<void> {
  console.log(
    "  truth | planned | coverage of: new faults, release, stop, cost, escaped | mean (median) utility lost: weighted curves, best AIC",
  );
  for (const [name, truth] of Object.entries(truths)) {
    const random = createRandom(1);
    const rows: { held: boolean[]; lost: number[] }[] = [];
    for (let run = 0; run < RUNS; run++) {
      const total = 100 + 300 * random.uniform();
      const survival = truth(0.1 + 0.3 * random.uniform(), random);
      const history = simulateCounts((time) => total * (1 - survival(time)), NOW, random);

      const assumptions = { costs, lifecycle: LIFECYCLE };
      const study = await createStudy({ history, assumptions });
      const plan = await study.plan();
      const schedule = scheduleOf(plan);
      const single = scheduleOf(
        await (
          await createStudy({
            history,
            assumptions: { ...assumptions, fit: { model: fitModels(history)[0].family } },
          })
        ).plan({ ranges: false }),
      );
      if (!schedule || !single || !plan.uncertainty) continue;

      const problem = trueProblem(total, survival);
      const optima = optimize(problem);
      const [same, best] = [optima[schedule.policy], optima[optima.recommended ?? "conventional"]];
      if (!same.feasible || !best.feasible)
        throw new Error("The true problem has no constraint that could fail.");
      const { cost, escaped } = problem.draw(schedule, plan.evidence?.faults ?? 0, random);
      const holds = ({ low, high }: Range, value: number): boolean =>
        low - 1e-3 <= value && value <= high + 1e-3;
      const { release, stopTesting, cost: costRange, escapedFaults } = plan.uncertainty;
      const newFaults = random.poisson(total * (survival(NOW) - survival(1.5 * NOW)));
      rows.push({
        held: [
          holds(study.forecast({ to: 1.5 * NOW }).newFaults, newFaults),
          holds(release, same.release),
          holds(stopTesting, same.stopTesting),
          holds(costRange, cost),
          holds(escapedFaults, escaped),
        ],
        lost: [schedule, single].map((chosen) => best.utility - problem.score(chosen).utility),
      });
    }
    const coverage = rows[0].held.map((_, at) => mean(rows.map(({ held }) => held[at])).toFixed(2));
    const losses = [0, 1]
      .map((at) => rows.map(({ lost }) => lost[at]))
      .map((lost) => `${mean(lost).toFixed(3)} (${median(lost).toFixed(3)})`);
    console.log(`  ${name} | ${rows.length} | ${coverage.join(" | ")} | ${losses.join(" | ")}`);
  }
}
