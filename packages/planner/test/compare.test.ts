import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createStudy, mergeAssumptions } from "../src/index";
import {
  comparisonTable,
  comparisonTables,
  describeCheapest,
  describeComparison,
} from "../src/wording";
import { example, paper, project, weekly } from "./support";

const history = weekly([20, 17, 15, 12, 10, 9, 7, 6, 5, 4]);
const figures = { testingCost: "$3000/week", lateCost: "4000/week", escapeCost: 3000, due: 12 };
const priced = await createStudy({ history, assumptions: { figures } });
const unpriced = await createStudy({ history, assumptions: { figures: { due: 14 } } });

const one = async (study, option) => (await study.compare({ options: [option] })).options[0];
const codesIn = ({ causes }) => causes.map(({ code }) => code);
const adviceWith = async (more, base = { figures }, data = history) =>
  (
    await (
      await createStudy({ history: data, assumptions: mergeAssumptions(base, more) })
    ).plan({ ranges: false })
  ).advice;
/** Within the search's own tolerance, as a staffing table gives it other points to start from. */
function expectSame(outcome, advice) {
  expect(outcome.action).toBe(advice.action);
  expect(outcome.release).toBeCloseTo(advice.release, 1);
  expect(outcome.stopTesting).toBeCloseTo(advice.stopTesting, 1);
  expect(outcome.afterRelease.median).toBe(advice.afterRelease.median);
  expect(outcome.escapes.median).toBe(advice.escapes.median);
  expect(outcome.costFromNow.total / advice.costFromNow.total).toBeCloseTo(1, 2);
}

describe("an option is the plan under the assumptions that it stands for", () => {
  const fixedAt = (time) => ({ constraints: { earliestRelease: time, latestRelease: time } });
  it.each([
    [{ testers: { now: 4, change: 2 } }, { futureEffort: { pace: 1.5 } }],
    [
      { testers: { now: 4, change: -1, from: 11 } },
      { futureEffort: { staffing: [{ from: 11, pace: 0.75 }] } },
    ],
    [{ release: "now" }, fixedAt(10)],
    [{ release: "promised" }, fixedAt(12)],
    [{ slip: "2 weeks" }, fixedAt(14)],
    [{ assumptions: { figures: { escapeCost: "10k" } } }, { figures: { escapeCost: 10_000 } }],
    [
      { testers: { now: 2, change: 2 }, release: 13 },
      { ...fixedAt(13), futureEffort: { pace: 2 } },
    ],
  ])("%j", async (option, assumptions) => {
    const { base, options } = await priced.compare({ options: [option] });
    const [before, after] = [
      (await priced.plan({ ranges: false })).advice,
      await adviceWith(assumptions),
    ];
    expectSame(base, before);
    expectSame(options[0], after);
    const { difference } = options[0];
    expect(difference.stopTesting).toBeCloseTo(after.stopTesting - before.stopTesting, 1);
    expect(difference.escapes).toBe(after.escapes.median - before.escapes.median);
    expect(difference.costFromNow.total).toBe(
      options[0].costFromNow.total - base.costFromNow.total,
    );
  });

  it("with a staffing table, whose later rows are scaled too", async () => {
    const staffing = (...rows) => ({
      futureEffort: { staffing: rows.map(([from, pace]) => ({ from, pace })) },
    });
    const study = await createStudy({
      history,
      assumptions: { figures, ...staffing([10.5, 2], [13, 0.5]) },
    });
    expectSame(
      await one(study, { testers: { now: 4, change: 4, from: 11 } }),
      await adviceWith(staffing([10.5, 2], [11, 4], [13, 1])),
    );
  });

  it("with a figure that replaces the detailed cost that it stands for", async () => {
    const study = await createStudy({ history, assumptions: { figures, costs: { effort: 1 } } });
    expectSame(
      await one(study, { assumptions: { figures: { testingCost: "$3000/week" } } }),
      await adviceWith({}),
    );
  });
});

it("charges for testing in step with the team", async () => {
  const { stopTesting, costFromNow } = await one(priced, { testers: { now: 4, change: 2 } });
  expect(costFromNow.testing).toBeCloseTo(4500 * (stopTesting - 10), 3);
});

it("never finds a fixed date cheaper on average than the plan", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 10, max: 30 }), async (release) => {
      const { options, cheapest } = await priced.compare({ options: [{ release }] });
      expect(options[0].difference.meanCost).toBeGreaterThan(-1);
      expect([cheapest, options[0].keepsPromise]).toEqual([null, release <= 12]);
    }),
    { numRuns: 4 },
  ));

