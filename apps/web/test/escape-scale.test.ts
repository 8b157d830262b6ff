import fc from "fast-check";
import { expect, it } from "vitest";
import { escapeCostText, placeAmong, stopsAround } from "../src/figures/escape-scale";

it("has room on both sides of the team's cost and of the one at which the advice turns", () => {
  const cost = fc.double({ min: 0.5, max: 1e9, noNaN: true });
  fc.assert(
    fc.property(cost, cost, (a, b) => {
      const stops = stopsAround([a, b]);
      const [low, high] = [Math.min(a, b), Math.max(a, b)].map((each) => placeAmong(stops, each));
      expect(0 < low && low <= high && high < 1).toBe(true);
    }),
    { seed: 1 },
  );
});

it.each([
  ["5k", "$10,000"],
  ["critical=20k, other=$2,500", "critical=40k, other=$5,000"],
  ["P1: 1,5k; 2: 12 000 €", "P1: 3k; 2: 24,000 €"],
])("writes %s at twice the cost as %s", (typed, doubled) => {
  const plan = { currency: "$", figures: { escapeCost: 5000 } };
  expect(escapeCostText(plan, typed, 10_000)).toBe(doubled);
});
