import fc from "fast-check";
import { expect, it } from "vitest";
import { allFaults, createFaultModel, createPooledModels } from "../src/index";

// After a release this source finds what is left at a constant hazard of 0.05, and users find 40%.
const curve = { family: "exponential", rate: 0.05 };
const life = { effort: (week) => week, lifecycle: 150 };
const model = createFaultModel({
  ...life,
  faults: { initial: 200 },
  detection: { inHouse: curve, fieldTesters: curve, users: curve, testerShare: 0.6 },
});
const LEFT = 200 / Math.E;
const pooled = (changes = {}, source = {}) =>
  createPooledModels({ ...life, ...changes }, [{ model, ...source }])[0];
const until = (stopTesting) => ({ policy: "fieldTesting", release: 20, stopTesting });

it("follows the closed form for constant hazards, at any pace and stop", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(0, 3), between(0, 60), (pace, weeks) => {
      const [users, testers] = [0.02, 0.03 * pace];
      const atStop = LEFT * Math.exp(-(users + testers) * weeks);
      expect(pooled({ pace }).outcome(until(20 + weeks)).faults).toEqual({
        inHouse: expect.closeTo(200 - LEFT, 6),
        fieldTesters: expect.closeTo(((LEFT - atStop) * testers) / (users + testers), 4),
        fieldUsers: expect.closeTo(((LEFT - atStop) * users) / (users + testers), 4),
        postTesting: expect.closeTo(atStop * (1 - Math.exp(-users * (130 - weeks))), 4),
      });
    }),
  );
});

it("takes a pace that is a function as it takes a number", () => {
  const [varying, steady] = [() => 0.5, 0.5].map((pace) => pooled({ pace }).outcome(until(33)));
  expect(varying).toEqual(steady);
});

it("keeps the source's forecast at present staffing, whatever never surfaces", () => {
  const some = pooled({ neverSurface: 0.3, plannedRelease: 20 });
  for (const time of [10, 27, 90])
    expect(allFaults(some.foundBy(until(99), time))).toBeCloseTo(
      allFaults(model.foundBy(until(99), time)),
      9,
    );
});

it("shares the finds by the users' odds, times each source's factor", () => {
  const { faults } = pooled({ usersOdds: () => 1.5 }, { oddsFactor: 2 }).outcome(until(40));
  expect(faults.fieldUsers / faults.fieldTesters).toBeCloseTo(3, 9);
});

it("leaves what is already known to the source", () => {
  const idle = pooled({ knownUntil: 30, pace: 0 });
  expect(idle.outcome(until(50)).faults.fieldTesters).toBeCloseTo(
    model.foundBy(until(50), 30).fieldTesters,
    9,
  );
});

it.each([
  ["pace must be a number of 0 or more", () => pooled({ pace: -1 })],
  ["neverSurface must be", () => pooled({ neverSurface: 1 })],
  ["effort is missing", () => pooled({ effort: undefined })],
  ["sources[0].model is missing", () => createPooledModels(life, [model])],
  ["sources[0].oddsFactor must be", () => pooled({}, { oddsFactor: Number.NaN })],
  ["time must be a number", () => pooled().foundBy(until(30), Number.NaN)],
])("says: %s", (message, call) => {
  expect(call).toThrow(message);
});
