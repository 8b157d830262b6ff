import { createRandom } from "@shipwhen/numerics";
import { expect, it } from "vitest";
import { predictCount, weighReleases } from "../src/index";
import { evenDraws } from "../src/releases/even-draws";
import { ratesGiven } from "../src/releases/rates-given";
import reference from "./fixtures/gaussian-process.json";

/** A release with a steady daily rate for half a year before its day, and another after it. */
function release(before, after, seenUntil = 730, random = null) {
  const days = Array.from({ length: 182 + Math.min(seenUntil, 182) }, (_, at) => at - 181);
  const faults = days.map((day) => {
    const rate = day > 0 ? after : before;
    return random
      ? random.poisson(rate)
      : Math.floor((day + 200) * rate) - Math.floor((day + 199) * rate);
  });
  return { days, faults, seenFrom: -1000, seenUntil };
}

function halfYear(current, earlier, options) {
  const { days, curves } = weighReleases(current, earlier, options);
  const means = curves.map((counts) => ({
    weight: 1,
    mean: counts.slice(0, days.indexOf(182)).reduce((a, b) => a + b),
  }));
  const [low, median, high] = [0.05, 0.5, 0.95].map(predictCount(means).quantile);
  return { low, median, high };
}

const times = (count, each) => Array.from({ length: count }, () => each);
const onItsDay = release(1, 0, 0);

it.each([0.25, 1, 3])(
  "expects about what the earlier releases had, at %d a day after release",
  (after) => {
    const { median } = halfYear(onItsDay, times(6, release(1, after)));
    expect(Math.abs(Math.log(median / (182 * after)))).toBeLessThan(Math.LN2);
  },
);

it("follows this release's own size", () => {
  const earlier = times(6, release(1, 1));
  const ratio = halfYear(release(4, 0, 0), earlier).median / halfYear(onItsDay, earlier).median;
  expect([ratio > 2, ratio < 4.5]).toEqual([true, true]);
});

it("counts later releases for more", () => {
  const [quiet, busy] = [times(3, release(1, 0.25)), times(3, release(1, 3))];
  expect(halfYear(onItsDay, [...quiet, ...busy]).median).toBeGreaterThan(
    2 * halfYear(onItsDay, [...busy, ...quiet]).median,
  );
});

it("counts a release that is still in the field for what has been seen of it", () => {
  const inTheField = { ...release(1, 1), seenUntil: 30 };
  const cut = release(1, 1, 30);
  expect(weighReleases(onItsDay, [inTheField])).toEqual(weighReleases(onItsDay, [cut]));
  expect(halfYear(onItsDay, [cut]).median).toBeGreaterThan(
    1.5 * halfYear(onItsDay, [{ ...cut, seenUntil: 730 }]).median,
  );
});

it("does not take the time before the tracker was watched for a quiet one", () => {
  const whole = release(1, 1);
  const late = {
    ...whole,
    faults: whole.faults.map((count, at) => (whole.days[at] < -20 ? 0 : count)),
  };
  const [honest, misled] = [{ ...late, seenFrom: -20 }, late].map(
    (each) => halfYear(onItsDay, [each]).median,
  );
  expect(misled).toBeGreaterThan(1.2 * honest);
});

it("is surer with earlier releases, and passes over those with no faults", () => {
  const span = ({ low, high }) => high / low;
  expect(span(halfYear(onItsDay, times(6, release(1, 1))))).toBeLessThan(
    span(halfYear(onItsDay, [])),
  );
  expect(weighReleases(onItsDay, [release(0, 0)])).toEqual(weighReleases(onItsDay, []));
  expect(weighReleases(onItsDay, times(12, release(1, 1))).releasesUsed).toBe(8);
});

it("gives finite, positive counts over rising days, at any distance from the release", () => {
  const random = createRandom(1);
  for (const now of [-900, -181, -3, -1, 0, 1, 27, 400, 3000]) {
    for (const rate of [0, 0.02, 300]) {
      const current = { ...release(rate, rate, 730, random), seenUntil: now };
      const { days, curves } = weighReleases(current, [release(1, 2, 730, random)]);
      expect([days[0], now >= 0 || days.includes(0)]).toEqual([now, true]);
      expect(days.filter((day, at) => day <= days[at - 1])).toEqual([]);
      expect(curves.flat().filter((count) => !(count > 0 && count < 1e9))).toEqual([]);
    }
  }
});

it("lets the rate fall smoothly, and not in steps", () => {
  const { days, curves } = weighReleases(onItsDay, []);
  const rates = days
    .slice(1)
    .map((day, at) => curves.reduce((sum, counts) => sum + counts[at], 0) / (day - days[at]));
  const steps = rates.slice(14, 39).map((rate, at) => rate / rates[13 + at]);
  expect([Math.min(...steps) > 0.7, steps.filter((step) => step < 1).length > 20]).toEqual([
    true,
    true,
  ]);
});

it.each([
  [[{ ...onItsDay, seenUntil: Number.NaN }, []], /seenUntil/],
  [[onItsDay, [{ ...onItsDay, faults: [1] }]], /earlier\[0\]\.faults\.length/],
  [[onItsDay, [], { sead: 1 }], /Did you mean "seed"/],
])("refuses what has no meaning: %#", (args, message) => {
  expect(() => weighReleases(...args)).toThrow(message);
});

it("shares a stretch's faults along the slope that its neighbours give", () => {
  const { days, curves } = weighReleases(onItsDay, times(8, release(1, 1)));
  const week = (day) => curves.reduce((sum, counts) => sum + counts[days.indexOf(day)], 0);
  expect([week(49) / week(28) > 0.6, week(49) / week(28) < 1.4]).toEqual([true, true]);
});

it("gives the same curves whatever the seed", () => {
  const earlier = times(3, release(1, 1));
  expect(weighReleases(onItsDay, earlier, { seed: 7 })).toEqual(weighReleases(onItsDay, earlier));
});

it("draws curves with the means and the spread of their log-normal", () => {
  const covariance = [
    [0.3, 0.25, 0.1],
    [0.25, 0.5, 0.3],
    [0.1, 0.3, 1.2],
  ];
  const means = [3, 2, 1];
  const draws = evenDraws({ means, covariance }, 2);
  const average = (of) => draws.reduce((sum, draw) => sum + of(draw), 0) / draws.length;
  for (const [at, mean] of means.entries()) {
    const variance = covariance[at][at];
    expect(average((draw) => draw[at])).toBeCloseTo(Math.exp(mean + variance / 2), 9);
    const ratio = average((draw) => (Math.log(draw[at]) - mean) ** 2) / variance;
    expect(Math.abs(Math.sqrt(ratio) - 1)).toBeLessThan(0.15);
  }
});

it("agrees with SciPy on the process given the counts", () => {
  const { means, covariance } = ratesGiven(reference.prior, reference.seen, reference.coming);
  const expected = [...reference.means, ...reference.covariance.flat()];
  expect([...means, ...covariance.flat()]).toEqual(
    expected.map((value) => expect.closeTo(value, 2.5)),
  );
});
