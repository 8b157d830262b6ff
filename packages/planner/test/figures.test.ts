import { describe, expect, it } from "vitest";
import { createStudy } from "../src/index";
import { describeAdvice, mappingTable } from "../src/wording";
import {
  best,
  codes,
  example,
  figures,
  paperStudy,
  planOf,
  project,
  studyOf,
  tandem,
  weekly,
} from "./support";

const jira = await example("jira-simulated.csv");
const daily = { ...weekly([30, 22, 15, 11, 8, 5]), unit: "day" };
const read = async (name, value, history = jira) => {
  const plan = await planOf(studyOf(history, { [`figures.${name}`]: value }));
  return [plan.figures[name], plan.currency];
};

describe("as people write them", () => {
  it.each([
    ["$5,000", 5000, "$"],
    ["5k", 5000, null],
    ["€1.5M", 1_500_000, "€"],
    ["5 000 €", 5000, "€"],
    ["1.234,50 eur", 1234.5, "EUR"],
    ["CHF 12'500", 12_500, "CHF"],
    ["₹1,00,000", 100_000, "₹"],
    ["2 million dollars", 2e6, "$"],
    ["1,5k", 1500, null],
    ["0.125", 0.125, null],
  ])("reads the amount %s", async (text, value, currency) => {
    expect(await read("fixCost", text)).toEqual([value, currency]);
  });

  it.each([
    ["9000/week", 9000],
    ["2k per week", 2000],
    ["$100 a day", 700],
    ["700 weekly", 700],
    ["3652.5/yr", 70],
    [9000, 9000],
  ])("reads the rate %s", async (text, value) => {
    expect((await read("testingCost", text))[0]).toBeCloseTo(value, 9);
  });

  it.each([
    ["1 year", 365.25 / 7],
    ["12 months", 365.25 / 7],
    ["two years", 730.5 / 7],
    ["a fortnight", 2],
    [30, 30],
  ])("reads the span %s", async (text, value) => {
    expect((await read("support", text))[0]).toBeCloseTo(value, 9);
  });

  it.each([
    ["May 15", "2026-05-15"],
    ["15th of May", "2026-05-15"],
    ["Jan 20", "2026-01-20"],
    ["Feb 1, 2027", "2027-02-01"],
    ["15/05/2026", "2026-05-15"],
    ["05/15/2026", "2026-05-15"],
  ])("reads the date %s", async (text, date) => {
    expect((await planOf(studyOf(jira, { "figures.due": text }))).advice.due.date).toBe(date);
  });

  it("reads a numbered week where there are no dates", async () => {
    expect((await read("due", "Week 24", tandem))[0]).toBe(24);
  });

  it.each([
    ["fixCost", "5.000", /could be 5000 or 5/],
    ["fixCost", "lots", /not an amount/],
    ["fixCost", ",000", /single quotes/],
    ["fixCost", -5, /0 or more/],
    ["escapeCost", "5000/week", /not an amount/],
    ["testingCost", "90/hour", /how many of them are worked/],
    ["testingCost", "90/sprint", /can't be converted/],
    ["due", "03/04/2026", /could be 2026-04-03 or 2026-03-04/],
    ["due", "Feb 30", /not a date/],
    ["support", "several years", /not a length of time/],
    ["escapeCost", "High=9k", /no cost for "Medium"/],
    ["escapeCost", "Hgh=9k, other=1k", /Did you mean "High"/],
  ])("refuses %s %s", async (name, value, message) => {
    await expect(read(name, value)).rejects.toThrow(message);
  });

  it("refuses two currencies, and figures for a scenario", async () => {
    await expect(studyOf(jira, figures({ escapeCost: "$5", fixCost: "€1" }))).rejects.toThrow(
      /in €, and another figure is in \$/,
    );
    await expect(paperStudy({ "figures.due": 3 })).rejects.toThrow(/a scenario has none/);
  });

  it("never takes a bare rate for a daily one, and saves each rate with its unit", async () => {
    await expect(read("lateCost", 7000, daily)).rejects.toThrow(/"7000\/week"/);
    const saved = (
      await studyOf(jira, figures({ lateCost: 7000, due: "May 15", support: 30 }))
    ).template();
    expect(saved.figures).toMatchObject({
      lateCost: "7000/week",
      due: "2026-05-15",
      support: "30 weeks",
    });
    const { due: _, ...rates } = saved.figures;
    const plan = await planOf(createStudy({ history: daily, assumptions: { figures: rates } }));
    expect([plan.figures.lateCost, plan.figures.support]).toEqual([1000, 210]);
  });

  it("averages an escape's cost over the severities", async () => {
    const [high, medium] = jira.severities.map(({ faults }) => faults);
    const mean = (20_000 * high + 2000 * medium) / (high + medium);
    for (const cost of ["high=$20,000,other=2k", { High: "20k", Medium: 2000 }])
      expect((await read("escapeCost", cost))[0]).toBeCloseTo(mean, 6);
  });

  it("lets a severity's cost cover the worse ones, and no milder one", async () => {
    const { history } = await project();
    const costOf = async (escapeCost) =>
      (await planOf(studyOf(history, { "figures.escapeCost": escapeCost }))).figures.escapeCost;
    expect(await costOf("critical=20k, other=2k")).toBe(
      await costOf("blocker=20k, critical=20k, major=2k, minor=2k, trivial=2k"),
    );
    expect(await costOf("blocker=9k, minor=3k, other=1k")).toBe(
      await costOf("blocker=9k, critical=3k, major=3k, minor=3k, trivial=1k"),
    );
  });

  it("shows the currency back", async () => {
    const plan = await planOf(studyOf(tandem, figures({ escapeCost: "5000 EUR" })));
    expect(describeAdvice(plan).find(({ topic }) => topic === "figures").text).toBe(
      "Testing 2,000 EUR per week, lateness 1,000 EUR per week, an escaped bug 5,000 EUR, a fix 400 EUR. It is assumed that the release is in use for 2 years, users report 40% of the bugs after a release, 10% of the bugs left never surface and bugs surface after a release at the paper's rates.",
    );
  });
});

describe("on the paper's costs", () => {
  it("charges what was typed", async () => {
    const study = await studyOf(tandem, figures({ due: 22 }));
    const [now, later] = [
      study.evaluate({ release: 20 }),
      study.evaluate({ release: 25, stopTesting: 30 }),
    ];
    expect(now.costs.delay).toBe(0);
    expect(later.costs.delay).toBeCloseTo(3000, 9);
    expect(later.costs.effort - now.costs.effort).toBeCloseTo(20_000, 6);
    const { inHouse, fieldTesters, fieldUsers, postTesting } = later.faults;
    expect(later.cost - later.costs.effort).toBeCloseTo(
      3000 + 400 * (inHouse + fieldTesters) + 5000 * (fieldUsers + postTesting),
      5,
    );
    expect(mappingTable(await planOf(study)).rows.map(([, field]) => field)).toHaveLength(6);
  });

  it("makes the cheapest plan, until a budget or a weight is given", async () => {
    const study = await studyOf(tandem, figures({ testingCost: 1000, lateCost: 4000 }));
    const plan = await planOf(study);
    const { release, stopTesting, cost } = best(plan);
    for (const [across, up] of [
      [0.3, 0],
      [0, 0.5],
      [0, -0.5],
      [5, 5],
    ])
      expect(
        study.evaluate({ release: release + across, stopTesting: stopTesting + up }).cost,
      ).toBeGreaterThan(cost);
    expect([plan.assumptions["costs.budget"], codes(plan)]).toEqual([undefined, []]);
    for (const change of [{ "preferences.reliabilityWeight": 0.9 }, { "costs.budget": 2e6 }])
      expect(
        best(
          await planOf(
            studyOf(tandem, { ...figures({ testingCost: 1000, lateCost: 4000 }), ...change }),
          ),
        ).cost,
      ).toBeGreaterThan(1.01 * cost);
  });

  it("runs support from the release, so that a late one avoids no escapes", async () => {
    const study = await studyOf(tandem, {
      ...figures({ support: "10 weeks" }),
      "fit.model": "exponential",
    });
    const shareEscaping = (release) => {
      const { faults, reliability } = study.evaluate({ release });
      return faults.postTesting / ((faults.inHouse * (1 - reliability)) / reliability);
    };
    expect(shareEscaping(90)).toBeCloseTo(shareEscaping(20), 9);
  });

  it("lets one of the paper's costs have the last word, and says so", async () => {
    const plan = await planOf(
      studyOf(tandem, { ...figures(), "costs.effort": 7, "costs.fieldUserFix": 900 }),
    );
    expect(plan.assumptions).toMatchObject({
      "costs.effort": { value: 7 },
      "costs.fieldUserFix": { value: 900 },
      "costs.postTestingFix": { value: 5000, source: "given", from: "figures.escapeCost" },
    });
    expect(plan.warnings).toEqual([
      { code: "option-unused", message: expect.stringMatching(/: cost of testing\.$/) },
    ]);
  });

  it("takes dates in a formula", async () => {
    const study = await studyOf(jira, {
      "costs.delay": { formula: "700 * max(0, release - 2026-05-03)" },
    });
    expect(study.evaluate({ release: "2026-05-06" }).costs.delay).toBeCloseTo(300, 6);
  });

  it("refuses a thousands comma in a formula", async () => {
    await expect(
      studyOf(tandem, { "costs.extra": { formula: "min(50,000, release)" } }),
    ).rejects.toThrow(/Write 50000/);
  });
});
