import { readFileSync } from "node:fs";
import { type ReadOptions, readGroups, readHistory } from "@shipwhen/data";
import { expect, it } from "vitest";
import { type Assumptions, createStudy, rankGroups } from "../src/index";
import { describeAdvice, describeStream, toMarkdown } from "../src/wording";
import { onCard } from "./support";

const fileOf = (name: string) => ({
  name,
  content: readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8"),
});
const pull = JSON.parse(fileOf("github-simulated.json").content);
const COSTS = { testingCost: "9000/week", lateCost: "15000/week", escapeCost: 5000 };

async function studyOf(options: ReadOptions = {}, assumptions: Assumptions = {}, changes = {}) {
  const content = JSON.stringify({ ...pull, ...changes });
  const { history } = await readHistory({ name: "pull.json", content }, options);
  return createStudy({ history, assumptions });
}
const planOf = async (...args: Parameters<typeof studyOf>) => (await studyOf(...args)).plan();
const reportsIn = (from: string, to: string): number =>
  pull.tickets.filter(({ created }) => created >= from && created <= to).length;
/** The example, with more reports on one day. */
const flooded = (created: string, count: number) => ({
  tickets: [
    ...pull.tickets,
    ...Array.from({ length: count }, (_, at) => ({
      ...pull.tickets.at(-1),
      id: `x${at}`,
      created,
    })),
  ],
});

it("plans the next release, and gives no cheapest date and no total", async () => {
  const plan = await planOf({}, { figures: { ...COSTS, escapeCost: "1M" } });
  expect(plan).toMatchObject({
    status: "ok",
    recommended: null,
    evidence: { basis: "stream", remaining: null },
    advice: { releaseDate: "2026-05-05", stopTesting: null, escapes: null, costFromNow: null },
    stream: { release: { version: "2.14" }, effect: "more", latest: { version: "2.13" } },
  });
  // The simulation has about 10 reports a week, and adds about 13 for each release.
  const { added, perWeek, settles } = plan.stream;
  expect([added.low <= 13, added.high >= 13, Math.abs(perWeek - 10) < 2]).toEqual([
    true,
    true,
    true,
  ]);
  expect(settles > "2026-05-12" && settles < "2026-06-02").toBe(true);
  expect(describeStream(plan).map(({ topic }) => topic)).toEqual([
    "outlook",
    "latest",
    "settles",
    "open",
    "delay",
  ]);
  expect(
    plan.warnings.find(({ code }) => code === "stream").remedies.map(({ option }) => option),
  ).toEqual(["since"]);
  expect(toMarkdown(plan)).toContain(
    `**After release:** About ${plan.advice.afterRelease.median} bugs in the first 4 weeks`,
  );
});

it("reads back the costs that a delay is weighed with, and claims nothing else", async () => {
  const basisOf = async (...args: Parameters<typeof planOf>) =>
    describeAdvice(await planOf(...args)).find(({ label }) => label === "Based on")?.text;
  expect(await basisOf({}, { figures: { ...COSTS, escapeCost: "$5k" } })).toBe(
    "Testing $9,000 per week, lateness $15,000 per week, an escaped bug $5,000.",
  );
  expect(await basisOf()).toBeUndefined();
  expect(await basisOf({ version: ["2.13"] }, { figures: COSTS })).toBeUndefined();
});

it("keeps the date exactly where even the bound says that a delay can't pay", async () => {
  const { faults } = (await planOf()).stream.bound;
  const verdictAt = async (escapeCost: number, options = {}) =>
    (await planOf(options, { figures: { ...COSTS, escapeCost } })).advice.due.verdict;
  expect([await verdictAt(23_900 / faults), await verdictAt(24_100 / faults)]).toEqual([
    "keep",
    null,
  ]);
  expect((await planOf()).advice.due.verdict).toBeNull();
});

it("bounds a week's delay by everyone's reports, at the busier of the last month and half year", async () => {
  const boundOf = async (...args: Parameters<typeof planOf>) =>
    (await planOf(...args)).stream.bound;
  const [byFinder, byAnyone] = [await boundOf(), await boundOf({ userFaults: "none" })];
  expect(byFinder).toEqual(byAnyone);
  // Each stretch is of whole weeks, and the five days that the export ends with.
  expect(byFinder.faults).toBeCloseTo((7 * reportsIn("2025-10-20", "2026-04-24")) / 187, 9);
  const lately = await boundOf({}, {}, flooded("2026-03-23", 40));
  expect(lately.faults).toBeCloseTo((7 * (reportsIn("2026-03-23", "2026-04-24") + 40)) / 33, 9);
});

it("holds a rule on open faults against the next release's milestone, or else the whole tracker", async () => {
  const figures = { ...COSTS, escapeCost: 1000, maxOpen: "critical=0" };
  const unaimed = { tickets: pull.tickets.map((ticket) => ({ ...ticket, fixVersions: [] })) };
  expect((await planOf({}, { figures }, unaimed)).advice.due.verdict).toBe("blocked");
  expect((await planOf({}, { figures })).advice.due.verdict).toBe("keep");
  expect((await planOf({ version: ["2.14"] }, { figures })).advice.due.verdict).toBe("keep");
});

it("moves the release to a promised date, and needs no release dates at all", async () => {
  const moved = await planOf({}, { figures: { due: "2026-06-10" } });
  expect([moved.stream.release.version, moved.advice.afterRelease.fromDate]).toEqual([
    "2.14",
    "2026-06-10",
  ]);
  const undated = await studyOf({}, {}, { releases: [] });
  expect(await undated.plan()).toMatchObject({
    advice: { release: null, due: null },
    stream: { effect: "unknown", added: null, latest: null },
  });
  expect(undated.backtest().cuts).toHaveLength(12);
  expect(() => undated.gate({ asUsual: true })).toThrow(/no release to judge/);
});

