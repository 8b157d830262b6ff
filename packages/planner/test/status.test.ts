import { describe, expect, it } from "vitest";
import { createStudy } from "../src/index";
import { summaryOf } from "../src/questions/meeting/summary";
import { againstUsual, firstQuarters, isRough } from "../src/questions/meeting/usual";
import { describeTrack, trackTable } from "../src/wording";
import {
  adviceOf,
  bug,
  COSTS,
  cardOf,
  DUE,
  QUICK_FIXES,
  said,
  studyOf,
  tracker,
} from "./meeting-support";
import { codes, plusDays, tandem } from "./support";

const OLD_BLOCKER = [bug("Blocker", { age: 400 })];
const FRESH_BLOCKER = [...QUICK_FIXES, bug("Blocker")];
const ROUGH = [30, 50, 20, 60, 200];

describe("the usual release", () => {
  it("is the median of the last five first quarters", async () => {
    const { usual, earlierReleases } = await adviceOf({ sizes: ROUGH });
    expect(earlierReleases.map(({ faults }) => faults)).toEqual([30, 50, 20, 60]);
    expect(usual).toMatchObject({ typical: 40, verdict: "rougher" });
  });

  it("leaves out a release that is too young, or was hardly tracked", () => {
    const release = (version, age, days) => ({
      version,
      date: plusDays(DUE, -age),
      days,
      faults: days.map(() => 1),
    });
    const today = Date.parse(DUE) / 864e5;
    const five = [-3, 0, 1, 91, 92];
    const releases = [..."abcdef"].map((version) => release(version, 200, five));
    const later = [
      release("few", 150, five.slice(1)),
      release("old enough", 91, [-2, -1, 0, 1, 2]),
      release("young", 90, [1, 2, 3, 4, 5]),
    ];
    expect(
      firstQuarters([...releases, ...later], today).map(
        ({ version, faults }) => `${version} ${faults}`,
      ),
    ).toEqual(["c 2", "d 2", "e 2", "f 2", "old enough 2"]);
  });

  it.each([
    [0.2, "as-usual"],
    [0.21, "unclear"],
    [0.49, "unclear"],
    [0.5, "rougher"],
  ])("at a chance of %s is called %s", (chance, verdict) => {
    const coming = {
      atMost: (count) => (count === 15 ? 1 - chance : Number.NaN),
      quantile: () => 0,
    };
    expect(againstUsual([{ faults: 10 }], coming).verdict).toBe(verdict);
  });

  it("does not count bugs that came after the day of the call", () => {
    const late = {
      version: "1",
      date: plusDays(DUE, -100),
      days: [1, 2, 3, 4, 101],
      faults: [1, 1, 1, 1, 1],
    };
    const today = Date.parse(DUE) / 864e5;
    expect([today, today + 1].map((day) => firstQuarters([late], day).length)).toEqual([0, 1]);
  });

  it("makes a release rough only above 1.5 times its count", () => {
    expect([10, 15, 16].map((faults) => isRough(faults, { typical: 10 }))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it("expects what a forecast does of the same 13 weeks, whatever the costs", async () => {
    const study = await studyOf({ days: -1 });
    const { usual } = (await study.plan({ ranges: false })).advice;
    const { median } = study.forecast({ to: plusDays(DUE, 91) }).newFaults;
    expect(median - usual.expected.median).toBeGreaterThanOrEqual(0);
    expect(median - usual.expected.median).toBeLessThanOrEqual(3);
    expect((await adviceOf({ days: -1 }, COSTS)).usual).toEqual(usual);
    expect((await adviceOf({ days: -1 }, { support: "4 weeks" })).usual.expected).toEqual(
      usual.expected,
    );
  });

  it("takes three earlier releases, and says what is missing", async () => {
    expect((await adviceOf({ sizes: [40, 40, 40, 30], rename: () => "" })).usual).not.toBeNull();
    const two = { sizes: [40, 40, 30] };
    expect((await adviceOf(two)).usual).toBeNull();
    expect(said(await cardOf(two), "after-release")).toContain(
      "3 earlier releases that are 13 weeks old, and you have 2",
    );
  });

  it("is replayed on past releases with what was known then", async () => {
    const backtest = (await studyOf({ sizes: [40, 40, 40, 200, 30] })).backtestStatus();
    expect(backtest.usual).toMatchObject([
      { version: "4.0", typical: 40, actual: 200, verdict: "rougher", wasRough: true, right: true },
    ]);
    expect(backtest.answer).toContain("It warned of 1 of the 1 rough release.");
  });
});

describe("the status", () => {
  const rule = { maxOpen: "blocker=0" };
  const dear = { ...COSTS, lateCost: "500/week", escapeCost: 90000 };

  it.each([
    ["a quiet release", {}, {}, "on-track", []],
    ["an old blocker", { bugs: OLD_BLOCKER }, {}, "at-risk", ["in-the-way"]],
    ["a deferred one", { bugs: [bug("Blocker", { aimed: "6.0" })] }, rule, "on-track", []],
    [
      "a rule broken two days ahead",
      { bugs: OLD_BLOCKER, days: -2 },
      rule,
      "at-risk",
      ["in-the-way"],
    ],
    ["a rule broken a day ahead", { bugs: OLD_BLOCKER, days: -1 }, rule, "blocked", ["in-the-way"]],
    ["the same with no rule given", { bugs: OLD_BLOCKER, days: -1 }, {}, "at-risk", ["in-the-way"]],
    ["a rule just met", { bugs: OLD_BLOCKER, days: -1 }, { maxOpen: "blocker=1" }, "on-track", []],
    [
      "a rule broken with no date",
      { bugs: OLD_BLOCKER, releases: undefined },
      rule,
      "blocked",
      ["in-the-way"],
    ],
    [
      "one of two limits broken",
      { bugs: OLD_BLOCKER, days: -1 },
      { maxOpen: "blocker=0, critical=5" },
      "blocked",
      ["in-the-way"],
    ],
    ["a version that no ticket names", { sizes: [40, 40, 40, 40, 0] }, rule, "unknown", []],
    ["a large release", { sizes: ROUGH }, {}, "at-risk", ["rougher"]],
    ["dear escapes", {}, dear, "at-risk", ["delay-pays"]],
    [
      "all three",
      { bugs: OLD_BLOCKER, sizes: ROUGH },
      dear,
      "at-risk",
      ["in-the-way", "rougher", "delay-pays"],
    ],
    ["a release that is out", { bugs: OLD_BLOCKER, days: 7 }, rule, "released", []],
    ["a mix of versions", { version: undefined }, {}, "unknown", []],
  ])("for %s", async (_, setting, figures, status, reasons) => {
    expect((await adviceOf(setting, figures)).summary).toEqual({ status, reasons });
  });

  const grounds = {
    isReleased: false,
    missing: [],
    action: "wait",
    release: null,
    inTheWay: null,
    usual: null,
    due: null,
  };

  it.each([
    ["nothing", {}, "unknown"],
    ["costs that say to ship now", { release: 5, action: "release" }, "on-track"],
    ["costs that say to wait, with no date promised", { release: 5 }, "unknown"],
    [
      "costs that keep the date",
      { release: 5, due: { met: true, closeBecause: null } },
      "on-track",
    ],
    ["a date and no costs", { release: 5, due: { met: null, closeBecause: null } }, "unknown"],
    [
      "a close call on cost",
      { release: 5, due: { met: false, closeBecause: "chance" } },
      "on-track",
    ],
    [
      "a present rate that keeps the date, with no growth",
      { due: { met: true, closeBecause: null } },
      "unknown",
    ],
    ["an unclear comparison", { usual: { verdict: "unclear" } }, "on-track"],
    [
      "an even chance",
      { inTheWay: { daysLeft: 9, rule: { limits: [], chance: 0.5 } } },
      "on-track",
    ],
    [
      "a chance just under it",
      { inTheWay: { daysLeft: 9, rule: { limits: [], chance: 0.499 } } },
      "at-risk",
    ],
  ])("on %s alone", (_, changes, status) => {
    expect(summaryOf({ ...grounds, ...changes }).status).toBe(status);
  });

  it("leaves the released verdict as it was", async () => {
    const { due, summary } = await adviceOf({ bugs: FRESH_BLOCKER, days: -40 }, rule);
    expect([due.verdict, summary.status]).toEqual(["blocked", "on-track"]);
  });

  it("is tracked by week, with what changed it", async () => {
    const bugs = Array(6).fill(bug("Blocker", { age: 2 }));
    const track = await (await studyOf({ bugs, days: -3 })).track({ steps: 3 });
    expect(trackTable(track).rows.map((row) => row[1])).toEqual([
      "on track",
      "on track",
      "at risk",
    ]);
    expect(describeTrack(track)[0].text).toMatch(
      /^Now at risk, where it was on track: the chance of meeting the limit on open bugs went from .*95% to under 5%/,
    );
  });
});

describe("a mix of versions", () => {
  it("gets no advice and a warning, with or without the reading's own", async () => {
    const reading = await tracker({ version: undefined });
    for (const input of [{ reading }, { history: reading.history }]) {
      const study = await createStudy({ ...input, assumptions: { figures: COSTS } });
      const plan = await study.plan({ ranges: false });
      expect(plan.advice).toMatchObject({ action: "need-figures", missing: ["version"] });
      for (const answer of [plan, study.forecast()])
        expect(codes(answer).filter((code) => code === "many-versions")).toHaveLength(1);
    }
  });

  it("is planned where it is meant", async () => {
    expect((await adviceOf({ version: ["any"] }, COSTS)).missing).toEqual([]);
  });

  it("can't be given as a reading and a history at once", async () => {
    await expect(createStudy({ reading: await tracker(), history: tandem })).rejects.toThrow(
      /takes the place of history/,
    );
  });
});

describe("a gate on the status", () => {
  async function gateOf(...input) {
    const study = await studyOf(...input);
    return study.gate({ onTrack: await study.plan({ ranges: false, review: true }) });
  }

  it("passes on track, and fails at risk with the reason", async () => {
    expect((await gateOf()).passed).toBe(true);
    const { passed, checks } = await gateOf({ sizes: ROUGH });
    expect(passed).toBe(false);
    expect(checks[0].explanation).toMatch(/^At risk: .* looks rougher/);
  });

  it("lets the status speak for the rule until the release, and the rule itself after it", async () => {
    const [bugs, rule] = [FRESH_BLOCKER, { maxOpen: "blocker=0" }];
    expect((await gateOf({ bugs, days: -40 }, rule)).passed).toBe(true);
    expect((await gateOf({ bugs, days: 0 }, rule)).passed).toBe(false);
    expect((await gateOf({ bugs, days: 0 })).passed).toBe(true);
  });

  it("passes on a history that is too short to forecast, and repeats the doubts about its list", async () => {
    const rename = (name) => (name === "Blocker" ? "Critical" : name);
    const setting = {
      sizes: [4],
      releases: undefined,
      bugs: [bug("Critical"), bug("Minor")],
      rename,
    };
    const gate = await gateOf(setting, { maxOpen: "blocker=0" });
    expect([gate.status, ...codes(gate)]).toEqual(["met", "severity-unseen"]);
    const study = await studyOf(setting);
    expect(codes(study.gate({ maxOpen: "blocker=0" }))).toEqual(["severity-unseen"]);
    expect(study.gate({ maxFaults: 999, within: 1 }).status).toBe("too-short");
  });

  it("refuses to pass or fail with nothing to judge by", async () => {
    const study = await createStudy({ history: tandem });
    const onTrack = await study.plan({ ranges: false });
    expect(() => study.gate({ onTrack })).toThrow(/nothing to judge by/);
    expect(() => study.gate({ onTrack: true })).toThrow(/must be a plan/);
  });
});
