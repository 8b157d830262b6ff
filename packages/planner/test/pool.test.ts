import { createRandom } from "@shipwhen/numerics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createBelief } from "../src/belief/create-belief";
import { createStudy } from "../src/index";
import { describeAdvice } from "../src/wording";
import {
  changed,
  codes,
  figures,
  paperStudy,
  planOf,
  project,
  simulatedTickets,
  studyOf,
  tandem,
  weekly,
} from "./support";

const { history } = await project();
const escapes = ({ faults }) => faults.fieldUsers + faults.postTesting;

describe("with one steady hazard", () => {
  // Testers and users are equally quick here, so the course is 1 − e^(−rate·t) whatever their shares.
  const [rate, initial, support] = [0.05, 400, 60];
  const steady = { family: "exponential", rate };
  const given = {
    ...figures({ support }),
    "faults.initial": initial,
    "detection.inHouse": steady,
    "detection.fieldTesters": steady,
    "detection.users": steady,
    "detection.afterRelease": "pool",
  };
  const counts = weekly([20, 18, 18, 17, 15]);
  const left = initial - 88;
  const scenario = (changes) =>
    paperStudy({
      effort: { family: "linear", rate: 1 },
      usage: { family: "linear", rate: 1 },
      faults: { initial },
      detection: { inHouse: steady, fieldTesters: steady, users: steady, testerShare: 0.7 },
      "detection.afterRelease": "pool",
      lifecycle: 100,
      ...changes,
    });

  it.each([
    [0, 0],
    [7, 0],
    [33.3, 0],
    [0, 0.3],
    [12, 0.3],
  ])("matches the closed form with %d weeks of testing on, and %d unseen", async (on, unseen) => {
    const study = await scenario({ "faults.neverSurface": unseen });
    const { faults } = study.evaluate({ release: 10, stopTesting: 10 + on });
    // With testers at work the pool is the unseen plus what has yet to surface. Without, users have 30% of its hazard.
    const size = (initial * Math.exp(-rate * 10)) / (1 - unseen);
    const share = (time) => unseen + (1 - unseen) * Math.exp(-rate * time);
    const found = size * (1 - share(on));
    expect(faults.fieldTesters).toBeCloseTo(0.7 * found, 1);
    expect(faults.fieldUsers).toBeCloseTo(0.3 * found, 1);
    expect(faults.postTesting).toBeCloseTo(
      size * share(on) * (1 - (share(90) / share(on)) ** 0.3),
      1,
    );
  });

  it("matches a simulation of single faults, as the team changes size", async () => {
    const staffing = [
      { from: 9, pace: 3 },
      { from: 15, pace: 0.5 },
    ];
    const study = await studyOf(counts, {
      ...given,
      "futureEffort.staffing": staffing,
      "figures.usersShare": 0.25,
    });
    const { faults } = study.evaluate({ release: 5, stopTesting: 25 });
    const { uniform } = createRandom(7);
    const [tally, trials] = [{ fieldTesters: 0, fieldUsers: 0, postTesting: 0 }, 200_000];
    const paceAt = (time) =>
      time > 25 ? 0 : (staffing.findLast(({ from }) => from <= time)?.pace ?? 1);
    for (let fault = 0; fault < trials; fault++) {
      // Chances come at the highest rate that there ever is, and each is taken or let go.
      for (let time = 5; ; ) {
        time -= Math.log(uniform()) / (3 * rate);
        if (time > 5 + support) break;
        const draw = 3 * uniform();
        if (draw >= 0.25 + 0.75 * paceAt(time)) continue;
        tally[draw >= 0.25 ? "fieldTesters" : time > 25 ? "postTesting" : "fieldUsers"]++;
        break;
      }
    }
    for (const [phase, count] of Object.entries(tally))
      expect(faults[phase] / ((left * count) / trials), phase).toBeCloseTo(1, 1.4);
  });
});

it("leaves a forecast at present staffing as the source gives it", async () => {
  for (const [some, changes, to] of [
    [history, {}, "2026-11-13"],
    [tandem, { released: 14 }, 45],
  ]) {
    const [pool, split] = await Promise.all(
      ["pool", "split"].map(async (rule) =>
        (await studyOf(some, { ...changes, "detection.afterRelease": rule })).forecast({ to }),
      ),
    );
    for (const part of ["low", "median", "high"])
      expect(Math.abs(pool.newFaults[part] - split.newFaults[part])).toBeLessThanOrEqual(1);
  }
});

