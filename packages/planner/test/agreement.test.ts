import { readHistory } from "@shipwhen/data";
import { createRandom } from "@shipwhen/numerics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createStudy } from "../src/index";
import { best, codes, example, figures, planOf, studyOf, tandem, weekly } from "./support";

const runs = { numRuns: Number(process.env.PROPERTY_RUNS ?? 8) };
const shapes = fc.record({
  seed: fc.nat(),
  total: fc.integer({ min: 150, max: 900 }),
  weeks: fc.integer({ min: 12, max: 30 }),
});
function falling({ seed, total, weeks }, steps = 1) {
  const random = createRandom(seed);
  const left = (step) => total * Math.exp((-1.8 * step) / (weeks * steps));
  return Array.from({ length: weeks * steps }, (_, at) => random.poisson(left(at) - left(at + 1)));
}
const histories = shapes.map((shape) => weekly(falling(shape)));
/** No release, or one that leaves this share of the history in the field. */
const releaseIn = (history, share) =>
  share === null ? {} : { released: Math.round(history.time.length * (1 - share)) };
const shares = fc.constantFrom(null, 0, 0.1, 0.4);
const sum = (faults) => Object.values(faults).reduce((a, b) => a + b);

describe("the commands agree", () => {
  it("evaluate gives the plan's own figures at its schedule, and none better near it", async () => {
    await fc.assert(
      fc.asyncProperty(
        histories,
        shares,
        fc.constantFrom({}, figures()),
        async (history, share, costs) => {
          const study = await studyOf(history, { ...costs, ...releaseIn(history, share) });
          const plan = await planOf(study);
          fc.pre(plan.status === "ok");
          const { release, stopTesting, utility, cost, faults } = best(plan);
          expect(study.evaluate({ release, stopTesting })).toMatchObject({
            cost: expect.closeTo(cost, 6),
            faults: { postTesting: expect.closeTo(faults.postTesting, 9) },
          });
          const now = history.time.length;
          for (const [across, up] of [
            [0, 0.3],
            [0, -0.3],
            [0.3, 0.3],
            [-0.3, 0],
            [4, 9],
            [0, 20],
          ]) {
            const other = Math.max(release + across, now);
            const schedule = {
              release: share === null ? other : release,
              stopTesting: Math.min(
                Math.max(stopTesting + up, share === null ? other : now),
                5 * now,
              ),
            };
            if (schedule.release > schedule.stopTesting) continue;
            const near = study.evaluate(schedule);
            expect(!near.feasible || near.utility <= utility + 1e-6).toBe(true);
          }
        },
      ),
      runs,
    );
  });

  it("a gate's bounds are the forecast's, and the plan counts the same faults left", async () => {
    await fc.assert(
      fc.asyncProperty(histories, shares, async (history, share) => {
        const study = await studyOf(history, releaseIn(history, share));
        const { newFaults, remainingFaults, intensity, meanTimeToFailure } = study.forecast({
          within: 4,
        });
        const bounds = (confidence) =>
          study
            .gate({ maxFaults: 0, within: 4, maxRemaining: 0, confidence })
            .checks.map(({ bound }) => bound);
        expect([bounds(0.5), bounds(0.95)]).toEqual([
          [newFaults.median, remainingFaults.median],
          [newFaults.high, remainingFaults.high],
        ]);
        expect(remainingFaults.median).toBeGreaterThan(newFaults.median);
        expect([meanTimeToFailure.median, meanTimeToFailure.low]).toEqual([
          1 / intensity.median,
          1 / intensity.high,
        ]);
        const { evidence, assumptions } = await planOf(study);
        expect([evidence.remaining, assumptions["faults.initial"].value]).toEqual([
          remainingFaults,
          evidence.faults + remainingFaults.median,
        ]);
        expect(study.fit().answer).toMatch(
          new RegExp(
            `no clear growth|about ${(evidence.faults + remainingFaults.median).toLocaleString("en")} bugs`,
          ),
        );
      }),
      runs,
    );
  });

  it("a forecast after release counts testers' and users' finds, as evaluate does", async () => {
    const study = await studyOf(await example("post-release-simulated.csv"), {
      released: 20,
      "fit.model": "exponential",
    });
    const [now, later] = [40, 90].map((stopTesting) => ({
      ...study.evaluate({ stopTesting }).faults,
      postTesting: 0,
    }));
    expect(later.fieldUsers - now.fieldUsers).toBeGreaterThan(5);
    expect(
      Math.abs(study.forecast({ to: 90 }).newFaults.median - (sum(later) - sum(now))),
    ).toBeLessThan(1);
  });

  it("the range of escaped faults holds those to come as well as those found", async () => {
    const history = await example("post-release-simulated.csv");
    const plan = await planOf(studyOf(history, { ...figures(), released: 20 }), true);
    const { escapes } = plan.advice;
    const found = sum(history.userFaults);
    expect(escapes.low).toBeGreaterThan(5);
    expect(plan.uncertainty.escapedFaults).toEqual({
      low: found + escapes.low,
      median: found + escapes.median,
      high: found + escapes.high,
    });
  });
});

