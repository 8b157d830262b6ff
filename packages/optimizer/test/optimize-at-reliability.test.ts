import fc from "fast-check";
import { expect, it } from "vitest";
import { optimizeAtReliability } from "../src/index";

// Reliability is 1 − e^−((release + stop)/50). At a level the sum is fixed, and the cheapest release is 10.
const score = ({ release, stopTesting }) => {
  const cost = (release - 9.5) ** 2 + stopTesting;
  return { utility: -cost / 100, cost, reliability: -Math.expm1(-(release + stopTesting) / 50) };
};
const options = { gridSize: 8, tolerance: 1e-5 };
const levelAt = (sum: number) => -Math.expm1(-sum / 50);

it("finds the cheapest schedule that reaches a level", () => {
  fc.assert(
    fc.property(fc.integer({ min: 25, max: 200 }), (sum) => {
      const best = optimizeAtReliability({ lifecycle: 300, score }, levelAt(sum), options);
      expect(best.policy).toBe("fieldTesting");
      expect(best.reliability).toBeGreaterThanOrEqual(levelAt(sum));
      expect(best.release).toBeCloseTo(10, 1);
      expect(best.cost).toBeCloseTo(sum - 9.75, 2);
    }),
    { seed: 1, numRuns: 30 },
  );
});

it("keeps to the latest stop, and finds nothing where the level is out of reach", () => {
  const problem = { lifecycle: 300, score, constraints: { latestStop: 40 } };
  const best = optimizeAtReliability(problem, levelAt(60), options);
  expect(best.stopTesting).toBeLessThanOrEqual(40);
  expect(best.release).toBeCloseTo(20, 2);
  expect(optimizeAtReliability(problem, levelAt(81), options)).toBeNull();
});
