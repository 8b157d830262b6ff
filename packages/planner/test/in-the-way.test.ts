import { readHistory } from "@shipwhen/data";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createStudy } from "../src/index";
import { firstDayWith } from "../src/questions/meeting/first-day-with";
import { describeCard, describeTrack, statusBacktestTables } from "../src/wording";
import { adviceOf, bug, DUE, planOf, QUICK_FIXES, said, studyOf, tracker } from "./meeting-support";
import { codes, plusDays } from "./support";

const MIXED = [
  bug("Critical", { age: 30, component: "Storage" }),
  bug("Blocker", { found: "4.0", aimed: "5.0", title: "Saving hangs", component: "Storage" }),
  bug("Critical", { age: 40, component: "Storage" }),
  bug("Critical", { component: "Sync" }),
  bug("Blocker", { aimed: "6.0" }),
  bug("Blocker", { found: "3.0" }),
  bug("Critical", { found: "3.0" }),
];
const blockers = (count, fields) => Array(count).fill(bug("Blocker", fields));

describe("the bugs in the way", () => {
  it("are those aimed at the release or found in it, with the rest counted apart", async () => {
    const { inTheWay, openFaults } = await adviceOf({ bugs: MIXED });
    expect(inTheWay.severe).toMatchObject({ open: 4, deferred: 1, elsewhere: 2 });
    expect(inTheWay.tickets.slice(0, 4).map(({ id, age }) => [id, age])).toEqual([
      ["OWN-1", 3],
      ["OWN-2", 40],
      ["OWN-0", 30],
      ["OWN-3", 3],
    ]);
    expect(inTheWay.component).toEqual({ name: "Storage", faults: 3 });
    expect(openFaults.severe).toEqual([
      { name: "Blocker", faults: 1 },
      { name: "Critical", faults: 3 },
    ]);
  });

  it("name no component that holds few of them", async () => {
    const spread = ["A", "A", "A", ..."BCDEF"].map((component) => bug("Critical", { component }));
    expect((await adviceOf({ bugs: spread })).inTheWay.component).toBeNull();
    expect((await adviceOf({ bugs: spread.slice(1, 3) })).inTheWay.component).toBeNull();
  });

  it("are what a gate counts, with any worse severity", async () => {
    const study = await studyOf({ bugs: MIXED });
    const bounds = study.gate({ maxOpen: "blocker=0, critical=4" }).checks;
    expect(bounds.map(({ bound, passed }) => [bound, passed])).toEqual([
      [1, false],
      [4, true],
    ]);
    expect((await studyOf({ bugs: MIXED.slice(4) })).gate({ maxOpen: "blocker=0" }).passed).toBe(
      true,
    );
  });

  it("never pass a rule in silence for a version that no ticket names", async () => {
    const study = await studyOf({ sizes: [40, 40, 40, 40, 0] }, { maxOpen: "blocker=0" });
    const warning = study.gate({}).warnings.find(({ code }) => code === "version-unmatched");
    expect(warning.message).toContain('The nearest names are "4.0", "3.0"');
    const plan = await study.plan({ ranges: false });
    expect(codes(plan)).toContain("version-unmatched");
    expect(plan.advice.summary.status).toBe("unknown");
  });

  it("take a limit on a stock severity that no bug has had yet, and say so", async () => {
    const rename = (name) => (name === "Blocker" ? "Critical" : name);
    const plan = await planOf(
      { bugs: [bug("Critical"), bug("Major")], rename },
      { maxOpen: "blocker=0" },
    );
    expect(plan.advice.inTheWay.rule.limits).toEqual([{ severity: "Blocker", limit: 0, open: 0 }]);
    expect(plan.advice.inTheWay.severe.open).toBe(1);
    expect(codes(plan)).toContain("severity-unseen");
    for (const maxOpen of ["bloker=0", "p0=0", "highest=0"])
      await expect(studyOf({ rename }, { maxOpen })).rejects.toThrow(/has the severity/);
  });

  it("are not severe at Major for want of a Critical, and a limit on that counts the worse ones", async () => {
    const setting = {
      bugs: [bug("Blocker"), bug("Major")],
      rename: (name) => (name === "Critical" ? "Trivial" : name),
    };
    expect((await adviceOf(setting)).inTheWay.severe.open).toBe(1);
    const { limits, chance } = (await adviceOf(setting, { maxOpen: "critical=0" })).inTheWay.rule;
    expect(limits[0].open).toBe(1);
    expect(chance).toBeLessThan(0.8);
  });

  it("are unknown where no resolution date was filled in, and all open against a limit", async () => {
    const rows = ["Blocker", "Blocker", "Minor"].map(
      (name, at) => `K-${at},Bug,${name},2026-05-0${at + 1},`,
    );
    const content = `Issue key,Issue Type,Priority,Created,Resolved\n${rows.join("\n")}`;
    const reading = await readHistory({ name: "tickets.csv", content });
    const plan = await (await createStudy({ reading })).plan({ ranges: false });
    expect(plan.advice.inTheWay).toBeNull();
    const limited = await createStudy({
      reading,
      assumptions: { figures: { maxOpen: "blocker=0" } },
    });
    const gate = limited.gate({});
    expect([gate.passed, gate.checks[0].bound]).toEqual([false, 2]);
    expect(codes(gate)).toContain("none-resolved");
    expect(codes(await planOf({}, { maxOpen: "blocker=0" }))).not.toContain("none-resolved");
  });

  it("keep the old list, and say so, for a history that was saved without fix versions", async () => {
    const { history } = await tracker({ bugs: MIXED });
    const groups = history.tally.groups.map(({ aimedAt, ...group }) => group);
    const old = { ...history, tally: { ...history.tally, keepsAims: undefined, groups } };
    const plan = await (await createStudy({ history: old })).plan({ ranges: false });
    expect(plan.advice.inTheWay.severe).toMatchObject({ open: 4, deferred: 0, elsewhere: 3 });
    expect(codes(plan)).toContain("fix-versions-missing");
  });
});