it("judges the latest release against the forecast of its eve", async () => {
  const options = { version: ["2.13"], until: "2026-04-02" };
  const eve = (await studyOf({ ...options, until: "2026-03-30" })).forecast({ to: "2026-04-02" });
  const spare = eve.newFaults.high - reportsIn("2026-03-31", "2026-04-02");
  const [usual, worse] = await Promise.all(
    [spare, spare + 1].map((count) => studyOf(options, {}, flooded("2026-03-31", count))),
  );
  expect([usual, worse].map((study) => study.gate({ asUsual: true }).passed)).toEqual([
    true,
    false,
  ]);
  const [atTheTop, above] = [await usual.plan(), await worse.plan()];
  expect([atTheTop.sinceRelease.found, atTheTop.sinceRelease.status]).toEqual([
    eve.newFaults.high,
    "usual",
  ]);
  expect(atTheTop.answer).toBe("Released: 2.13 came out on 31 Mar, and is going as forecast.");
  expect(above.answer).toBe("Released: 2.13 came out on 31 Mar, and is going worse than forecast.");
  expect(onCard(above, "after-release")).toContain(`${eve.newFaults.high + 1} bugs in 3 days`);
});

it("judges a versioned history's latest release too", async () => {
  const tickets = fileOf("project-simulated.csv");
  const options = { releases: fileOf("project-releases.csv"), until: "2025-12-05" };
  const rows = tickets.content.trim().split("\n");
  const row = rows.find((line) => /Fixed,2025-12-0[1-4],.*,3\.4,,/.test(line));
  const flood = Array.from({ length: 40 }, (_, at) => row.replace(/[A-Z]+-\d+/, `NEW-${at}`));
  const gates = [rows, [...rows, ...flood]].map(async (lines) => {
    const { history } = await readHistory({ ...tickets, content: lines.join("\n") }, options);
    const [check] = (await createStudy({ history })).gate({ asUsual: true }).checks;
    return [check.release.version, check.passed];
  });
  expect(await Promise.all(gates)).toEqual([
    ["3.4", true],
    ["3.4", false],
  ]);
});

it("tracks and replays with only what was known then", async () => {
  const study = await studyOf();
  const [step] = (await study.track({ steps: 5 })).steps;
  expect(step.afterRelease).toEqual((await planOf({ until: step.date })).advice.afterRelease);
  const { version, date, forecast, actual } = study.backtest().releases.at(-1);
  const then = await planOf({ version: [version], until: date });
  expect(then.advice.afterRelease).toMatchObject(forecast);
  expect([version, actual]).toEqual(["2.12", reportsIn("2026-02-25", "2026-03-24")]);
});

it("says why a question that needs the faults left has no answer", async () => {
  const study = await studyOf({}, { figures: COSTS });
  expect(() => study.evaluate({ release: "2026-06-01" })).toThrow(/stream of reports/);
  expect(() => study.gate({ maxRemaining: 5 })).toThrow(/stream of reports/);
  expect(() => study.forecast({ target: { measure: "intensity", value: 1 } })).toThrow(/stream/);
  await expect(study.compare({ options: [] })).rejects.toThrow(/stream of reports/);
  expect((await study.sensitivity()).influences).toEqual([]);
  expect((await study.frontier()).points).toEqual([]);
  expect(await study.analyze()).toMatchObject({ fit: null, surface: null, sensitivity: null });
});

it("warns of a lapse in labelling", async () => {
  const tickets = pull.tickets.filter(({ created }, at) => created < "2026-01-15" || at % 10 === 0);
  const { warnings } = await planOf({}, {}, { tickets });
  expect(warnings.find(({ code }) => code === "reports-shifted").message).toMatch(
    /^Since about \d+ Jan,.*lapsed/,
  );
});

it("ranks groups by the reports to expect, a young one too", async () => {
  const tickets = pull.tickets.map((ticket) => ({
    ...ticket,
    labels: ["bug", `area: ${ticket.created < "2026-01-01" ? "old" : "new"}`],
  }));
  const content = JSON.stringify({ ...pull, tickets, releases: [] });
  const { groups } = await readGroups({ name: "pull.json", content }, "area");
  const ranking = await rankGroups({
    question: "plan",
    groups: groups.map(({ name, reading }) => ({ name, history: reading.history })),
  });
  expect(ranking.groups.map(({ name, basis }) => [name, basis])).toEqual([
    ["new", "stream"],
    ["old", "stream"],
  ]);
});

it("gives no verdict on a handful of reports, or on a promise that has passed", async () => {
  const thin = await planOf({}, { figures: COSTS }, { tickets: pull.tickets.slice(-3) });
  expect([thin.advice.due.verdict, thin.warnings[0].code]).toEqual([null, "too-short"]);
  const { advice } = await planOf({}, { figures: { ...COSTS, due: "2026-04-01" } });
  expect(advice).toMatchObject({
    action: "release",
    due: { date: "2026-04-01", met: false, verdict: null },
  });
  await expect(planOf({}, { figures: { due: "2400-01-01" } })).rejects.toThrow(/ten years/);
});

it("fits curves to a test phase, and warns where one is forced on a stream", async () => {
  const phase = await planOf({ since: "2026-04-01", version: ["any"] });
  expect(phase.evidence.basis).toBe("weighted-curves");
  const { warnings } = (await studyOf({}, { fit: { model: "exponential" } })).forecast();
  expect(warnings.map(({ code }) => code)).toContain("stream-as-curve");
});