it("is changed by no option that adds no information", async () => {
  const idle = (now) => [
    { "futureEffort.pace": 1 },
    { "fit.method": "likelihood" },
    { "constraints.earliestRelease": now },
    { "constraints.minReliability": 0 },
    {
      "detection.userHazardRatio": 0.6,
      "detection.afterRelease": "pool",
      "faults.neverSurface": 0.1,
    },
    { hindsight: false },
  ];
  await fc.assert(
    fc.asyncProperty(histories, fc.nat(5), async (history, which) => {
      const [plain, other] = await Promise.all(
        [{}, idle(history.time.length)[which]].map((changes) =>
          studyOf(history, { ...figures(), ...changes }),
        ),
      );
      expect(other.forecast().newFaults).toEqual(plain.forecast().newFaults);
      const [before, after] = [(await planOf(plain)).advice, (await planOf(other)).advice];
      expect([after.action, after.stopTesting, after.escapes]).toEqual([
        before.action,
        before.stopTesting && expect.closeTo(before.stopTesting, 6),
        before.escapes,
      ]);
    }),
    runs,
  );
});

it("is not changed by releasing as advised, with no new data", async () => {
  await fc.assert(
    fc.asyncProperty(histories, async (history) => {
      const costs = figures({ lateCost: "900k/week" });
      const [before, after] = await Promise.all(
        [{}, releaseIn(history, 0)].map((changes) =>
          planOf(studyOf(history, { ...costs, ...changes })),
        ),
      );
      expect([after.status, after.evidence.remaining]).toEqual([
        before.status,
        before.evidence.remaining,
      ]);
      if (before.status === "ok")
        expect(best(after).stopTesting).toBeCloseTo(best(before).stopTesting, 1);
    }),
    runs,
  );
});

it("moves only a little on a sliver of field data", async () => {
  const [before, after] = await Promise.all(
    [20, 19.9].map((released) => planOf(studyOf(tandem, { released }))),
  );
  expect(after.evidence.remaining.median / before.evidence.remaining.median).toBeCloseTo(1, 0.5);
  expect(Math.abs(best(after).stopTesting - best(before).stopTesting)).toBeLessThan(2);
});

it("widens a forecast for field rates that are only assumed, but never past the faults left", async () => {
  const [inHouse, shipped] = await Promise.all(
    [{}, { released: 20 }].map((changes) => studyOf(tandem, changes)),
  );
  const span = (study) => {
    const { low, high } = study.forecast({ within: 12 }).newFaults;
    return high / low;
  };
  expect(span(shipped)).toBeGreaterThan(1.2 * span(inHouse));
  const { newFaults, remainingFaults } = shipped.forecast({ within: 5000 });
  expect(newFaults.high).toBeLessThanOrEqual(remainingFaults.high);
});

it("forecasts alike by day and by week", async () => {
  await fc.assert(
    fc.asyncProperty(shapes, async (shape) => {
      const dateOf = (day) => new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);
      const tickets = falling(shape, 7).flatMap((count, day) =>
        Array(count).fill(`Bug,${dateOf(day)}`),
      );
      const file = { name: "t.csv", content: `Issue Type,Created\n${tickets.join("\n")}` };
      const [week, day] = await Promise.all(
        ["week", "day"].map(
          async (period) =>
            (await studyOf((await readHistory(file, { period })).history)).forecast({
              within: "4 weeks",
            }).newFaults.median,
        ),
      );
      expect(Math.abs(week - day)).toBeLessThanOrEqual(1 + 0.12 * week);
    }),
    runs,
  );
});

