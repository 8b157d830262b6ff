import { createDistribution, type DetectionSpec } from "@shipwhen/core-models";
import { createEffortCurve } from "@shipwhen/effort-functions";
import { fitFieldPhase, testChangePoint } from "@shipwhen/fitting";
import { createRandom, type Random } from "@shipwhen/numerics";
import { mean, median } from "../harness";
import { paperScenario, periodEnds, simulateCounts, simulatePostRelease } from "../simulate";

const PAPER = { testerHazardRatio: 1.5, userHazardRatio: 0.6, testerShare: 0.6 };
const WRONG = { testerHazardRatio: 0.75, userHazardRatio: 1.2, testerShare: 0.3 };
const NET_FIX = 0.7285 * (1 - 0.06407);
const TRUTH = { testerRate: NET_FIX * 0.0004935, userRate: NET_FIX * 0.0001974, testerShare: 0.6 };

export async function fieldRates(): Promise<void> {
  console.log(
    "  case | median estimate over truth (coverage of the 90% interval): testers' rate, users' rate, share",
  );
  const cases = [
    { label: "released at 10, seen to 47", released: 10, now: 47, size: 1, assumed: PAPER },
    { label: "released at 20, seen to 56", released: 20, now: 56, size: 1, assumed: PAPER },
    {
      label: "the same, assumptions off by 2 times",
      released: 20,
      now: 56,
      size: 1,
      assumed: WRONG,
    },
    { label: "released at 10, seen to 100", released: 10, now: 100, size: 1, assumed: PAPER },
    {
      label: "released at 20, seen to 56, 10 times the faults",
      released: 20,
      now: 56,
      size: 10,
      assumed: WRONG,
    },
  ];
  for (const { label, released, now, size, assumed } of cases) {
    const scenario = {
      ...paperScenario,
      faults: { ...paperScenario.faults, initial: size * paperScenario.faults.initial },
    };
    const random = createRandom(1);
    const options = { released, assumed, usage: createEffortCurve(scenario.effort) };
    const fits = periodEnds(200).map(
      () => fitFieldPhase(simulatePostRelease(scenario, released, now, random), options).estimates,
    );
    const cells = (Object.keys(TRUTH) as (keyof typeof TRUTH)[]).map((name) => {
      const estimates = fits
        .map((fit) => fit[name])
        .filter((estimate) => estimate.status === "estimated");
      const coverage = mean(
        estimates.map(({ low, high }) => low <= TRUTH[name] && TRUTH[name] <= high),
      );
      return `${median(estimates.map(({ value }) => value / TRUTH[name])).toFixed(2)} (${coverage.toFixed(2)})`;
    });
    console.log(`  ${label} | ${cells.join(" | ")}`);
  }
}

const SMOOTH: DetectionSpec[] = [
  { family: "exponential", rate: 0.05 },
  { family: "delayed-s", rate: 0.12 },
  { family: "weibull", shape: 0.6, scale: 20 },
  { family: "loglogistic", shape: 2.5, scale: 14 },
  { family: "lognormal", meanlog: 2.5, sdlog: 0.9 },
  { family: "truncated-logistic", location: 15, scale: 6 },
];

export async function changePoints(): Promise<void> {
  const flagged = (simulate: (random: Random) => Parameters<typeof testChangePoint>[0]): string => {
    const random = createRandom(1);
    return mean(
      periodEnds(1000).map(() => testChangePoint(simulate(random)).status === "found"),
    ).toFixed(3);
  };
  console.log(
    "  share of 1,000 histories of 40 periods that are flagged, with 150 | 1,500 faults in all",
  );
  const row = (
    label: string,
    simulate: (total: number, random: Random) => Parameters<typeof testChangePoint>[0],
  ): void =>
    console.log(
      `  ${label} | ${[150, 1500].map((total) => flagged((random) => simulate(total, random))).join(" | ")}`,
    );

  for (const spec of SMOOTH) {
    const { logSurvival } = createDistribution(spec);
    row(`no change, ${spec.family}`, (total, random) =>
      simulateCounts((time) => -total * Math.expm1(logSurvival(time)), 40, random),
    );
  }
  row("no change, erratic counts", (total, random) => {
    const time = periodEnds(40);
    return {
      time,
      faults: time.map((end) =>
        random.poisson((total / 20) * Math.exp(-end / 20 + 0.4 * random.normal())),
      ),
    };
  });
  for (const ratio of [1.5, 3]) {
    row(`the rate rises ${ratio} times at period 20`, (total, random) =>
      simulateCounts(
        (time) => -total * Math.expm1(-0.03 * (time + (ratio - 1) * Math.max(time - 20, 0))),
        40,
        random,
      ),
    );
  }
}
