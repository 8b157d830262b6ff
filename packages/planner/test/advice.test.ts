import { describe, expect, it } from "vitest";
import { describeAdvice, warningsBesideAdvice } from "../src/wording";
import {
  best,
  codes,
  figures,
  firstPeriods,
  paperStudy,
  planOf,
  studyOf,
  tandem,
  weekly,
} from "./support";

const week8 = firstPeriods(tandem, 8);
const flat = weekly([3, 2, 3, 3, 2, 3, 3, 2, 3, 3]);
const adviceOf = async (history, changes, ranges) =>
  (await planOf(studyOf(history, changes), ranges)).advice;
const textOf = (plan) =>
  [
    plan.answer,
    plan.explanation,
    ...describeAdvice(plan).map(({ text }) => text),
    ...warningsBesideAdvice(plan).map(({ message }) => message),
  ].join(" ");

describe("without the three costs", () => {
  it("gives the outlook and the break-even, and no date", async () => {
    const plan = await planOf(studyOf(tandem), true);
    const { advice } = plan;
    expect(advice).toMatchObject({
      action: "need-figures",
      release: null,
      stopTesting: null,
      review: null,
      costFromNow: null,
    });
    const { median, low, high } = advice.afterRelease.byUsers;
    expect(plan.answer).toMatch(/^No status yet: that takes your costs/);
    expect(textOf(plan)).toContain(
      `If you ship now, users will meet about ${median} bugs in the first 4 weeks (${low} to ${high}).`,
    );
    expect(textOf(plan)).toContain(
      `waiting pays if a week costs you less than ${advice.savedPerPeriod.toPrecision(2)} escaped bugs`,
    );
    expect(textOf(plan)).not.toMatch(/week \d|placeholder/);
  });

  it.each([
    [figures({ lateCost: undefined }), ["lateCost"]],
    [figures({ escapeCost: undefined, testingCost: undefined }), ["testingCost", "escapeCost"]],
    [{ ...figures({ lateCost: undefined }), released: 20 }, []],
    [
      {
        ...figures({ lateCost: undefined }),
        "constraints.earliestRelease": 24,
        "constraints.latestRelease": 24,
      },
      [],
    ],
    [
      {
        "costs.effort": 5,
        "costs.delay": 1,
        "costs.fieldUserFix": 900,
        "costs.postTestingFix": 900,
      },
      [],
    ],
    [{ "costs.effort": 5, "figures.lateCost": 0, "costs.postTestingFix": 900 }, ["escapeCost"]],
  ])("knows what is missing from %j", async (changes, missing) => {
    const advice = await adviceOf(tandem, changes);
    expect([advice.missing, advice.action === "need-figures"]).toEqual([
      missing,
      missing.length > 0,
    ]);
  });

  it("does not take a template's placeholders for the user's figures", async () => {
    const { costs, placeholders } = (await studyOf(tandem)).template();
    expect((await adviceOf(tandem, { costs, placeholders })).missing).toHaveLength(3);
  });

  it("has no advice for a scenario", async () => {
    expect((await planOf(paperStudy())).advice).toBeNull();
  });
});

it("matches the exponential's closed forms", async () => {
  const study = await studyOf(tandem, {
    ...figures({ lateCost: "50k/week", testingCost: "50k/week", support: 50 }),
    "fit.model": "exponential",
    "detection.afterRelease": "split",
  });
  const [{ total, parameters }] = study.fit().models;
  const [left, usersRate] = [total - 100, 0.6 * parameters.rate * 500];
  const surfacing = -Math.expm1(-usersRate * 50);
  const saved = left * -Math.expm1(-parameters.rate * 359) * surfacing;
  const { advice } = await planOf(study);
  expect(advice).toMatchObject({
    action: "release",
    savedPerPeriod: expect.closeTo(saved, 6),
    breakEven: {
      cost: expect.closeTo(100_000, 5),
      saving: expect.closeTo((5000 - 400 / surfacing) * saved, 3),
    },
  });
  expect(Math.abs(advice.afterRelease.median - left * -Math.expm1(-usersRate * 4))).toBeLessThan(1);
  expect(Math.abs(advice.escapes.median - left * surfacing)).toBeLessThan(1);
  expect(advice.costFromNow).toMatchObject({
    testing: 0,
    lateness: 0,
    total: expect.closeTo(5000 * left * surfacing, 3),
  });
});

it("counts only what is still to be spent", async () => {
  const { release, stopTesting, costFromNow, action } = await adviceOf(week8, figures());
  expect([action, costFromNow.testing, costFromNow.lateness]).toEqual([
    "wait",
    expect.closeTo(2000 * (stopTesting - 8), 5),
    expect.closeTo(1000 * (release - 8), 5),
  ]);
  const { inHouse, fieldTesters } = best(await planOf(studyOf(week8, figures()))).faults;
  expect(costFromNow.fixes).toBeCloseTo(400 * (inHouse + fieldTesters - 58), 5);
});