it.each([
  ["rising", [0, 1, 0, 2, 3, 5, 6, 9, 12, 15, 19, 24, 26, 30]],
  ["S-shaped", [0, 0, 1, 0, 2, 6, 15, 32, 45, 38, 24, 19, 20, 14]],
  ["long quiet, then busy", [1, ...Array(60).fill(0), 8, 25, 40, 36, 22, 18, 21, 16]],
])("gives a sane range after release on a %s history", async (_, faults) => {
  const last = faults.at(-1);
  for (const back of [0, 1, 3, 6]) {
    const { low, median, high } = (
      await studyOf(weekly(faults), { released: faults.length - back })
    ).forecast({ within: 4 }).newFaults;
    expect([low < 4 * last, median > last / 2, high < 60 * last]).toEqual([true, true, true]);
  }
});

describe("answers that would be wrong", () => {
  const weeks = weekly([30, 26, 22, 19, 16, 14, 12, 10, 9, 8, 7, 6]);

  it("lets a placeholder that was written out follow the other figures and the data", async () => {
    const template = (await studyOf(weeks)).template();
    const assumptions = { ...template, costs: { ...template.costs, postTestingFix: 900_000 } };
    expect((await planOf(createStudy({ history: weeks, assumptions }))).status).toBe("ok");
    const longer = weekly([...weeks.faults, ...Array(60).fill(1)]);
    expect(
      (await planOf(createStudy({ history: longer, assumptions }))).assumptions.lifecycle.value,
    ).toBe(360);
  });

  it.each([
    [{ "futureEffort.pace": 0 }, 12],
    [{ "futureEffort.staffing": [{ from: 13, pace: 0 }], ...figures({ testingCost: 100 }) }, 13],
  ])("advises no testing without testers: %j", async (changes, end) => {
    for (const release of [{}, { released: 8 }])
      expect(
        best(await planOf(studyOf(weeks, { ...changes, ...release }))).stopTesting,
      ).toBeCloseTo(end, 6);
  });

  it("passes no gate because nobody is looking, or because nothing says how many are left", async () => {
    const idle = (await studyOf(weeks, { "futureEffort.pace": 0 })).gate({
      maxFaults: 0,
      within: 4,
    });
    const flat = (await studyOf(weekly([3, 2, 3, 3, 2, 3, 3, 2]))).gate({ maxRemaining: 9999 });
    expect([idle, flat].map(({ passed, checks }) => [passed, checks[0].unknown])).toEqual([
      [false, "no-testing"],
      [false, "no-growth"],
    ]);
  });

  it.each([
    {},
    { released: 8 },
    { "fit.model": "weibull" },
    { "detection.inHouse": { family: "exponential", rate: 0.1 } },
  ])("leaves exactly the faults given less those found, with %j", async (changes) => {
    const { remainingFaults, newFaults } = (
      await studyOf(weeks, { "faults.initial": 200, ...changes })
    ).forecast({ within: 30 });
    expect([remainingFaults, newFaults.high <= 21, newFaults.low > 5]).toEqual([
      { low: 21, median: 21, high: 21 },
      true,
      true,
    ]);
  });

  it.each([{ "fit.method": "least-squares" }, { "constraints.latestRelease": 30 }])(
    "says that %j is unused after release",
    async (changes) => {
      expect(codes((await studyOf(weeks, { released: 8, ...changes })).forecast())).toContain(
        "option-unused",
      );
    },
  );

  it("suggests a --since that keeps only the later part, in the file's own time", async () => {
    const counts = [...Array(14).fill(30), ...Array(12).fill(3)];
    const file = {
      name: "t.csv",
      content: `week,new faults\n${counts.map((count, at) => `${at + 1},${count}`).join("\n")}`,
    };
    for (const options of [{}, { since: "3" }]) {
      const { warnings } = (await studyOf((await readHistory(file, options)).history)).forecast();
      expect(warnings.find(({ code }) => code === "change-point").remedies[0]).toMatchObject({
        option: "since",
        value: "14",
      });
    }
  });

  it("refuses options that it does not know", async () => {
    const study = await studyOf(weeks);
    await expect(createStudy({ history: weeks, asumptions: {} })).rejects.toThrow(/"assumptions"/);
    await expect(createStudy({ history: weeks, seed: Number.NaN })).rejects.toThrow(/seed/);
    await expect(study.plan({ range: false })).rejects.toThrow(/"ranges"/);
    expect(() => study.forecast({ witin: 4 })).toThrow(/"within"/);
    expect(() => study.forecast({ target: { measure: "mtbf", value: 1 } })).toThrow(/"mttf"/);
    expect(() => study.evaluate({ release: 14, stop: 20 })).toThrow(/no field "stop"/);
    expect(() => study.evaluate({ release: Number.NaN })).toThrow(/not a number/);
    expect(() => study.gate({ maxOpen: 1 })).toThrow(/which bugs are open/);
  });
});
