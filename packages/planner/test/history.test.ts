import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createStudy, setAssumption } from "../src/index";
import { best, codes, example, figures, planOf, studyOf, tandem, weekly } from "./support";

const near = (value, digits) => expect.closeTo(value, digits);

it("scales its placeholders by the history, and says which values are whose", async () => {
  const plan = await planOf(studyOf(tandem, { "costs.inHouseFix": 50 }));
  expect(plan.assumptions).toMatchObject({
    "costs.effort": { value: 10, source: "placeholder" },
    "costs.delay": { value: 100, source: "placeholder" },
    "costs.inHouseFix": { value: 50, source: "given" },
    "futureEffort.pace": { value: 359, source: "fitted" },
  });
  expect(plan.assumptions["costs.budget"].value).toBeCloseTo(
    2 * (await studyOf(tandem, { "costs.inHouseFix": 50 })).evaluate({ release: 20 }).cost,
    5,
  );
  expect(codes(plan)).toContain("placeholders");
});

it("keeps a template's values marked as placeholders until they are changed", async () => {
  const template = (await studyOf(tandem)).template();
  const plan = await planOf(
    createStudy({
      history: tandem,
      assumptions: { ...template, costs: { ...template.costs, effort: 12 } },
    }),
  );
  expect([plan.assumptions["costs.effort"].source, plan.assumptions["costs.delay"].source]).toEqual(
    ["given", "placeholder"],
  );
  expect(setAssumption(template, "costs.delay", 100).placeholders).not.toHaveProperty([
    "costs.delay",
  ]);
});

it.each([{}, { "fit.model": "weibull" }])(
  "gives the same plan in any unit of time and effort, with %j",
  async (changes) => {
    // With a known unit, the time in use would be two years whatever the history's length.
    const plain = best(await planOf(studyOf({ ...tandem, unit: null }, changes)));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(1 / 52, 7, 604_800),
        fc.constantFrom(1e-4, 60),
        async (time, effort) => {
          const history = {
            ...tandem,
            unit: null,
            time: tandem.time.map((end) => end * time),
            effort: tandem.effort.map((spent) => spent * effort),
          };
          const scaled = best(await planOf(studyOf(history, changes)));
          expect([scaled.utility, scaled.stopTesting / time]).toEqual([
            near(plain.utility, 4),
            near(plain.stopTesting, 1),
          ]);
        },
      ),
      { numRuns: 6 },
    );
  },
);

it("is not changed by imperfect debugging that stays the same after release", async () => {
  const [perfect, imperfect] = await Promise.all(
    [{}, { "faults.fixProbability": 0.7, "faults.introductionRate": 0.2 }].map((changes) =>
      planOf(studyOf(tandem, changes)),
    ),
  );
  expect(best(imperfect).utility).toBeCloseTo(best(perfect).utility, 7);
});

it.each([
  ["costs.effort", { "detection.afterRelease": "split" }],
  ["figures.usersShare", figures({ usersShare: 0.4 })],
])("varies %s just as a user who changed it would", async (varied, given) => {
  const { influences } = await (await studyOf(tandem, given)).sensitivity();
  const { high } = influences.find(({ path }) => path === varied);
  expect(high.stopTesting).toBeCloseTo(
    best(await planOf(studyOf(tandem, { ...given, [varied]: high.value }))).stopTesting,
    0,
  );
});

it("varies each assumption by a quarter either way", async () => {
  const { influences } = await (
    await studyOf(tandem, { "fit.model": "exponential" })
  ).sensitivity();
  const { low, high } = influences.find(({ path }) => path === "costs.postTestingFix");
  expect([low.value, high.value]).toEqual([1500, 2500]);
});

it("gives a range of times its dates only where the history has dates", async () => {
  const target = { measure: "intensity", value: 1 };
  const [dated, undated] = await Promise.all(
    [await example("jira-simulated.csv"), tandem].map(
      async (history) => (await studyOf(history)).forecast({ target }).target.time,
    ),
  );
  const day = Math.ceil(7 * dated.median) - 1;
  expect([dated.dates.median, undated.dates]).toEqual([
    new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10),
    null,
  ]);
});

