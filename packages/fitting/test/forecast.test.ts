import { createRandom } from "@shipwhen/numerics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { periodEnds, simulateCounts } from "../../../bench/simulate";
import { backtestHistory, expectedBetween, predictCount, weighCurves } from "../src/index";

const decaying = (time) => -300 * Math.expm1(-time / 20);

function predict(history, from, to) {
  const { curves, dispersion } = weighCurves(history);
  return predictCount(
    curves.map((curve) => ({ weight: curve.weight, mean: expectedBetween(curve, from, to) })),
    dispersion,
  );
}

describe("predictCount", () => {
  it("matches SciPy's Poisson and negative binomial", () => {
    const atMost = (mean, dispersion, counts) =>
      counts.map(predictCount([{ weight: 1, mean }], dispersion).atMost);
    const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));
    expect(atMost(3, 1, [0, 3])).toEqual(close([0.04978707, 0.64723189], 7));
    expect(atMost(10, 3, [0, 5, 10, 30])).toEqual(
      close([0.00411523, 0.21312808, 0.59593522, 0.99707586], 7),
    );
    expect(atMost(9000, 1e6, [0, 1000, 5e6])).toEqual(close([0.88308, 0.944551, 0.999989], 2));
    expect(atMost(400, 2.5, [350, 400, 460])).toEqual(
      close([0.05491198, 0.51471376, 0.9686985], 3),
    );
  });

  it("gives the lowest count that reaches a probability", () => {
    fc.assert(
      fc.property(fc.nat(5000), fc.integer({ min: 1, max: 99 }), (mean, percent) => {
        const { atMost, quantile } = predictCount(
          [
            { weight: 0.5, mean },
            { weight: 0.5, mean: mean / 10 },
          ],
          2,
        );
        const count = quantile(percent / 100);
        return atMost(count) >= percent / 100 && atMost(count - 1) < percent / 100;
      }),
    );
  });
});

describe("weighCurves", () => {
  it("gives curves that start at 0 and meet the history at its end, for any history", () => {
    fc.assert(
      fc.property(
        fc.array(fc.oneof(fc.constant(0), fc.nat(9), fc.nat(1e6)), { minLength: 1, maxLength: 60 }),
        (faults) => {
          const { curves } = weighCurves({ time: periodEnds(faults.length), faults });
          const found = faults.reduce((sum, count) => sum + count, 0);
          expect(curves.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 12);
          for (const curve of curves)
            expect(expectedBetween(curve, 0, faults.length)).toBeCloseTo(found, 3);
        },
      ),
      { numRuns: 40 },
    );
  });

  it("holds the truth at least as often as it claims, within a useful width", () => {
    const random = createRandom(1);
    const outcomes = periodEnds(100).map(() => {
      const { quantile } = predict(simulateCounts(decaying, 24, random), 24, 36);
      const actual = random.poisson(decaying(36) - decaying(24));
      return {
        isHeld: quantile(0.05) <= actual && actual <= quantile(0.95),
        width: quantile(0.95) - quantile(0.05),
      };
    });
    expect(outcomes.filter(({ isHeld }) => isHeld).length).toBeGreaterThanOrEqual(88);
    expect(outcomes.reduce((sum, { width }) => sum + width, 0) / 100).toBeLessThan(80);
  });

  it("is less sure of erratic counts, and the same in any unit", () => {
    const steady = { time: periodEnds(20), faults: periodEnds(20).map(() => 20) };
    const erratic = { ...steady, faults: steady.time.map((end) => (end % 2) * 40) };
    expect(predict(erratic, 20, 22).quantile(0.95)).toBeGreaterThan(
      1.3 * predict(steady, 20, 22).quantile(0.95),
    );
    expect(
      predict({ ...steady, time: steady.time.map((end) => 3600 * end) }, 72_000, 79_200).quantile(
        0.5,
      ),
    ).toBe(predict(steady, 20, 22).quantile(0.5));
  });
});

it("backtests from the past alone", () => {
  const history = simulateCounts(decaying, 30, createRandom(1));
  const [plain, shocked] = [history, { ...history, faults: history.faults.with(29, 900) }].map(
    (one) => backtestHistory(one),
  );
  expect(shocked.map(({ forecast }) => forecast)).toEqual(plain.map(({ forecast }) => forecast));
  expect(plain.map(({ time }) => time)).toEqual([12, 15, 18, 21, 24, 27]);
  expect(shocked.some(({ covered }) => covered)).toBe(false);
});
