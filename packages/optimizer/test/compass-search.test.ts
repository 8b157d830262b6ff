import fc from "fast-check";
import { expect, it } from "vitest";
import { compassSearch } from "../src/index";

const peakAt =
  (best, stop) =>
  ({ release, stopTesting }) => ({
    utility: -((release - best) ** 2) - (stopTesting - stop) ** 2,
    cost: release + stopTesting,
    reliability: 1,
  });
const start = { policy: "fieldTesting", release: 15, stopTesting: 40 };
const steps = { firstStep: 2, smallestStep: 1e-4 };
const search = (changes, from = start, sizes = steps) =>
  compassSearch({ lifecycle: 100, score: peakAt(20, 60), ...changes }, from, sizes);

it("reaches a smooth peak", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(1, 35), between(40, 99), (release, stop) => {
      expect(search({ score: peakAt(release, stop) })).toMatchObject({
        release: expect.closeTo(release, 2),
        stopTesting: expect.closeTo(stop, 2),
        binding: [],
      });
    }),
  );
});

it("moves both times together under the conventional policy", () => {
  const { release, stopTesting } = search(
    {},
    { policy: "conventional", release: 9, stopTesting: 9 },
  );
  expect([release, stopTesting]).toEqual([expect.closeTo(40, 2), release]);
});

it("keeps to the limits on time, and names those that it ends on", () => {
  expect(search({ lifecycle: 50, constraints: { latestRelease: 18 } })).toMatchObject({
    release: 18,
    stopTesting: 50,
    binding: ["latestRelease", "lifecycle"],
  });
});

it("lands exactly on a breakpoint", () => {
  const score = (at) => ({ ...peakAt(20, 60)(at), utility: -Math.abs(at.release - Math.PI * 6) });
  expect(search({ score, breakpoints: [Math.PI * 6] }).release).toBe(Math.PI * 6);
});

it("gives null where the peak breaks a limit on the score", () => {
  expect(search({ constraints: { budget: 70 } })).toBeNull();
  expect(search({ constraints: { budget: 90 } }).cost).toBeCloseTo(80, 2);
});

it.each([
  [
    "start.stopTesting must be a number of 15 or more",
    () => search({}, { ...start, stopTesting: 3 }),
  ],
  ["start.policy must be one of", () => search({}, { ...start, policy: "field" })],
  ["steps.smallestStep is missing", () => search({}, start, { firstStep: 1 })],
  ["The score's utility", () => search({ score: () => ({ utility: Number.NaN }) })],
])("says: %s", (message, call) => {
  expect(call).toThrow(message);
});
