import { describe, expect, it } from "vitest";
import { describeCard } from "../src/wording";
import { adviceOf, COSTS, cardOf, DUE, planOf, said, studyOf } from "./meeting-support";
import { plusDays } from "./support";

const DEAR = { ...COSTS, lateCost: "500/week", escapeCost: 90000 };

describe("a slip", () => {
  it("is advised four weeks at a time, and its length only roughly", async () => {
    const plan = await planOf({}, DEAR);
    expect(plan.advice.releaseDate > plusDays(DUE, 200)).toBe(true);
    expect(plan.advice.due.holdUntil).toBe(plusDays(DUE, 28));
    expect(plan.answer).toBe(
      "At risk: on your costs, it pays to hold 5.0 past 1 Jun, until 29 Jun.",
    );
    expect(said(describeCard(plan), "delay")).toMatch(
      /^Pays. Hold until 29 Jun, then look again: it may take .* longer than your usual gap between releases, so check your costs/,
    );
  });

  it("is advised a week at a time for a team that ships monthly", async () => {
    const content = `version,date\n${[4, 3, 2, 1, 0].map((age) => `${5 - age}.0,${plusDays(DUE, -30 * age)}`).join("\n")}`;
    const { due } = await adviceOf({ releases: { name: "releases.csv", content } }, DEAR);
    expect(due.holdUntil).toBe(plusDays(DUE, 7));
  });

  it("is given to the day where that is within the step", async () => {
    const plan = await planOf({}, DEAR, { constraints: { latestRelease: plusDays(DUE, 10) } });
    expect(plan.advice.due.holdUntil).toBe(plusDays(DUE, 10));
    expect(said(describeCard(plan), "delay")).toMatch(/^Pays until 11 Jun\. That keeps/);
  });

  it("never seems to bring users more bugs, and has one value in a plan and a comparison", async () => {
    // Around these costs, testing on after the release only just pays.
    for (let testing = 3170; testing <= 3270; testing += 20) {
      const study = await studyOf(
        { days: -1 },
        { ...COSTS, testingCost: `${testing}/week`, lateCost: "90k/week" },
      );
      const { slipping } = (await study.plan({ ranges: false })).advice.due;
      const { base, options } = await study.compare({ options: [{ slip: "1 week" }] });
      expect(slipping.faults).toBeGreaterThan(0);
      expect(base.escapes.mean - options[0].escapes.mean).toBeCloseTo(slipping.faults, 1);
    }
  });

  it("has no hold where the date is kept", async () => {
    expect((await adviceOf({}, COSTS)).due).toMatchObject({
      met: true,
      holdUntil: null,
      sooner: null,
    });
  });

  it("that was recorded is called off once it is not needed", async () => {
    const moved = { date: plusDays(DUE, 28), firstPlanned: DUE, days: 7 };
    const plan = await planOf(moved, COSTS);
    expect(plan.advice.due.sooner.date).toBe(plusDays(DUE, 7));
    expect(said(describeCard(plan), "delay")).toContain(
      "The slip for testing is no longer needed: you could ship now.",
    );
    expect((await adviceOf(moved, DEAR)).due.sooner).toBeNull();
  });
});

describe("the cost at which the advice turns", () => {
  it.each([100, 3000, 90000])(
    "is the same from an escape cost of %s, and true",
    async (escapeCost) => {
      const at = async (cost) => (await adviceOf({ days: -1 }, { ...COSTS, escapeCost: cost })).due;
      const turn = (await at(escapeCost)).tipsAt.escapeCost;
      expect([(await at(0.96 * turn)).met, (await at(1.04 * turn)).met]).toEqual([true, false]);
    },
  );

  it("scales costs by severity together", async () => {
    const at = (scale) =>
      planOf(
        { days: -1 },
        {
          ...COSTS,
          escapeCost: `major=${Math.round(4000 * scale)}, other=${Math.round(500 * scale)}`,
        },
      );
    const plan = await at(1);
    const scale = plan.advice.due.tipsAt.escapeCost / plan.figures.escapeCost;
    expect([
      (await at(0.96 * scale)).advice.due.met,
      (await at(1.04 * scale)).advice.due.met,
    ]).toEqual([true, false]);
    expect(said(describeCard(plan), "delay")).toMatch(/You said [\d,]+ a bug on average/);
  });

  it("is null where no cost would move the date", async () => {
    const { due } = await adviceOf({ days: -1 }, COSTS, { constraints: { latestRelease: DUE } });
    expect(due.tipsAt).toBeNull();
  });
});

describe("the cost from now on", () => {
  it("is the mean number of escapes at the team's price", async () => {
    const { escapes, costFromNow } = await adviceOf({ days: -1 }, COSTS);
    expect(escapes.mean * COSTS.escapeCost).toBeCloseTo(costFromNow.escapes, 3);
  });
});

describe("the end of testing", () => {
  it("allows stopping, whether stopping is cheapest or nearly so", async () => {
    const actions = new Map();
    for (const escapeCost of [2000, 3000, 4000, 4500, 5000, 5500, 6000]) {
      const plan = await planOf({ days: 42 }, { ...COSTS, escapeCost });
      if (plan.advice.stopWindow.from <= plan.now)
        actions.set(
          plan.advice.action,
          describeCard(plan).parts.find(({ topic }) => topic === "testers").text,
        );
    }
    expect([...actions]).toEqual([
      ["stop-testing", "Stop testing now."],
      ["keep-testing", "They can stop now. Going on would save very little."],
    ]);
  });

  it("leads with the earliest sensible date, and when to look again", async () => {
    const card = await cardOf({ days: 14 }, { ...COSTS, escapeCost: 30000 });
    expect(said(card, "testers")).toMatch(
      /^Keep them on until at least \d+ \w+.*, and look again on \d+ \w+\./,
    );
  });
});
