import { createRandom } from "@shipwhen/numerics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sumOfTrials, withinNestedLimits } from "../src/forecast/count-laws";
import { forecastOpenFaults } from "../src/index";

const NO_BLOCKER = [{ kinds: 1, most: 0 }];
const openSince = (...reported) => ({ reported, closed: reported.map(() => Infinity) });

/** A fault on each day of the last year, each closed so many days later. */
function closedAfter(days) {
  const reported = Array.from({ length: 300 }, (_, at) => -days - at);
  return { reported, closed: reported.map((day) => day + days) };
}

describe("the law of a sum of trials", () => {
  it("is exact for unequal chances", () => {
    const law = sumOfTrials([0.9, 0.1, 0.5], 0, 1);
    expect([0, 1, 2, 3].map(law)).toEqual([0.045, 0.5, 0.955, 1].map((p) => expect.closeTo(p, 12)));
    expect(sumOfTrials([0.5], 2, 1)(0)).toBeCloseTo(0.5 * Math.exp(-2), 12);
  });

  it("barely changes where a long list is approximated", () => {
    const chances = Array.from({ length: 100 }, (_, at) => at / 100);
    const [exact, nearly] = [chances, [...chances, 0]].map((some) => sumOfTrials(some, 3, 2));
    for (const count of [42, 48, 52, 58]) expect(nearly(count)).toBeCloseTo(exact(count), 1);
  });

  it("counts the worse faults again in a milder limit", () => {
    const coin = sumOfTrials([0.5], 0, 1);
    const within = (...limits) => withinNestedLimits(limits.map((most) => ({ law: coin, most })));
    expect([within(0, 0), within(0, 1), within(1, 1), within(1, 0), within(1, 1, 2)]).toEqual([
      0.25, 0.5, 0.75, 0.25, 0.75,
    ]);
  });
});

describe("forecastOpenFaults", () => {
  it("gives today's count for today", () => {
    const forecast = forecastOpenFaults([{ listed: openSince(-3, -40) }], 0);
    expect([0.05, 0.95].map(forecast.open(0).quantile)).toEqual([2, 2]);
    expect(forecast.chanceWithin(0, NO_BLOCKER)).toBe(0);
    expect(forecast.chanceWithin(0, [{ kinds: 1, most: 2 }])).toBeCloseTo(1, 12);
  });

  it("expects less of an old fault, and of a team that closes slowly", () => {
    const gone = (age, others = []) =>
      forecastOpenFaults([{ listed: openSince(-age), others }], 14)
        .stillOpen(14)
        .atMost(0);
    expect(gone(1)).toBeGreaterThan(3 * gone(200));
    expect(gone(1, [closedAfter(5)])).toBeGreaterThan(0.8);
    expect(gone(1, [closedAfter(60)])).toBeLessThan(0.2);
  });

  it("closes faster only in the run-up to a release", () => {
    const gone = (releaseIn) =>
      forecastOpenFaults([{ listed: openSince(-20) }], releaseIn)
        .stillOpen(14)
        .atMost(0);
    expect(gone(200)).toBe(gone(undefined));
    expect(gone(14)).toBeGreaterThan(1.5 * gone(200));
  });

  it("counts on new faults where they have been coming", () => {
    const chance = (listed) => forecastOpenFaults([{ listed }], 14).chanceWithin(14, NO_BLOCKER);
    expect(chance({ reported: [-300], closed: [-299] })).toBeGreaterThan(0.9);
    expect(chance(closedAfter(10))).toBeLessThan(0.3);
  });

  it("holds the truth in its range, for simulated teams", () => {
    const { uniform } = createRandom(7);
    const held = Array.from({ length: 60 }, () => {
      const [pace, life] = [0.2 + uniform(), 3 + 30 * uniform()];
      const faults = [];
      for (let day = -200; day < 21; day += Math.log(1 / uniform()) / pace) {
        const end = day - life * Math.log(uniform());
        // From today on, the team closes faults twice as fast.
        const from = Math.max(day, 0);
        faults.push([Math.ceil(day), Math.ceil(end > from ? (from + end) / 2 : end)]);
      }
      const known = faults.filter(([reported]) => reported <= 0);
      const listed = {
        reported: known.map(([reported]) => reported),
        closed: known.map(([, closed]) => (closed > 0 ? Infinity : closed)),
      };
      const { quantile } = forecastOpenFaults([{ listed }], 21).open(21);
      const actual = faults.filter(([, closed]) => closed > 21).length;
      return quantile(0.05) <= actual && actual <= quantile(0.95);
    });
    expect(held.filter(Boolean).length).toBeGreaterThanOrEqual(54);
  });

  it("agrees with itself", () => {
    const ages = fc.array(fc.integer({ min: -500, max: 0 }), { maxLength: 12 });
    fc.assert(
      fc.property(ages, ages, fc.nat(90), fc.nat(5), (worse, milder, days, most) => {
        const kinds = [worse, milder].map((reported) => ({ listed: openSince(...reported) }));
        const forecast = forecastOpenFaults(kinds, days);
        const alone = forecast.chanceWithin(days, [{ kinds: 2, most }]);
        expect(alone).toBeCloseTo(forecast.open(days).atMost(most), 9);
        expect(forecast.stillOpen(days).atMost(most)).toBeGreaterThanOrEqual(alone - 1e-9);
        expect(forecast.stillOpen(days, 1).quantile(0.95)).toBeLessThanOrEqual(worse.length);
      }),
      { numRuns: 40 },
    );
  });

  it("names a bad argument", () => {
    expect(() => forecastOpenFaults([{ listed: openSince(3) }])).toThrow(/reported/);
    expect(() => forecastOpenFaults([{ listed: { reported: [-1], closed: [-2] } }])).toThrow(
      /closed/,
    );
    expect(() => forecastOpenFaults([]).open(1.5)).toThrow(/days/);
  });
});