describe("on the same dates", () => {
  const team = (change) => ({ testers: { now: 4, change } });

  it("more testers mean fewer escapes, though planned afresh they stop sooner", async () => {
    const comparison = await priced.compare({ options: [team(4)] });
    const [{ base, kept, options }, tables] = [comparison, comparisonTables(comparison)];
    const [{ sameDates, answer, explanation, difference }] = options;
    const { release, stopTesting } = kept ?? base;
    const doubled = await createStudy({
      history,
      assumptions: { figures, futureEffort: { pace: 2 } },
    });
    const { faults } = doubled.evaluate({ release, stopTesting });
    expect(sameDates).toMatchObject({ release, stopTesting });
    expect(sameDates.escapes.mean).toBeCloseTo(faults.fieldUsers + faults.postTesting, 2);
    expect(sameDates.costFromNow.testing).toBeCloseTo(6000 * (stopTesting - 10), 3);
    expect(difference.stopTesting).toBeLessThan(0);
    expect(answer).toMatch(/^On the same dates, users meet [\d.]+ fewer bugs/);
    expect(explanation).toMatch(/^Planned afresh, you .*stop testing .* sooner/);
    expect(tables.map(({ headers }) => headers[0])).toEqual([
      "On the same dates",
      "Planned afresh",
    ]);
  });

  it("fewer testers never mean fewer escapes", async () => {
    const inputs = [
      [history, { figures }],
      [history, { figures: { ...figures, testingCost: 900 }, released: 9 }],
      [history, { figures, detection: { testerShare: 0.7 } }],
      [(await project()).history, { figures: { ...figures, due: undefined } }],
    ];
    for (const [at, [data, assumptions]] of inputs.entries()) {
      const study = await createStudy({ history: data, assumptions });
      const [cut] = fc.sample(fc.integer({ min: 1, max: 3 }), { seed: at, numRuns: 1 });
      const { base, kept, options } = await study.compare({ options: [team(-cut), team(-4)] });
      const [whole, some, none] = [kept ?? base, ...options.map(({ sameDates }) => sameDates)];
      for (const name of ["mean", "median"]) {
        expect(some.escapes[name]).toBeGreaterThanOrEqual(whole.escapes[name]);
        expect(none.escapes[name]).toBeGreaterThanOrEqual(some.escapes[name]);
      }
      expect(none.escapes.mean).toBeGreaterThan(whole.escapes.mean);
    }
  });

  it("an option that ends support sooner, or has already shipped, keeps what dates it can", async () => {
    const assumptions = { figures: { ...figures, testingCost: "50k/week" } };
    const { base, options } = await (await createStudy({ history, assumptions })).compare({
      options: [{ assumptions: { released: 9 } }, { assumptions: { lifecycle: 11 } }],
    });
    expect(options[0].sameDates).toMatchObject({ release: 9, stopTesting: base.stopTesting });
    expect(options[1].sameDates.stopTesting).toBeLessThanOrEqual(11);
  });

  it("it says where they break a constraint", async () => {
    const { options } = await priced.compare({
      options: [team(-3), { slip: 1 }, { assumptions: { constraints: { earliestRelease: 30 } } }],
    });
    expect(options.map(({ sameDates }) => sameDates.meetsConstraints)).toEqual([true, true, false]);
    expect(options[2].answer).toMatch(/breaks a constraint/);
  });

  it("a close call keeps the promised date, and a slip has the value that the plan gives it", async () => {
    const assumptions = { figures: { ...figures, testingCost: 1000, lateCost: 2000 } };
    const study = await createStudy({ history, assumptions });
    const { release, due } = (await study.plan({ ranges: false, review: true })).advice;
    expect([due.verdict, due.met]).toEqual(["close-call", false]);
    const comparison = await study.compare({ options: [{ release }, team(1)] });
    const { base, kept, options } = comparison;
    expect([base.release, kept.release, options[1].sameDates.release]).toEqual([release, 12, 12]);
    expect(kept.costFromNow).toEqual(due.kept.costFromNow);
    const { escapes, difference } = options[0].sameDates;
    expect(kept.escapes.mean - escapes.mean).toBeCloseTo(due.slipping.faults, 1);
    expect(-difference.meanCost / due.slipping.money).toBeCloseTo(1, 1);
    expect(describeComparison(comparison)[0].text).toMatch(/^Release at week 12, .* close call/);
  });
});

