import { expect, it } from "vitest";
import { createBelief } from "../src/belief/create-belief";
import { futureOf } from "../src/belief/future";
import { outlineOf } from "../src/belief/outline";
import { changed, figures, project, tandem } from "./support";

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

it("lets nearly as many faults escape as they all do, whenever testing stops", async () => {
  const assumptions = changed({}, figures());
  for (const history of [tandem, (await project()).history]) {
    const belief = await createBelief({ history, assumptions });
    const release = belief.release?.time ?? belief.axis.now;
    for (const longer of [0, 5, 20]) {
      const schedule = { policy: "fieldTesting", release, stopTesting: release + longer };
      const [few, all] = [outlineOf(belief), belief.ensemble].map((some) => {
        const { fieldUsers, postTesting } = some.meanOutcome(schedule).faults;
        return fieldUsers + postTesting;
      });
      expect(Math.abs(few / all - 1)).toBeLessThan(0.05);
    }
  }
});
