import fc from "fast-check";
import { expect, it } from "vitest";
import { brokenConstraints, optimize } from "../src/index";

const bowl = ({ release, stopTesting }) => ({
  utility: -((release - 20) ** 2 + (stopTesting - 60) ** 2) / 1000,
  cost: 10 + release + stopTesting,
  reliability: stopTesting / 100,
});
const solve = (constraints, score = bowl, breakpoints = undefined) =>
  optimize({ score, lifecycle: 100, constraints, breakpoints });

it("finds each policy's peak and recommends the higher", () => {
  const { fieldTesting, conventional, recommended } = solve({});
  expect(fieldTesting.release).toBeCloseTo(20, 3);
  expect(fieldTesting.stopTesting).toBeCloseTo(60, 3);
  expect(conventional.release).toBeCloseTo(40, 3);
  expect([fieldTesting.binding, recommended]).toEqual([[], "fieldTesting"]);
});

it("slides along a constraint to the best point on it, and says that it binds", () => {
  const { fieldTesting } = solve({ budget: 70 });
  expect(fieldTesting.release).toBeCloseTo(10, 3);
  expect(fieldTesting.cost).toBeLessThanOrEqual(70);
  expect(fieldTesting.binding).toEqual(["budget"]);
  expect(solve({ latestRelease: 5, latestStop: 30 }).fieldTesting).toMatchObject({
    release: 5,
    stopTesting: 30,
    binding: ["latestRelease", "latestStop"],
  });
});

it("finds a feasible region that no grid point touches", () => {
  const island = (schedule) => ({
    ...bowl(schedule),
    cost: Math.hypot(schedule.release - 33, schedule.stopTesting - 77),
  });
  expect(solve({ budget: 0.01 }, island).fieldTesting.release).toBeCloseTo(33, 1);
});

it("gives a tie to the conventional policy", () => {
  expect(
    solve({}, (schedule) => ({ ...bowl(schedule), utility: -schedule.stopTesting })).recommended,
  ).toBe("conventional");
});

it("stops exactly on a known step", () => {
  const stepped = (schedule) => ({
    ...bowl(schedule),
    utility: bowl(schedule).utility - (schedule.release > 13 ? 5 : 0),
  });
  expect(solve({}, stepped, [13]).fieldTesting.release).toBe(13);
});

it("names each constraint in the way, with the nearest value that works", () => {
  const { fieldTesting, recommended } = solve({ budget: 50, minReliability: 0.8 });
  expect(recommended).toBeNull();
  expect(fieldTesting).toMatchObject({
    ease: "any",
    obstacles: [
      { constraint: "budget", nearest: expect.closeTo(90, 6) },
      { constraint: "minReliability", nearest: expect.closeTo(0.4, 6) },
    ],
  });
});

it("gives values that work together where several must give", () => {
  const constraints = { budget: 5, earliestRelease: 30, latestRelease: 10 };
  const { ease, obstacles } = solve(constraints).fieldTesting;
  expect(ease).toBe("all");
  const eased = Object.fromEntries(
    obstacles.map(({ constraint, nearest }) => [constraint, nearest]),
  );
  expect(solve({ ...constraints, ...eased }).fieldTesting.feasible).toBe(true);
});

it("is beaten by no grid point on surfaces with several peaks", () => {
  const time = fc.integer({ min: 0, max: 100 });
  const peaks = fc.array(fc.tuple(time, time, fc.integer({ min: 1, max: 50 })), {
    minLength: 2,
    maxLength: 4,
  });
  fc.assert(
    fc.property(peaks, fc.integer({ min: 30, max: 220 }), (hills, budget) => {
      const height = ({ release, stopTesting }) =>
        hills.reduce(
          (sum, [x, y, top]) =>
            sum + top * Math.exp(-((release - x) ** 2 + (stopTesting - y) ** 2) / 400),
          0,
        );
      const score = (schedule) => ({ ...bowl(schedule), utility: height(schedule) });
      const { fieldTesting } = solve({ budget }, score);
      expect(brokenConstraints({ budget }, fieldTesting)).toEqual([]);
      let best = 0;
      for (let release = 0; release <= 100; release++) {
        for (
          let stopTesting = release;
          stopTesting <= Math.min(100, budget - 10 - release);
          stopTesting++
        )
          best = Math.max(best, height({ release, stopTesting }));
      }
      expect(fieldTesting.utility).toBeGreaterThan(best - 1e-7);
    }),
  );
});

it("finds a peak at the start, or just beside it, in a rough search too", () => {
  fc.assert(
    fc.property(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }), (across, up) => {
      const score = ({ release, stopTesting }) => ({
        ...bowl({ release, stopTesting }),
        utility: -((release - across) ** 2) - (stopTesting - release - up) ** 2,
      });
      const { fieldTesting } = optimize(
        { score, lifecycle: 100 },
        { gridSize: 6, tolerance: 1e-4 },
      );
      expect(fieldTesting.release).toBeCloseTo(Math.max(across, 0), 1);
      expect(fieldTesting.stopTesting - fieldTesting.release).toBeCloseTo(Math.max(up, 0), 1);
    }),
  );
});