it("charts a fitted curve that ends at the faults found, and both policies", async () => {
  const { timeline, surface } = await (await studyOf(tandem, { "fit.model": "weibull" })).analyze();
  expect(timeline.observed.map(({ time }) => time)).toEqual(tandem.time);
  expect(surface.to).toBeLessThan(60);
  expect(surface.conventional[0]).toMatchObject({ release: 20, stopTesting: 20, feasible: true });
  expect([timeline.fitted.label, timeline.fitted.points.at(-1)]).toEqual([
    "weibull",
    { time: 20, value: near(100, 6) },
  ]);
});

it("holds a given number of faults against the history", async () => {
  await expect(studyOf(tandem, { "faults.initial": 50 })).rejects.toThrow(
    /fewer than the 100 bugs already found/,
  );
  expect(codes(await planOf(studyOf(tandem, { "faults.initial": 3000 })))).toContain(
    "curve-misses-history",
  );
});

it("backtests a history from its own earlier points", async () => {
  const { status, cuts, coverage } = (await studyOf(tandem)).backtest();
  expect([status, cuts.map(({ time }) => time)]).toEqual(["ok", [8, 10, 12, 14, 16, 18]]);
  expect([cuts[1].found + cuts[1].actual, coverage]).toEqual([
    100,
    cuts.filter(({ covered }) => covered).length / 6,
  ]);
});

it("warns of one curve, and not of the weighted curves", async () => {
  const plans = await Promise.all(
    [{ "fit.model": "weibull" }, {}].map((changes) => planOf(studyOf(tandem, changes))),
  );
  expect(plans.map((plan) => codes(plan).includes("single-curve"))).toEqual([true, false]);
});

it("warns that a fitted effort curve levels off", async () => {
  const warned = async (family) =>
    codes(await planOf(studyOf(tandem, { "fit.effortCurve": family }))).includes(
      "effort-levels-off",
    );
  expect([await warned("best"), await warned("linear")]).toEqual([true, false]);
});

it("plans in the past only when asked to", async () => {
  expect(best(await planOf(studyOf(tandem, { "constraints.earliestRelease": 5 })))).toMatchObject({
    release: 20,
    binding: ["earliestRelease"],
  });
  const past = await planOf(studyOf(tandem, { hindsight: true }));
  expect([best(past).release < 20, codes(past).includes("hindsight")]).toEqual([true, true]);
});

it.each([
  ["no-growth", [5, 6, 5, 7, 6, 8]],
  ["too-short", [9, 2]],
  ["too-short", [0, 0, 0, 0, 0, 0]],
])("answers %s in place of a date, and still forecasts", async (status, faults) => {
  const study = await studyOf(weekly(faults));
  expect(await study.plan()).toMatchObject({
    status,
    recommended: null,
    policies: { conventional: { release: null } },
  });
  expect(study.forecast().newFaults.high).toBeGreaterThan(0);
});

it("takes a chosen model at its word, unless it has no fit", async () => {
  const weak = await planOf(studyOf(weekly([8, 7, 7, 6, 7, 5]), { "fit.model": "exponential" }));
  expect([weak.status, codes(weak).includes("no-growth")]).toEqual(["ok", true]);
  expect((await planOf(studyOf(tandem, { "fit.model": "pareto" }))).status).toBe("no-fit");
});

it("plans from the curves that it forecasts from", async () => {
  const study = await studyOf(tandem);
  const planned = study.evaluate({ release: 40 }).faults.inHouse - 100;
  const { median, high } = study.forecast({ to: 40 }).newFaults;
  expect(Math.abs(planned - median)).toBeLessThan((high - median) / 5);
  expect((await study.plan()).evidence.remaining).toEqual(study.forecast().remainingFaults);
});

