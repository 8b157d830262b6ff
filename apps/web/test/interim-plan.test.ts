import { expect, it } from "vitest";
import { interimPlan } from "../src/state/shown";

const workWith = (figures) => ({
  assumptions: { figures: { lateCost: 9, escapeCost: 5, ...figures } },
});
const planWith = (due) => ({
  trackRecord: null,
  advice: { due: { ifKept: {}, tipsAt: null, ...due } },
});
const before = {
  work: workWith({}),
  plan: { ...planWith({ met: true, tipsAt: { escapeCost: 8 } }), trackRecord: { held: 5 } },
};

it("keeps the turning point and the track record while only the escape cost moves", () => {
  expect(interimPlan(before, workWith({ escapeCost: 6 }), planWith({ met: true }))).toEqual(
    before.plan,
  );
});

it("waits for the review where it may change the status or the turning point", () => {
  expect(interimPlan(before, workWith({ escapeCost: 9 }), planWith({ met: false }))).toBeNull();
  expect(interimPlan(before, workWith({ lateCost: 7 }), planWith({ met: true }))).toBeNull();
});
