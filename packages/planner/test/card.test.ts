import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createStudy } from "../src/index";
import { describeCard, toMarkdown, verdictIn } from "../src/wording";
import { bug, COSTS, cardOf, planOf, said, tracker } from "./meeting-support";
import { firstPeriods, paper, tandem } from "./support";

const wordsIn = (text) => text.match(/\S*\w\S*/g).length;
const NUMBERS = { Blocker: "1", Critical: "2", Major: "3", Minor: "4" };
const old = (severity, count) =>
  Array(count).fill(
    bug(severity, { age: 400, title: "Saving a very large file hangs the whole program for good" }),
  );

describe("the card", () => {
  it("starts with the status and its main reason", async () => {
    const { headline, parts } = await cardOf({ bugs: old("Blocker", 2) }, COSTS);
    expect(headline).toBe(
      "At risk: 2 Blocker bugs are in the way of 5.0, which is due on 1 Jun, in 14 days.",
    );
    expect(parts.map(({ topic, isReason }) => [topic, isReason])).toEqual([
      ["in-the-way", true],
      ["after-release", false],
      ["delay", false],
      ["testers", false],
      ["track-record", false],
    ]);
  });

  it("never hides severe bugs behind a good status", async () => {
    expect((await cardOf({ bugs: old("Critical", 9) })).headline).toBe(
      "On track: 5.0 is due on 1 Jun, in 14 days, though 9 severe bugs are still open.",
    );
  });

  it("tells nobody to keep the date or ship while the release is blocked", async () => {
    const plan = await planOf(
      { bugs: old("Blocker", 1), days: -1 },
      { ...COSTS, maxOpen: "blocker=0" },
    );
    expect(plan.answer).toMatch(
      /^Blocked: 1 Blocker bug is in the way .* your rule allows none\.$/,
    );
    expect(verdictIn(plan)).toBe("blocked");
    expect(toMarkdown(plan)).not.toMatch(/keep the date|stay with|could ship|ready/i);
  });

  it("counts a release's old tickets too, as the reading does", async () => {
    const setting = { bugs: [bug("Major", { age: 900 })], releases: undefined };
    const [plan, { summary }] = [await planOf(setting), await tracker(setting)];
    expect(plan.evidence.allFaults).toBe(plan.evidence.faults + 1);
    expect(describeCard(plan).source.split(" ")[0]).toBe(summary.split(" ")[0]);
  });

  it("says that a date has passed, where a delay pays too", async () => {
    const figures = { due: 6, testingCost: 2000, lateCost: 1000, escapeCost: 5000 };
    const study = await createStudy({ history: firstPeriods(tandem, 8), assumptions: { figures } });
    expect((await study.plan()).answer).toBe(
      "At risk: the release is overdue since week 6, and on your costs it pays to hold it until week 12.",
    );
  });

  it("reads a numbered severity as one", async () => {
    const card = await cardOf({
      bugs: [...old("Blocker", 10), ...old("Critical", 19)],
      rename: (name) => NUMBERS[name],
    });
    expect(card.headline).toContain("10 bugs of severity 1 are in the way");
    expect(card.parts[0].text).toMatch(/^10 of severity 1 and 19 of severity 2\./);
  });

  it("says in one line how to get what needs costs", async () => {
    const { parts } = await cardOf();
    const delay = parts.find(({ topic }) => topic === "delay");
    expect(delay.text).toBe("Give your costs to see whether one would pay.");
    expect(delay.remedies.map(({ option }) => option)).toEqual([
      "testingCost",
      "lateCost",
      "escapeCost",
    ]);
    expect(parts.map(({ topic }) => topic)).not.toContain("testers");
  });

  it("names an assumed value only where it decides the answer", async () => {
    const texts = new Map();
    for (const escapeCost of [3000, 30000, 45000, 60000, 900000]) {
      const plan = await planOf({ days: -1 }, { ...COSTS, escapeCost });
      texts.set(plan.advice.due.closeBecause, said(describeCard(plan), "delay"));
    }
    expect(texts.get("figures.usersShare")).toContain(
      "It turns on how many bugs users report, assumed to be 40%.",
    );
    expect(texts.get(null)).not.toContain("assumed");
  });

  it("has no status for a scenario, and none yet for bare counts", async () => {
    const planned = async (input) => (await createStudy(input)).plan({ ranges: false });
    const scenario = await planned({ assumptions: paper });
    expect(describeCard(scenario)).toMatchObject({ status: null, headline: scenario.answer });
    expect(describeCard(await planned({ history: tandem })).label).toBe("No status yet");
  });

  it("stays short, in a team's words and with brackets only for ranges, whatever the release", async () => {
    const settings = fc.record({
      blockers: fc.nat(12),
      days: fc.constantFrom(-30, -7, -1, 10),
      size: fc.constantFrom(3, 30, 200),
      escapeCost: fc.constantFrom(undefined, 3000, 40000, 900000),
      maxOpen: fc.constantFrom(undefined, "blocker=0", "critical=2, 40"),
    });
    await fc.assert(
      fc.asyncProperty(settings, async ({ blockers, days, size, ...figures }) => {
        const setting = { bugs: old("Blocker", blockers), days, sizes: [40, 40, 40, 40, size] };
        const plan = await planOf(setting, { ...COSTS, ...figures });
        const [card] = toMarkdown(plan).split("### Warnings");
        expect(wordsIn(card)).toBeLessThanOrEqual(190);
        expect(wordsIn(plan.answer)).toBeLessThanOrEqual(30);
        expect(card).not.toMatch(/fault|\beve\b|growth|0\.\d+ bugs|\d{4}-\d\d|NaN|undefined|null/);
        expect(card.replace(/\([\d,]+ to [\d,]+\)/g, "")).not.toMatch(/[()]/);
      }),
      { numRuns: 20 },
    );
  });
});