it("gives ranges that hold the plan, and a span whose ends are just good enough", async () => {
  const study = await studyOf(tandem, { "costs.delay": 5, "costs.fieldUserFix": 1500 });
  const plan = await study.plan();
  const { cost, stopTesting, wins } = plan.uncertainty;
  expect([
    cost.low < best(plan).cost,
    best(plan).cost < cost.high,
    stopTesting.low < stopTesting.high,
  ]).toEqual([true, true, true]);
  expect(wins.fieldTesting + wins.conventional + wins.neither).toBeCloseTo(1, 9);
  const { to, tolerance } = plan.nearlyAsGood;
  const atEdge = await planOf(
    studyOf(tandem, {
      "costs.delay": 5,
      "costs.fieldUserFix": 1500,
      "constraints.earliestRelease": to,
    }),
  );
  expect(best(plan).utility - atEdge.policies[plan.recommended].utility).toBeCloseTo(tolerance, 2);
});

it("trades utility for less risk, as an attribute or a constraint", async () => {
  const { risk } = best(await planOf(studyOf(tandem)));
  expect(
    best(await planOf(studyOf(tandem, { "preferences.riskWeight": 0.7 }))).risk.either,
  ).toBeLessThan(risk.either - 0.01);
  const capped = best(await planOf(studyOf(tandem, { "constraints.maxRisk": risk.either - 0.03 })));
  expect([capped.risk.either, capped.binding.includes("maxRisk")]).toEqual([
    near(risk.either - 0.03, 5),
    true,
  ]);
});

it("answers in dates, and takes them", async () => {
  const study = await studyOf(await example("jira-simulated.csv"), {
    "constraints.earliestRelease": "2026-05-06",
  });
  expect(best(await planOf(study)).releaseDate).toBe("2026-05-06");
  expect(study.forecast({ within: "10 days" }).toDate).toBe("2026-04-22");
  await expect(studyOf(tandem, { lifecycle: "2027-01-01" })).rejects.toThrow(
    /no dates to count from/,
  );
});

describe("a forecast", () => {
  it("depends on effort alone, so twice the pace takes half the time", async () => {
    const [usual, double] = await Promise.all(
      [359, 718].map((pace) => studyOf(tandem, { "futureEffort.pace": pace })),
    );
    expect(double.forecast({ to: 25 }).newFaults).toEqual(usual.forecast({ to: 30 }).newFaults);
    const staffed = await studyOf(tandem, {
      "futureEffort.staffing": [
        { from: 22, pace: 0 },
        { from: 30, pace: 718 },
      ],
    });
    expect(staffed.forecast({ to: 34 }).newFaults).toEqual(usual.forecast({ to: 30 }).newFaults);
  });

  it("matches the exponential's closed forms", async () => {
    const study = await studyOf(tandem, { "fit.model": "exponential" });
    const [
      {
        total,
        parameters: { rate },
      },
    ] = study.fit().models;
    const left = total - 100;
    expect(study.forecast({ target: { measure: "remaining", value: 5 } })).toMatchObject({
      intensity: { median: near(left * rate * 359, 3) },
      failureFree: { probability: near(Math.exp(left * Math.expm1(-rate * 359)), 6) },
      target: {
        status: "reached",
        time: { median: near(20 + Math.log(left / 5) / (rate * 359), 3) },
      },
    });
  });

  it("passes a gate from its own bound upwards", async () => {
    const study = await studyOf(tandem);
    const [{ bound }] = study.gate({ maxFaults: 0, within: 4 }).checks;
    expect(
      [bound - 1, bound].map((maxFaults) => study.gate({ maxFaults, within: "4 weeks" }).passed),
    ).toEqual([false, true]);
    expect((await studyOf(weekly([1, 0]))).gate({ maxFaults: 1000, within: 1 }).status).toBe(
      "too-short",
    );
  });
});