it.each([
  ["a date that is kept", { lateCost: 90_000 }, "keep"],
  ["a close call", { testingCost: 1000, lateCost: 2000 }, "close-call"],
  ["a firm move", { testingCost: 100, lateCost: 100, escapeCost: 30_000 }, "move"],
])("starts from the same plan as sensitivity and frontier, in %s", async (_, costs, verdict) => {
  const study = await createStudy({ history, assumptions: { figures: { ...figures, ...costs } } });
  const plan = await study.plan({ ranges: false, review: true });
  const [{ label, text }] = describeComparison(await study.compare({ options: [{ slip: 1 }] }));
  expect(plan.advice.due.verdict).toBe(verdict);
  expect(describeCheapest(plan).toLowerCase()).toBe(`${label}: ${text}`.toLowerCase());
  expect(text.startsWith("Release at week 12,")).toBe(verdict !== "move");
});

it.each([
  ["at risk from", "2026-04-24"],
  ["blocked by", "2026-05-14"],
])("speaks of cost alone where the release is %s open bugs", async (state, until) => {
  const { history: tickets } = await project({ until });
  async function said(maxOpen) {
    const costs = { ...figures, lateCost: "900k/week", due: undefined, maxOpen };
    const study = await createStudy({ history: tickets, assumptions: { figures: costs } });
    const comparison = await study.compare({ options: [{ slip: 1 }] });
    const accounts = describeComparison(comparison).map(({ text }) => text);
    return [comparison.answer, ...accounts, ...comparisonTable(comparison).rows.flat()].join(" ");
  }
  const [held, free] = [await said(0), await said(999)];
  expect(held).toContain(`This is on cost alone: the release is ${state} open bugs`);
  expect(held).not.toMatch(/\b(ship|keep|kept|ready)\b|By the promised date/i);
  expect(free).toMatch(/you ship 1 week later.*By the promised date yes no/);
  expect(free).not.toContain("cost alone");
});

it("gives the cheapest option the saving that its table shows", async () => {
  const costs = { testingCost: 6000, lateCost: 15_000, escapeCost: 5000 };
  const study = await createStudy({
    history: (await project()).history,
    assumptions: { figures: costs },
  });
  const options = [{ testers: { now: 4, change: 2 } }, { slip: 2 }];
  const comparison = await study.compare({ options });
  const shown = comparisonTables(comparison).map(({ rows }) => rows.at(-1)[2].replace("-", ""));
  expect(comparison.cheapest).toBe(0);
  expect(comparison.answer.match(/[\d,]+(?= less)/g)).toEqual(shown);
});

it("shows no rounding error for a cost that is not to come", async () => {
  const study = await createStudy({
    history: await example("tandem.csv"),
    assumptions: { figures: { testingCost: 7000, lateCost: 2000, escapeCost: 8000, fixCost: 400 } },
  });
  const { base } = await study.compare({ options: [{ slip: 2 }] });
  expect([base.stopTesting, base.costFromNow.testing, base.costFromNow.fixes]).toEqual([20, 0, 0]);
});

describe("a surprise is explained from the numbers", () => {
  it("where a larger team ships later, since a late week then buys more", async () => {
    const assumptions = { figures: { ...figures, testingCost: "100/week", due: undefined } };
    const study = await createStudy({ history, assumptions });
    const [more, fewer] = (
      await study.compare({
        options: [{ testers: { now: 4, change: 4 } }, { testers: { now: 4, change: -3 } }],
      })
    ).options;
    expect(more.difference.release).toBeGreaterThan(0);
    expect(codesIn(more)).toContain("waiting-pays-more");
    expect(codesIn(fewer)).not.toContain("waiting-pays-more");
  });

  it("where testers join after testing has ended", async () => {
    const option = await one(priced, { testers: { now: 4, change: 2, from: 45 } });
    expect([codesIn(option), option.difference.escapes]).toEqual([["too-late"], 0]);
  });

  it("where a later date saves little, and not where it saves much", async () => {
    const [little, much] = [await one(unpriced, { slip: 0.2 }), await one(unpriced, { slip: 10 })];
    expect([codesIn(little), codesIn(much)]).toEqual([["date-matters-little"], []]);
    expect(little.explanation).toMatch(/by only (under )?[\d.]+%/);
  });

  it("where one cost rises as another falls, by the parts of the cost", async () => {
    const { lateness, escapes } = (await one(priced, { slip: 6 })).sameDates.difference.costFromNow;
    expect(lateness).toBeCloseTo(6 * 4000, 3);
    expect(escapes).toBeLessThan(0);
  });

  it("where the prices differ, which makes no option the cheapest", async () => {
    const { cheapest, options } = await priced.compare({
      options: [{ assumptions: { figures: { escapeCost: 1 } } }],
    });
    expect([cheapest, codesIn(options[0])]).toEqual([
      null,
      expect.arrayContaining(["other-prices"]),
    ]);
  });

  it("where an option allows no plan", async () => {
    const comparison = await priced.compare({
      options: [{ assumptions: { costs: { budget: 1 } } }],
    });
    const [option] = comparison.options;
    expect(new Set(comparisonTable(comparison).rows.map((row) => row[2]))).toEqual(new Set(["-"]));
    expect([option.answer, option.release, codesIn(option)]).toEqual([
      "No plan meets the constraints.",
      null,
      ["no-plan"],
    ]);
  });
});

