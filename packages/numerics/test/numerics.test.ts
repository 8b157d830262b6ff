import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  createRandom,
  findBoundary,
  gammaLogSurvival,
  logGamma,
  logOneMinusExp,
  logOnePlusExp,
  minimize,
  normalLogSurvival,
  normalQuantile,
} from "../src/index";

const box = { lower: [-5, -5], upper: [5, 5] };

describe("minimize", () => {
  it("follows Rosenbrock's valley from a start at zero, and leaves the start alone", () => {
    const start = [0, 0];
    const { point, converged } = minimize(([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2, {
      ...box,
      start,
      tolerance: 1e-14,
    });
    expect(converged).toBe(true);
    expect(point[0]).toBeCloseTo(1, 5);
    expect(start).toEqual([0, 0]);
  });

  it("finds a bowl's lowest point in the box, and never looks outside", () => {
    const place = fc.double({ min: -9, max: 9, noNaN: true });
    fc.assert(
      fc.property(place, place, (a, b) => {
        const { point } = minimize(
          ([x, y]) => {
            expect(Math.max(Math.abs(x), Math.abs(y))).toBeLessThanOrEqual(5);
            return (x - a) ** 2 + (y - b) ** 2;
          },
          { ...box, start: [1, 1] },
        );
        expect(point[0]).toBeCloseTo(Math.min(Math.max(a, -5), 5), 3);
        expect(point[1]).toBeCloseTo(Math.min(Math.max(b, -5), 5), 3);
      }),
      { numRuns: 40 },
    );
  });

  it("steps off a NaN, and says so where there is nothing else", () => {
    expect(
      minimize(([x]) => (x <= 0 ? Number.NaN : (x - 2) ** 2), {
        lower: [-5],
        upper: [5],
        start: [0],
      }).point[0],
    ).toBeCloseTo(2, 3);
    expect(minimize(() => Number.NaN, { ...box, start: [0, 0] })).toMatchObject({
      converged: false,
      value: Infinity,
    });
  });
});

it("finds a boundary from the side on which the test holds", () => {
  const edge = findBoundary((x) => x * x <= 2, 0, 9);
  expect(edge).toBeCloseTo(Math.SQRT2, 12);
  expect(edge * edge).toBeLessThanOrEqual(2);
});

describe("special functions", () => {
  it("keep their digits in the tails", () => {
    expect(normalLogSurvival(6)).toBeCloseTo(-20.736768949974707, 11);
    expect(normalLogSurvival(40)).toBeCloseTo(-804.6084420137539, 9);
    expect(gammaLogSurvival(5000, 2)).toBeCloseTo(Math.log(5001) - 5000, 9);
    expect(gammaLogSurvival(1e-10, 2) / -5e-21).toBeCloseTo(1, 8);
    expect(logOneMinusExp(-1e-20)).toBeCloseTo(Math.log(1e-20), 12);
    expect(logOnePlusExp(1000)).toBe(1000);
    expect(logGamma(11)).toBeCloseTo(Math.log(3_628_800), 12);
    expect(normalQuantile(0.95)).toBeCloseTo(1.6448536269514722, 12);
  });

  it("agree that a gamma of shape 1/2 is a squared normal", () => {
    fc.assert(
      fc.property(fc.double({ min: 0.01, max: 45, noNaN: true }), (z) => {
        expect(gammaLogSurvival((z * z) / 2, 0.5) / (Math.LN2 + normalLogSurvival(z))).toBeCloseTo(
          1,
          10,
        );
      }),
    );
  });
});

describe("random draws", () => {
  it("depend on the seed alone", () => {
    expect(createRandom(7).uniform()).toBe(createRandom(7).uniform());
    expect(createRandom(7).uniform()).not.toBe(createRandom(8).uniform());
  });

  it.each([0.3, 4, 900])("have a Poisson's mean and variance at %d", (mean) => {
    const { poisson } = createRandom(1);
    const draws = Array.from({ length: 20_000 }, () => poisson(mean));
    expect(draws.reduce((sum, draw) => sum + draw, 0) / draws.length / mean).toBeCloseTo(1, 1);
    expect(
      draws.reduce((sum, draw) => sum + (draw - mean) ** 2, 0) / draws.length / mean,
    ).toBeCloseTo(1, 1);
  });
});