describe("after release", async () => {
  const history = await example("post-release-simulated.csv");

  it("fixes the release, counts the past as it was, and says what was estimated", async () => {
    const study = await studyOf(history, { released: 20 });
    const plan = await study.plan();
    expect(plan.policies).toMatchObject({
      fieldTesting: { release: 20 },
      conventional: { constraint: "released" },
    });
    expect(plan.assumptions["detection.testerShare"].source).toBe("fitted");
    const { faults } = study.evaluate({ stopTesting: 40 });
    expect(faults.fieldUsers).toBeCloseTo(
      history.userFaults.reduce((a, b) => a + b),
      9,
    );
    expect(faults.inHouse).toBeCloseTo(
      history.faults.slice(0, 20).reduce((a, b) => a + b),
      9,
    );
  });

  it("draws the past between the counts that are known, phase by phase", async () => {
    const study = await studyOf(history, { released: 20, hindsight: true });
    const [half, whole] = [30, 40].map((stopTesting) => study.evaluate({ stopTesting }).faults);
    const rest = history.faults.slice(30).reduce((a, b) => a + b);
    const since = whole.fieldTesters + whole.fieldUsers - half.fieldTesters - half.fieldUsers;
    expect([half.inHouse, Math.abs(since - rest) < rest / 3]).toEqual([
      near(whole.inHouse, 9),
      true,
    ]);
    expect(study.evaluate({ stopTesting: 20 }).faults).toMatchObject({
      fieldTesters: 0,
      fieldUsers: 0,
    });
  });

  it("keeps the assumed ratios where only some of the detection curves are given", async () => {
    const users = { family: "exponential", rate: 1e-4 };
    const [plain, given] = await Promise.all(
      [{}, { "detection.users": users }].map((changes) =>
        studyOf(history, { released: 20, ...changes }),
      ),
    );
    expect(given.forecast()).toMatchObject({
      newFaults: plain.forecast().newFaults,
      warnings: expect.arrayContaining([
        expect.objectContaining({ code: "assumptions-superseded" }),
      ]),
    });
  });

  it.each([38.5, 40])("falls back on the assumptions with a release at %d", async (released) => {
    const plan = await planOf(studyOf(history, { released }));
    expect([
      codes(plan).includes("thin-field-data"),
      plan.assumptions["detection.testerShare"].source,
    ]).toEqual([true, "placeholder"]);
  });
});

it("stops when its signal is aborted", async () => {
  const controller = new AbortController();
  const work = (await studyOf(tandem)).sensitivity({
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(work).rejects.toThrow(/aborted/);
});

it("gives no NaN and no crash for any history", async () => {
  const periods = fc.array(
    fc.tuple(fc.oneof(fc.constant(0), fc.nat(30), fc.nat(5000)), fc.nat(3)),
    { minLength: 1, maxLength: 16 },
  );
  const changes = fc.constantFrom(
    {},
    { hindsight: true },
    { released: 1 },
    { "fit.model": "gamma" },
    { "fit.effortCurve": "best" },
    { "reliability.measure": "windows" },
  );
  await fc.assert(
    fc.asyncProperty(periods, fc.boolean(), changes, async (rows, isFalling, some) => {
      const counts = rows.map(([count]) => count);
      const effort = rows.map((_, at) =>
        rows.slice(0, at + 1).reduce((sum, [, spent]) => sum + spent, 1),
      );
      const study = await studyOf(
        { ...weekly(isFalling ? counts.toSorted((a, b) => b - a) : counts), effort },
        some,
      );
      const plan = await study.plan();
      const results = [
        plan,
        study.fit(),
        study.backtest(),
        plan.evidence.remaining && study.forecast(),
      ];
      JSON.stringify(results, (key, value) => {
        if (typeof value === "number") expect(Number.isFinite(value), key).toBe(true);
        if (typeof value === "string") expect(value).not.toMatch(/NaN|Infinity|undefined/);
        return value;
      });
    }),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 25) },
  );
});
