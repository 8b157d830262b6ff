import fc from "fast-check";
import { expect, it } from "vitest";
import { allFaults, createPiecewiseModels } from "../src/index";

const spec = {
  inHouseEnds: [10, 20],
  fieldEnds: [4, 26],
  testerShare: 0.6,
  effort: (week) => 3 * week,
  lifecycle: 1000,
};
const counts = { inHouse: [50, 70], field: [20, 35], tail: 5 };
const modelOf = (changes = {}, more = {}) =>
  createPiecewiseModels({ ...spec, ...changes }, [{ ...counts, ...more }])[0];
const testingOn = (release, stopTesting) => ({ policy: "fieldTesting", release, stopTesting });

it("gives back its counts, at a constant rate within each interval, where all goes as planned", () => {
  const found = [5, 10, 20, 22, 24, 46].map((time) =>
    allFaults(modelOf().foundBy(testingOn(20, 99), time)),
  );
  expect(found).toEqual([25, 50, 120, 130, 140, 175].map((count) => expect.closeTo(count, 9)));
});

it("shares the faults after the release, and leaves users the rest once testing stops", () => {
  expect(modelOf().outcome(testingOn(20, 24))).toEqual({
    faults: {
      inHouse: 120,
      fieldTesters: expect.closeTo(12, 9),
      fieldUsers: expect.closeTo(8, 9),
      postTesting: expect.closeTo(40, 9),
    },
    remaining: expect.closeTo(40, 9),
    removed: expect.closeTo(140 / 180, 9),
    effort: 72,
  });
});

it("starts a delay at the last in-house rate, and takes from what is left only the finds that would have surfaced", () => {
  const { faults, remaining } = modelOf({ neverSurface: 0.25 }).outcome(testingOn(22, 22));
  expect(remaining).toBeCloseTo(60 * Math.exp((-0.75 * 7 * 2) / 60), 9);
  expect(faults.inHouse).toBeCloseTo(120 + (60 - remaining) / 0.75, 9);
});

it("covers the same ground sooner with faster testing, and ends support when told", () => {
  const fast = modelOf({ testingTime: (time) => 2 * time, support: 4 }).outcome(testingOn(10, 10));
  expect([fast.faults.inHouse, fast.faults.postTesting]).toEqual([120, expect.closeTo(20, 9)]);
});

it("gives the chance of no fault in the window after the release", () => {
  const schedule = { policy: "conventional", release: 20, stopTesting: 20 };
  expect(modelOf().windowReliability(schedule, { afterRelease: 0.2 })).toBeCloseTo(Math.exp(-1), 9);
});

it("finds every fault once, under any schedule", () => {
  const time = fc.double({ min: 0, max: 80, noNaN: true });
  fc.assert(
    fc.property(time, time, (release, longer) => {
      expect(allFaults(modelOf().outcome(testingOn(release, release + longer)).faults)).toBeCloseTo(
        180,
        6,
      );
    }),
  );
});

it.each([
  ["inHouseEnds[1] must be a number of 10 or more", () => modelOf({ inHouseEnds: [10, 5] })],
  ["fieldEnds.length must be", () => modelOf({ fieldEnds: [] })],
  ['Did you mean "neverSurface"?', () => modelOf({ neverSurfaces: 0.1 })],
  ["forecasts[0].field.length must be", () => modelOf({}, { field: [1] })],
  ["forecasts[0].inHouse[1] must be", () => modelOf({}, { inHouse: [1, Number.NaN] })],
  ["forecasts[0].tail must be a number above 0", () => modelOf({}, { tail: 0 })],
  ["no earlier than the release", () => modelOf().outcome(testingOn(5, 4))],
])("says: %s", (message, call) => {
  expect(call).toThrow(message);
});
