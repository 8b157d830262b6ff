import { createRandom } from "@shipwhen/numerics";
import { expect, it } from "vitest";
import { fitStream } from "../src/index";

const every = (gap: number, until: number): number[] =>
  Array.from({ length: Math.floor(until / gap) }, (_, at) => gap * (at + 1));

function simulate(days: number, rate: (day: number) => number, seed = 1): number[] {
  const random = createRandom(seed);
  return Array.from({ length: days }, (_, day) => random.poisson(rate(day)));
}

const total = (from: number, to: number, rate: (day: number) => number): number =>
  Array.from({ length: to - from }, (_, at) => rate(from + at)).reduce((a, b) => a + b);

it("learns a burst, how much of the reports it is, and when it settles", () => {
  const burst = (day: number): number => 8 * Math.max(1 - (day % 60) / 14, 0);
  const fit = fitStream({
    faults: simulate(890, (day) => 5 + burst(day)),
    releases: every(60, 900),
  });
  expect(fit.effect).toBe("more");
  expect(Math.abs(fit.settlesAfter - 13)).toBeLessThan(4);
  expect(Math.abs(fit.predict(900, 928).quantile(0.5) / (140 + 60) - 1)).toBeLessThan(0.1);
  const { low, high } = fit.addedBy(900, 900, 928);
  expect([low < 60, high > 50, low > 30]).toEqual([true, true, true]);
});

it("sees no effect where releases have none, and gives no verdict on too few", () => {
  const effects = [1, 2, 3, 4, 5].map(
    (seed) => fitStream({ faults: simulate(900, () => 4, seed), releases: every(45, 900) }).effect,
  );
  expect(effects).toEqual(Array(5).fill("none"));
  expect(fitStream({ faults: simulate(900, () => 4), releases: [400] }).effect).toBe("unknown");
});

it("follows reports that peak before each release", () => {
  const rate = (day: number): number => (day % 120 >= 100 ? 12 : 4);
  const fit = fitStream({ faults: simulate(1200, rate), releases: every(120, 1200) });
  expect(Math.abs(fit.predict(1200, 1228).quantile(0.5) / 112 - 1)).toBeLessThan(0.2);
});

it.each([
  ["weekly releases", 6, every(7, 735)],
  ["yearly releases", 2, [365, 730]],
  ["no releases", 2, []],
  ["a handful a month", 0.15, every(90, 735)],
])("holds the truth in its range with %s", (_, level, releases) => {
  const rate = (day: number): number => level * (1 + 0.3 * Math.sin(day / 150));
  const held = Array.from({ length: 12 }, (_, seed) => {
    const faults = simulate(758, rate, seed);
    const { quantile } = fitStream({ faults: faults.slice(0, 730), releases }).predict(730, 758);
    const actual = total(730, 758, (day) => faults[day]);
    expect(quantile(0.95) / total(730, 758, rate)).toBeLessThan(3.5);
    return quantile(0.05) <= actual && actual <= quantile(0.95);
  });
  expect(held.filter(Boolean).length).toBeGreaterThanOrEqual(10);
});

it("notices a lapse, and forecasts from the days since", () => {
  const fit = fitStream({ faults: simulate(700, (day) => (day < 600 ? 2 : 0.2)), releases: [] });
  expect(Math.abs(fit.shift.day - 600)).toBeLessThan(10);
  expect(fit.level).toBeLessThan(0.4);
  expect(fitStream({ faults: simulate(700, () => 2), releases: [] }).shift).toBeNull();
});

it("expects less of a weekend", () => {
  const fit = fitStream({ faults: simulate(700, (day) => (day % 7 < 5 ? 10 : 1)), releases: [] });
  expect(fit.predict(705, 707).quantile(0.95)).toBeLessThan(fit.predict(700, 702).quantile(0.05));
});

it("gives a range from a single day, or from none but empty ones", () => {
  for (const faults of [[3], [0], Array(400).fill(0)]) {
    const { predict } = fitStream({ faults, releases: [0, 2] });
    expect(predict(faults.length, faults.length + 28).quantile(0.95)).toBeLessThan(1000);
  }
  expect(() => fitStream({ faults: [], releases: [] })).toThrow(RangeError);
  expect(() => fitStream({ faults: [1, 2], releases: [] }).predict(1, 5)).toThrow(/from/);
});
