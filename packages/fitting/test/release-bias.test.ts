import { createRandom } from "@shipwhen/numerics";
import { expect, it } from "vitest";
import { predictCount, weighReleases } from "../src/index";

const GAP = 182;
const PRODUCTS = 40;
const DAYS = Array.from({ length: 182 + 364 }, (_, at) => at - 181);

/**
 * Nine releases of varying size, half a year apart. Faults rise to the release and die away after
 * it, and each release has a tenth fewer of them afterwards than the one before.
 */
function maturingProduct(random) {
  return Array.from({ length: 9 }, (_, release) => {
    const size = Math.exp(0.5 * random.normal());
    const rateOn = (day) =>
      day > 0 ? 2.5 * 0.9 ** release * Math.exp(-day / 120) : Math.exp(day / 200);
    return DAYS.map((day) => random.poisson(size * rateOn(day)));
  });
}

const total = (counts) => counts.reduce((a, b) => a + b);

/** The log of the forecast's median over the truth, for the last release's first 13 weeks. */
function errorOf(releases, daysBefore) {
  const [current, ...latestFirst] = releases.toReversed().map((faults, age) => ({
    days: DAYS,
    faults,
    seenFrom: -999,
    seenUntil: age * GAP - daysBefore,
  }));
  const { days, curves } = weighReleases(current, latestFirst.toReversed());
  const { quantile } = predictCount(
    curves.map((counts) => ({
      weight: 1,
      mean: total(counts.slice(days.indexOf(0), days.indexOf(91))),
    })),
  );
  return Math.log(quantile(0.5) / total(current.faults.slice(DAYS.indexOf(1), DAYS.indexOf(92))));
}

const random = createRandom(1);
const products = Array.from({ length: PRODUCTS }, () => maturingProduct(random));

it.each([28, 14, 1])(
  "forecasts a maturing product without bias, %d days before its release",
  (days) => {
    const bias = Math.exp(total(products.map((releases) => errorOf(releases, days))) / PRODUCTS);
    expect(bias).toBeGreaterThan(0.9);
    expect(bias).toBeLessThan(1.1);
  },
);
