import { expect, it } from "vitest";
import { example, paperStudy, planOf, studyOf } from "./support";

const near = (value, digits) => expect.closeTo(value, digits);
const extra = (formula, variables) => ({ "costs.extra": { formula, variables } });

it("gives Table 1 for the paper's scenario rewritten as formulas", async () => {
  const curve = {
    formula: "total * (1 - exp(-rate * t))",
    variables: { total: 76404.6, rate: 0.001568 },
  };
  const changes = {
    effort: curve,
    usage: curve,
    "costs.delay": { formula: "16 * release^2" },
    "costs.effort": 0,
    ...extra("20 * effort"),
  };
  expect((await planOf(paperStudy(changes))).policies.fieldTesting).toMatchObject({
    release: near(9.5842, 3),
    stopTesting: near(47.1823, 3),
    utility: near(0.75898, 5),
  });
});

it.each([
  ["release > 30 ? 50000 : 0", 30],
  ["50000 * (2 * release > 61)", 30.5],
  ["5000 * max(0, release - 30)", 30],
  ["release >= 30 ? 50000 : 0", near(30, 7)],
  ["40000 * max(0, ceil((release - 30) / 4))", 30],
])("puts the optimum on the deadline of %s", async (formula, release) => {
  const { policies } = await planOf(
    paperStudy({ "reliability.measure": "removed", "costs.delay": { formula } }),
  );
  expect([
    policies.fieldTesting.release,
    policies.conventional.costs.delay < 1e-6 || policies.conventional.release > 30,
  ]).toEqual([release, true]);
});

it("stops testing on a step, with weighted curves too", async () => {
  const { policies } = await planOf(
    studyOf(await example("tandem.csv"), extra("stop > end ? 90000 : 0", { end: 22 })),
  );
  expect(policies.fieldTesting.stopTesting).toBe(22);
});

it.each([
  ["1 < release < 11 and not (stop == 3)", 1],
  ["min(7, release, 9) + abs(-2) + mod(stop, 3) + stop % 6", 13],
  ["round(sqrt(pow(3, 2))) * log(e) + floor(log10(150))", 5],
])("computes %s", async (formula, value) => {
  expect(
    (await paperStudy(extra(formula))).evaluate({ release: 10, stopTesting: 20 }).costs.extra,
  ).toBe(value);
});

it.each([
  ["5000 * (release - ", /costs\.extra\.formula.*malformed.*character 19/],
  ["relase * 2", /Did you mean "release"/],
  ["sin(release)", /not a listed function/],
  ["max(1)", /2 to 20/],
  ["", /empty/],
  ["1 / (release - 30)", /no finite value at release = 30/],
  ["log(release - 5) > 0 ? 1 : 0", /no finite value/],
  ["1+".repeat(249).concat("1"), /over 200 parts/],
  ["1+".repeat(250).concat("1"), /at most 500 characters/],
  [`${"1<(".repeat(40)}1${")<1".repeat(40)}`, /over 200 parts/],
  ...[
    "x = 1",
    "f(x) = x",
    "[1, 2]",
    '"text"',
    "release.constructor",
    "1; 2",
    "1:9",
    "{a: 1}",
    "3!",
    "1 << 2",
    "1e999",
  ].map((formula) => [formula, /not allowed/]),
  ...["constructor", 'evaluate("1")', 'import("fs")'].map((formula) => [formula, /is not a/]),
])("refuses %s", async (formula, message) => {
  await expect(planOf(paperStudy(extra(formula)))).rejects.toThrow(message);
});

it.each([
  ["100 * t - t^2", /effort\.formula.*falls at t = 50/],
  ["100 * t + 5", /5 at t = 0/],
])("refuses the effort curve %s", async (formula, message) => {
  await expect(paperStudy({ effort: { formula } })).rejects.toThrow(message);
});

it("lets a curve waver by a rounding error", async () => {
  const study = await paperStudy({ usage: { formula: "min(t, 50) * (sqrt(t + 3) ^ 2 - t) / 3" } });
  expect(study.evaluate({ release: 10 }).faults.postTesting).toBeGreaterThan(0);
});