describe("their forecast", () => {
  it("makes the rule less likely, and later, with more blockers", async () => {
    const rules = [];
    for (const count of [0, 1, 3])
      rules.push((await adviceOf({ bugs: blockers(count) })).inTheWay.rule);
    expect(rules[0].chance).toBeGreaterThan(0.85);
    expect(rules[1].chance).toBeLessThan(rules[0].chance);
    expect(rules[2].chance).toBeLessThan(rules[1].chance);
    expect([rules[0].by50, rules[0].by85]).toEqual(Array(2).fill(plusDays(DUE, -14)));
    for (const { chance, by50, by85 } of rules) {
      expect(by50 !== null && by50 <= DUE).toBe(chance >= 0.5);
      expect(by85 !== null && by85 <= DUE).toBe(chance >= 0.85);
    }
  });

  it("comes true as a plan for the date that it names", async () => {
    const bugs = [...QUICK_FIXES, ...blockers(2)];
    const { chance, by50 } = (await adviceOf({ bugs, days: -3 })).inTheWay.rule;
    expect(chance).toBeLessThan(0.5);
    const chanceOn = async (date) =>
      (await adviceOf({ bugs, days: -3, date })).inTheWay.rule.chance;
    expect(await chanceOn(by50)).toBeGreaterThanOrEqual(0.5);
    expect(await chanceOn(plusDays(by50, -1))).toBeLessThan(0.5);
  });

  it("says so where old blockers won't be closed at this pace", async () => {
    const plan = await planOf({ bugs: blockers(6, { age: 500 }) });
    expect(plan.advice.inTheWay.rule).toMatchObject({ by50: null, by85: null });
    expect(plan.advice.inTheWay.severe.stillOpen.median).toBe(6);
    expect(said(describeCard(plan), "in-the-way")).toContain("won't reach 50% at this pace");
  });

  it("goes by the team's own rule where there is one", async () => {
    const ruleOf = async (maxOpen) =>
      (await adviceOf({ bugs: blockers(3, { age: 500 }) }, { maxOpen })).inTheWay.rule;
    expect(await ruleOf(undefined)).toMatchObject({
      isAssumed: true,
      limits: [{ severity: "Blocker", limit: 0, open: 3 }],
    });
    expect((await ruleOf("blocker=5")).chance).toBeGreaterThan(0.99);
    expect((await ruleOf("blocker=5, 2")).chance).toBeLessThan(0.2);
  });

  it("is not given with no resolution dates, and the list still is", async () => {
    const rows = ["Open,Blocker", "Closed,Critical", "Closed,Major", "Open,Minor"].map(
      (row, at) => `K-${at},Bug,${row},2026-05-0${at + 1}`,
    );
    const content = `Issue key,Issue Type,Status,Priority,Created\n${rows.join("\n")}`;
    const reading = await readHistory({ name: "tickets.csv", content });
    const study = await createStudy({ reading, assumptions: { figures: { due: DUE } } });
    const plan = await study.plan({ ranges: false });
    expect(plan.advice.inTheWay).toMatchObject({
      severe: { open: 1, stillOpen: null, onTheDay: null },
      rule: { chance: null },
    });
    expect(plan.advice.summary).toEqual({ status: "at-risk", reasons: ["in-the-way"] });
    expect(said(describeCard(plan), "in-the-way")).toBe(
      "1 Blocker. With no resolution dates, this can't be forecast. Counts the whole tracker.",
    );
  });

  it("finds the first day from which a test holds", () => {
    fc.assert(
      fc.property(fc.nat(400), fc.nat(200), (first, promised) => {
        const found = firstDayWith((day) => day >= first, promised);
        expect(found).toBe(first > promised + 182 ? null : first);
      }),
    );
    // It holds today, but not on the promised day.
    expect(firstDayWith((day) => day < 3 || day >= 30, 10)).toBe(30);
  });
});

