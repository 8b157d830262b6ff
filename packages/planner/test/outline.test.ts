import { expect, it } from "vitest";
import { createBelief } from "../src/belief/create-belief";
import { futureOf } from "../src/belief/future";
import { outlineOf } from "../src/belief/outline";
import { tandem } from "./support";

it("stands for all the models with a few, of the same weight and nearly the same mean", async () => {
  const belief = await createBelief({ history: tandem });
  const { newFaults } = futureOf(belief);
  const outline = outlineOf(belief).models;
  const mean = (models, value) => models.reduce((sum, each) => sum + each.weight * value(each), 0);
  const expected = (each) => newFaults(each, 40);
  expect([outline.length, mean(outline, () => 1)]).toEqual([8, expect.closeTo(1, 9)]);
  expect(mean(outline, expected) / mean(belief.models, expected)).toBeCloseTo(1, 1);
  expect(Math.max(...outline.map(({ weight }) => weight))).toBeLessThan(0.3);
});
