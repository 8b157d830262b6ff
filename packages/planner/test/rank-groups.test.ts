import { readGroups } from "@shipwhen/data";
import { describe, expect, it } from "vitest";
import { rankGroups } from "../src/index";
import { describeGroups, groupTable, warningsOfGroups } from "../src/wording";
import { changed, codes, exampleText, figures, planOf, studyOf, weekly } from "./support";

const histories = {
  done: weekly([40, 22, 11, 6, 3, 1, 0, 0]),
  tiny: weekly([2, 1, 0, 0, 1, 0, 0, 0]),
  busy: weekly([30, 26, 22, 19, 17, 14, 12, 11]),
  flat: weekly([2, 3, 2, 3, 2, 3, 2, 3]),
};
const groups = [
  ...Object.entries(histories).map(([name, history]) => ({ name, history })),
  { name: "empty", history: null, problem: "It has no faults." },
];
const order = (ranking) => ranking.groups.map(({ rank, name }) => `${rank} ${name}`);
const dated = (start) => ({ ...histories.busy, calendar: { start, step: "day", length: 7 } });

describe("rankGroups", () => {
  it("ranks forecasts by new faults, each as it would be alone", async () => {
    const ranking = await rankGroups({ question: "forecast", groups, forecast: { within: 3 } });
    expect(order(ranking)).toEqual(["1 busy", "2 flat", "3 done", "null tiny", "null empty"]);
    expect(ranking.groups[0].forecast).toEqual(
      (await studyOf(histories.busy)).forecast({ within: 3 }),
    );
    expect(ranking.groups[1].remaining).toBeNull();
    expect(ranking.groups[3]).toMatchObject({ status: "too-short", faults: 4, forecast: null });
    expect(describeGroups(ranking).join(" ")).toMatch(/No rank for tiny. It is too small.*empty/);
  });

  it("ranks fits by the faults left, with no growth first", async () => {
    const ranking = await rankGroups({ question: "fit", groups });
    expect(order(ranking).slice(0, 3)).toEqual(["1 flat", "2 busy", "3 done"]);
  });

  it("gives no date from placeholder costs", async () => {
    const ranking = await rankGroups({ question: "plan", groups });
    for (const { advice } of ranking.groups.slice(0, 3))
      expect(advice).toMatchObject({ action: "need-figures", release: null, stopTesting: null });
    expect(groupTable(ranking).headers).not.toContain("Release");
    expect(JSON.stringify(ranking)).not.toContain("policies");
  });

  it("gives each group's own advice on a team's figures, and says what they stand for", async () => {
    const assumptions = changed({}, figures());
    const ranking = await rankGroups({ question: "plan", groups, assumptions });
    expect(ranking.groups[0].advice).toEqual(
      (await planOf(studyOf(histories.busy, figures()))).advice,
    );
    expect(codes(ranking)).toEqual(["figures-for-each-group"]);
  });

  it("goes on where the chosen model fails for one group, and says a common warning once", async () => {
    const assumptions = { fit: { model: "exponential" } };
    const ranking = await rankGroups({ question: "forecast", groups, assumptions });
    expect(ranking.groups.find(({ name }) => name === "flat")).toMatchObject({
      status: "unusable",
      reason: expect.stringContaining("no usable fit"),
    });
    expect(warningsOfGroups(ranking).filter(({ code }) => code === "single-curve")).toHaveLength(1);
  });

  it("looks equally far ahead from histories that end apart, and warns", async () => {
    const longer = {
      name: "longer",
      history: weekly([...histories.done.faults, ...Array(12).fill(0)]),
    };
    const ranking = await rankGroups({ question: "forecast", groups: [groups[2], longer] });
    expect(ranking.groups.map(({ forecast }) => forecast.to - forecast.now)).toEqual([2, 2]);
    expect(codes(ranking)).toEqual(["groups-end-apart"]);
  });

  it.each([
    [{ assumptions: { fit: { model: "geometric" } } }, /time of each failure/],
    [{ assumptions: { faults: { initial: 500 } } }, /can't hold for every group/],
    [{ groups: [groups[0], { name: "b", history: { ...histories.busy, unit: "day" } }] }, /units/],
    [
      {
        groups: ["2026-01-05", "2026-01-12"].map((name) => ({ name, history: dated(name) })),
        forecast: { to: 12 },
      },
      /start on different dates/,
    ],
  ])("refuses what is wrong for all of them (%#)", async (input, message) => {
    await expect(rankGroups({ question: "forecast", groups, ...input })).rejects.toThrow(message);
  });
});

it("takes one set of costs by severity for groups that each have one severity", async () => {
  const releases = { name: "releases.csv", content: exampleText("project-releases.csv") };
  const file = { name: "tickets.csv", content: exampleText("project-simulated.csv") };
  const { groups, severities } = await readGroups(file, "Priority", { version: ["3.5"], releases });
  const ranking = await rankGroups({
    question: "plan",
    severities,
    groups: groups.map(({ name, reading }) => ({ name, history: reading.history })),
    assumptions: changed(
      {},
      figures({ escapeCost: "critical=12k, other=2k", maxOpen: "blocker=0" }),
    ),
  });
  for (const { name, history } of groups
    .map(({ name, reading }) => ({ name, ...reading }))
    .filter(({ name }) => /Blocker|Minor/.test(name))) {
    const alone = await planOf(
      studyOf(history, figures({ escapeCost: name === "Blocker" ? 12_000 : 2000 })),
    );
    expect(ranking.groups.find((group) => group.name === name).advice.costFromNow).toEqual(
      alone.advice.costFromNow,
    );
  }
});

it("shows each group's status, and tells none that is blocked to release", async () => {
  const open = (faults) => ({
    ...histories.done,
    backlog: {
      open: [
        { name: "1", faults },
        { name: "2", faults: 0 },
        { name: "3", faults: 4 },
      ],
      fixed: null,
    },
  });
  const ranking = await rankGroups({
    question: "plan",
    groups: [
      { name: "held", history: open(2) },
      { name: "free", history: open(0) },
    ],
    assumptions: changed({}, figures({ lateCost: "90k/week", maxOpen: "1=0" })),
  });
  const { headers, rows } = groupTable(ranking);
  expect([headers, ...rows].map((row) => row.slice(1, 6))).toEqual([
    ["Group", "Status", "On cost", "Found", "In the way"],
    ["held", "blocked", "no delay", "83", "2"],
    ["free", "on track", "release", "83", "0"],
  ]);
  expect(ranking.answer).toMatch(/^Blocked: held\. /);
});

it("does not put a group at risk for a delay that is a close call", async () => {
  const history = weekly([20, 17, 15, 12, 10, 9, 7, 6, 5, 4]);
  const costs = { testingCost: 1000, lateCost: 2000, escapeCost: 3000, due: 12 };
  const ranking = await rankGroups({
    question: "plan",
    groups: [{ name: "close", history }],
    assumptions: { figures: costs },
  });
  expect(ranking.groups[0].advice.due.met).toBe(false);
  expect(groupTable(ranking).rows[0].slice(2, 4)).toEqual(["on track", "close call"]);
});

it("names a numbered severity as one", async () => {
  const ranking = await rankGroups({
    question: "forecast",
    severities: ["1", "2"],
    groups: [
      { name: "1", history: histories.busy },
      { name: "2", history: histories.done },
    ],
  });
  expect(ranking.answer).toMatch(/^Expect the most new bugs in severity 1:/);
});