describe("week by week", () => {
  const bugs = [
    bug("Blocker", { age: 20, closedAgo: 2 }),
    bug("Critical", { age: 6 }),
    bug("Critical", { age: 7 }),
    bug("Critical", { age: 1, closedAgo: 0 }),
    bug("Blocker", { age: 1, aimed: "6.0" }),
  ];

  it("counts those opened, closed and open, and goes on to the promised day", async () => {
    const { timeline, plan } = await (await studyOf({ bugs })).analyze();
    const { weeks, forecast } = timeline.openByWeek;
    expect(weeks.slice(-3).map(({ opened, closed, open }) => [opened, closed, open])).toEqual([
      [1, 0, 1],
      [1, 0, 2],
      [2, 2, 2],
    ]);
    expect(forecast[0]).toEqual({ date: weeks.at(-1).date, low: 2, median: 2, high: 2 });
    expect(forecast.at(-1)).toEqual({ date: DUE, ...plan.advice.inTheWay.severe.onTheDay });
  });

  it("names those of the last week", async () => {
    const findings = describeTrack(await (await studyOf({ bugs })).track({ steps: 2 }));
    expect(findings.slice(1, 3).map(({ text }) => text)).toEqual([
      "2 severe bugs: OWN-1 and OWN-3.",
      "2 severe bugs: OWN-0 and OWN-3.",
    ]);
  });

  it("replays earlier releases by the version found in", async () => {
    // Both were found in 4.0, which came out 168 days ago. One was closed in its last week.
    const old = [{ aimed: "5.0" }, { closedAgo: 170 }].map((fields) =>
      bug("Blocker", { found: "4.0", age: 190, ...fields }),
    );
    const backtest = (await studyOf({ bugs: old })).backtestStatus();
    expect(backtest.inTheWay.map(({ version }) => version)).toEqual(["1.0", "2.0", "3.0", "4.0"]);
    expect(backtest.inTheWay[3]).toMatchObject({ open: 2, actual: 1, rule: { met: false } });
    expect(backtest.inTheWay[2]).toMatchObject({ open: 0, actual: 0, rule: { met: true } });
    expect(statusBacktestTables(backtest)[0].table.rows[3].at(-1)).toBe("no");
  });
});