describe("with no costs", () => {
  it("compares the faults after a release on the promised date, and advises no date", async () => {
    const comparison = await unpriced.compare({
      options: [
        { testers: { now: 4, change: 4 } },
        { testers: { now: 4, change: -3 } },
        { release: "now" },
      ],
    });
    const [more, fewer, now] = comparison.options;
    expect([more, now].map(({ afterRelease }) => afterRelease.from)).toEqual([14, 10]);
    const early = ({ afterRelease }) =>
      afterRelease.byUsers.high - comparison.base.afterRelease.byUsers.high;
    expect([more, fewer, now].map(early).map(Math.sign)).toEqual([-1, 1, 1]);
    for (const outcome of [comparison.base, ...comparison.options])
      expect(outcome).toMatchObject({
        action: "need-figures",
        release: null,
        stopTesting: null,
        costFromNow: null,
      });
    expect(comparisonTable(comparison).rows.map(([label]) => label)).not.toContain("Release");
    expect(describeComparison(comparison).map(({ label }) => label)).toEqual([
      "As it stands",
      "4 more testers",
      "3 fewer testers",
      "Release now",
    ]);
  });

  it("says what a week is worth to each team, where nothing is promised", async () => {
    const { base, options } = await (await createStudy({ history })).compare({
      options: [{ testers: { now: 4, change: 4 } }],
    });
    expect(options[0].savedPerPeriod).toBeGreaterThan(1.4 * base.savedPerPeriod);
    expect(options[0].escapes.mean).toBeLessThan(base.escapes.mean);
  });

  it("gives no total where there is no growth", async () => {
    const study = await createStudy({ history: weekly([5, 6, 5, 7, 6, 8]) });
    expect(await one(study, { slip: 2 })).toMatchObject({
      escapes: null,
      afterRelease: { from: 8 },
    });
  });
});

it("reads dates as people write them, and names an option for its change", async () => {
  const study = await createStudy({ history: await example("jira-simulated.csv") });
  const { options } = await study.compare({
    options: [
      { testers: { now: 3, change: 1, from: "Aug 3" }, release: "1 September" },
      { name: "Mine", slip: 1 },
    ],
  });
  expect(options.map(({ name }) => name)).toEqual([
    "1 more tester from 3 Aug, release on 1 Sep",
    "Mine",
  ]);
});

it.each([
  [{}, "options.1"],
  [{ testers: { now: 0, change: 1 } }, "options.1.testers.now"],
  [{ testers: { now: 2, change: -3 } }, "options.1.testers.change"],
  [{ testers: { now: 2, change: Number.NaN } }, "options.1.testers.change"],
  [{ testers: { now: 2, change: 1, from: 3 } }, "options.1.testers.from"],
  [{ release: 3 }, "options.1.release"],
  [{ release: 200, assumptions: { lifecycle: 100 } }, "options.1.release"],
  [{ assumptions: { hindsight: true } }, "options.1.assumptions.hindsight"],
  [{ release: 15, slip: 1 }, "options.1.slip"],
  [{ slip: "soon" }, "options.1.slip"],
  [
    { assumptions: { figures: { escapeCost: "lots" } } },
    "options.1.assumptions.figures.escapeCost",
  ],
])("refuses %j, and names the option", async (option, field) => {
  await expect(unpriced.compare({ options: [{ slip: 1 }, option] })).rejects.toMatchObject({
    field,
  });
});

it("refuses no options, a misspelt one, a scenario, and another date for a past release", async () => {
  await expect(priced.compare({ options: [] })).rejects.toThrow(/0 options/);
  await expect(one(priced, { relase: 14 })).rejects.toThrow(/relase/);
  await expect(one(await createStudy({ assumptions: paper }), { slip: 1 })).rejects.toThrow(
    /needs a bug history/,
  );
  await expect(
    one(await createStudy({ history, assumptions: { released: 9 } }), { slip: 1 }),
  ).rejects.toThrow(/already happened/);
});