it("lets testers keep no more faults from users than they find, and more testers never fewer", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom([history, 1, 30], [tandem, 359, 20]),
      fc.double({ min: 0.01, max: 3, noNaN: true }),
      fc.integer({ min: 0, max: 8 }),
      fc.integer({ min: 1, max: 80 }),
      async ([some, present], share, wait, on) => {
        const [small, large] = await Promise.all(
          [share, 1.3 * share].map((part) =>
            studyOf(some, { ...figures(), "futureEffort.pace": part * present }),
          ),
        );
        const release = Math.ceil(some.time.at(-1)) + wait;
        const [alone, helped] = [0, on].map((more) =>
          small.evaluate({ release, stopTesting: release + more }),
        );
        expect(escapes(alone) - escapes(helped)).toBeGreaterThan(0);
        expect(escapes(alone) - escapes(helped)).toBeLessThan(helped.faults.fieldTesters);
        expect(escapes(large.evaluate({ release, stopTesting: release + on }))).toBeLessThan(
          escapes(helped),
        );
      },
    ),
    { numRuns: 8 },
  );
});

describe("the paper's split", () => {
  const ruleOf = async (changes) =>
    (await planOf(studyOf(tandem, changes))).assumptions["detection.afterRelease"].value;

  it("serves a history only where it is given the paper's own fields, or asked for", async () => {
    expect(await ruleOf(figures())).toBe("pool");
    expect(await ruleOf({ ...figures(), "costs.budget": 5e6 })).toBe("pool");
    expect(await ruleOf({ ...figures(), "costs.effort": 5 })).toBe("split");
    expect(await ruleOf({ ...figures(), "detection.testerShare": 0.5 })).toBe("split");
    expect(await ruleOf({ ...figures(), "detection.afterRelease": "split" })).toBe("split");
    expect(await ruleOf({ "costs.effort": 5, "detection.afterRelease": "pool" })).toBe("pool");
  });

  it("is warned of where idle testers win by shielding users", async () => {
    const idle = {
      ...figures({ lateCost: "90k/week", testingCost: "9k/week" }),
      "futureEffort.pace": 10,
    };
    const [split, pool] = await Promise.all(
      ["split", "pool"].map((rule) =>
        planOf(studyOf(tandem, { ...idle, "detection.afterRelease": rule })),
      ),
    );
    expect(split.advice.stopTesting).toBeGreaterThan(40);
    expect([codes(split), codes(pool)]).toEqual([["shielding"], []]);
  });
});

describe("who finds the faults", () => {
  const shareIn = (study) => {
    const { newFaults } = study.forecast({ within: "26 weeks" });
    return newFaults.byUsers.median / newFaults.median;
  };
  const basisOf = async (study) =>
    describeAdvice(await planOf(study)).find(({ topic }) => topic === "figures");
  const marked = async (usersShare, changes = {}) =>
    createStudy({
      history: await simulatedTickets({ usersShare, until: 0 }),
      assumptions: changed({}, changes),
    });

  it.each([0.15, 0.7])("learns a share of %d from the earlier releases' marks", async (share) => {
    const study = await marked(share);
    expect(Math.abs(shareIn(study) - share)).toBeLessThan(0.1);
    expect(await basisOf(study)).toMatchObject({
      text: expect.stringMatching(/By your history, users report \d+%/),
      remedies: [],
    });
  });

  it("takes the user's word over the marks", async () => {
    expect(shareIn(await marked(0.15, { "figures.usersShare": "8 in 10" }))).toBeCloseTo(0.8, 1);
  });

  it("keeps nothing that it learnt from the marks, shape or spread, once the share is given", async () => {
    const given = { "figures.usersShare": "40%" };
    const usersOf = (study) =>
      ["1 week", "26 weeks"].map((within) => study.forecast({ within }).newFaults.byUsers);
    expect(usersOf(await marked(0.7, given))).toEqual(usersOf(await marked(null, given)));
  });

  it("asks where nothing is marked, and gives the assumed share a wider range", async () => {
    const [assumed, given] = [
      await marked(null),
      await marked(null, { "figures.usersShare": "40%" }),
    ];
    const span = (study) => {
      const { low, high } = study.forecast({ within: "26 weeks" }).newFaults.byUsers;
      return high / low;
    };
    expect(span(assumed)).toBeGreaterThan(1.3 * span(given));
    expect((await basisOf(assumed)).remedies).toMatchObject([{ option: "usersShare" }]);
  });

  it.each(["60", "0%", "most", 1.5])("refuses %j as a share", async (share) => {
    await expect(studyOf(tandem, { "figures.usersShare": share })).rejects.toThrow(
      /figures.usersShare: .* Write it like 60%/,
    );
  });
});

it.each([{}, { "futureEffort.staffing": [{ from: 30, pace: 100 }] }])(
  "gives a schedule the same outcome whatever was asked before, with %j",
  async (changes) => {
    const assumptions = changed({}, { ...figures(), ...changes });
    const modelOf = async () =>
      (await createBelief({ history: tandem, assumptions })).models[40].model;
    const [used, { uniform }] = [await modelOf(), createRandom(5)];
    for (let turn = 0; turn < 12; turn++) {
      const release = 20 + 30 * Math.floor(3 * uniform());
      const schedule = {
        policy: "fieldTesting",
        release,
        stopTesting: release + 200 * uniform() ** 3,
      };
      expect(used.outcome(schedule)).toEqual((await modelOf()).outcome(schedule));
    }
  },
);