describe("with a promised date", () => {
  it("keeps it where lateness is dear, and what slipping would lose", async () => {
    const plan = await planOf(studyOf(week8, figures({ due: 12, lateCost: "200k/week" })));
    expect(plan.answer).toBe("On track: the release is due at week 12, and a delay would not pay.");
    const { met, slipping } = plan.advice.due;
    expect([met, slipping.by, slipping.faults > 1]).toEqual([true, 1, true]);
    expect(slipping.money).toBeCloseTo(4600 * slipping.faults - 202_000, -4);
  });

  it("moves it where lateness is cheap, and what that saves", async () => {
    const study = await studyOf(week8, figures({ due: 9 }));
    const plan = await planOf(study);
    const kept = best(
      await planOf(studyOf(week8, { ...figures({ due: 9 }), "constraints.latestRelease": 9 })),
    );
    expect(plan.answer).toMatch(
      /^At risk: on your costs, it pays to hold the release past week 9,/,
    );
    expect(plan.advice.due).toMatchObject({
      met: false,
      ifKept: { from: 9 },
      slipping: {
        by: best(plan).release - 9,
        money: expect.closeTo(kept.cost - best(plan).cost, -1),
      },
    });
  });

  it("gives the outlook for that date, and no verdict, without the costs", async () => {
    const plan = await planOf(studyOf(week8, { "figures.due": 12 }));
    expect([plan.advice.due.met, plan.advice.afterRelease.from]).toEqual([null, 12]);
    expect(describeAdvice(plan)[0].text).toMatch(/^If you ship as promised \(week 12\)/);
  });

  it.each([
    ["with growth", tandem, 30],
    ["with none", flat, 20],
  ])("warns of shipping before it, %s, and only then", async (_, history, due) => {
    const dear = { testingCost: "900k/week" };
    const early = await planOf(studyOf(history, figures({ ...dear, due })));
    expect([early.advice.action, codes(early)]).toEqual([
      "release",
      expect.arrayContaining(["before-planned"]),
    ]);
    for (const others of [dear, { due, testingCost: "1/week" }])
      expect(codes(await planOf(studyOf(history, figures(others))))).not.toContain(
        "before-planned",
      );
  });

  it("says so where it has passed", async () => {
    const plan = await planOf(studyOf(week8, figures({ due: 6 })));
    expect(plan.answer).toMatch(/^At risk: .*week 6/);
    expect(textOf(plan)).toContain("The promised date (week 6) has passed.");
  });
});

describe("with no growth or a short history", () => {
  it("keeps its status, and decides by the break-even", async () => {
    const [cheap, dear] = await Promise.all(
      ["10/week", "90k/week"].map((lateCost) =>
        planOf(studyOf(flat, figures({ lateCost, testingCost: 10 }))),
      ),
    );
    expect(
      [cheap, dear].map(({ status, advice }) => [status, advice.action, advice.release]),
    ).toEqual([
      ["no-growth", "wait", null],
      ["no-growth", "release", null],
    ]);
    expect(cheap.advice.breakEven.saving).toBeGreaterThan(cheap.advice.breakEven.cost);
    expect(textOf(cheap)).toMatch(
      /If you ship now, users will meet about \d+ bugs.*earlier releases/,
    );
  });

  it("never ships on a history that is too short", async () => {
    const plan = await planOf(studyOf(weekly([3, 1]), figures({ lateCost: "90k/week" })));
    expect([plan.status, plan.advice.action]).toEqual(["too-short", "wait"]);
  });
});

describe("the review", () => {
  const counts = weekly([30, 26, 22, 19, 16, 14, 12, 10, 9, 8, 7, 6]);
  /** The history with `count` more faults, spread evenly over the weeks up to `time`. */
  function appended(time, count) {
    const weeks = time - 12;
    const by = (week) => Math.round((count * week) / weeks);
    return weekly([
      ...counts.faults,
      ...Array.from({ length: weeks }, (_, at) => by(at + 1) - by(at)),
    ]);
  }

  it.each([
    [
      "before release",
      figures({ testingCost: "8k/week", lateCost: "4k/week" }),
      {},
      "wait",
      "release",
    ],
    [
      "on shipping now",
      figures({ testingCost: "5k/week", lateCost: "90k/week" }),
      { released: 12 },
      "release",
      "stop-testing",
    ],
    [
      "after release",
      { ...figures({ testingCost: "4k/week" }), released: 8 },
      {},
      "keep-testing",
      "stop-testing",
    ],
  ])(
    "gives counts that, once appended, give its advice: %s",
    async (_, changes, then, action, done) => {
      const advice = await adviceOf(counts, changes, true);
      const { time, few, many } = advice.review;
      const after = (count) => adviceOf(appended(time, count), { ...changes, ...then });
      expect([advice.action, few.action, many.faults > few.faults]).toEqual([action, done, true]);
      expect([(await after(0)).action, (await after(few.faults)).action]).toEqual([done, done]);
      expect((await after(few.faults + 1)).action).not.toBe(done);
      const busy = await after(many.faults);
      expect([busy.action, busy.action === "wait" ? busy.release : busy.stopTesting]).toEqual([
        many.action,
        expect.closeTo(many.until, 6),
      ]);
    },
  );

  it("puts the counts in words, unless the card already says to stop", async () => {
    const planAt = (testingCost) =>
      planOf(studyOf(counts, { ...figures({ testingCost }), released: 8 }), true);
    const [plan, done] = [await planAt("3k/week"), await planAt("4k/week")];
    expect([done.answer, done.advice.action]).toEqual([
      expect.stringContaining("can stop now"),
      "keep-testing",
    ]);
    expect(textOf(done)).not.toMatch(/look again/i);
    const { time, few, many } = plan.advice.review;
    expect(textOf(plan)).toContain(
      `again at week ${time}. With ${few.faults} or fewer new bugs by then, stop testing; with ${many.faults} or more, expect to test until week`,
    );
  });

  it("is left out where testing should stop now", async () => {
    expect((await adviceOf(counts, figures({ testingCost: "900k/week" }), true)).review).toBeNull();
  });
});
