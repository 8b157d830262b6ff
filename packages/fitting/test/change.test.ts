import { createEffortCurve } from "@shipwhen/effort-functions";
import { createRandom } from "@shipwhen/numerics";
import { describe, expect, it } from "vitest";
import {
  paperScenario,
  periodEnds,
  simulateCounts,
  simulatePostRelease,
} from "../../../bench/simulate";
import { fitFieldPhase, testChangePoint, testTrend } from "../src/index";

const weekly = (faults) => ({ time: periodEnds(faults.length), faults });
const share = (count, holds) =>
  periodEnds(count).filter((seed) => holds(createRandom(seed))).length / count;

describe("testTrend", () => {
  it("gives the textbook Laplace factor", () => {
    expect(testTrend(weekly([10, 8, 6, 4, 2])).laplace).toBeCloseTo(
      (40 - 2 * 30) / Math.sqrt((24 / 12) * 30),
      12,
    );
    expect(testTrend({ failureTimes: [1, 2, 6], end: 10 }).laplace).toBeCloseTo(
      (3 - 5) / (10 * Math.sqrt(1 / 36)),
      12,
    );
  });

  it.each([
    ["growth", [20, 14, 9, 5, 3, 1]],
    ["late-growth", [1, 2, 3, 6, 15, 30, 40, 28, 12, 3]],
    ["no-growth", [5, 6, 5, 7, 6, 8]],
    ["no-growth", [60, 40, 25, 15, 8, 4, 2, 1, 0, 1, 0, 1, 9, 14, 18, 22]],
    ["too-short", [30, 10, 2]],
    ["too-short", [3, 2, 1, 0, 0, 0]],
  ])("says %s of %j", (status, faults) => {
    expect(testTrend(weekly(faults)).status).toBe(status);
  });

  it("is not fooled by testing that merely slows down", () => {
    expect(testTrend({ ...weekly([40, 20, 10, 5, 3]), effort: [40, 60, 70, 75, 78] }).status).toBe(
      "no-growth",
    );
  });
});

describe("testChangePoint", () => {
  it.each([
    ["decaying", (time) => -200 * Math.expm1(-time / 20)],
    ["S-shaped", (time) => -900 * Math.expm1(-((time / 20) ** 2))],
  ])("flags at most 5%% of %s histories that have none", (_, curve) => {
    expect(
      share(150, (random) => testChangePoint(simulateCounts(curve, 30, random)).status === "found"),
    ).toBeLessThanOrEqual(0.05);
  });

  it("finds a clear jump, with its time and size", () => {
    const curve = (time) => 40 * time + 80 * Math.max(time - 17, 0);
    const found = testChangePoint(simulateCounts(curve, 40, createRandom(1)));
    expect(found).toMatchObject({ status: "found", time: 17, rateRatio: expect.closeTo(3, 0) });
  });
});

describe("fitFieldPhase", () => {
  const assumed = { testerHazardRatio: 1, userHazardRatio: 1.2, testerShare: 0.4 };
  const options = { released: 20, usage: createEffortCurve(paperScenario.effort), assumed };
  const large = { ...paperScenario, faults: { ...paperScenario.faults, initial: 2000 } };
  const net = 0.7285 * (1 - 0.06407);

  it("centres on the true rates, not the assumed ones, and covers them", () => {
    const fits = periodEnds(30).map(
      (seed) =>
        fitFieldPhase(simulatePostRelease(large, 20, 56, createRandom(seed)), options).estimates,
    );
    for (const [name, truth] of Object.entries({
      testerRate: net * 0.0004935,
      userRate: net * 0.0001974,
      testerShare: 0.6,
    })) {
      const ratios = fits.map((fit) => fit[name].value / truth).sort((a, b) => a - b);
      expect(Math.abs(ratios[15] - 1)).toBeLessThan(0.15);
      expect(
        fits.filter((fit) => fit[name].low <= truth && truth <= fit[name].high).length,
      ).toBeGreaterThanOrEqual(23);
    }
  });

  it("estimates only the combined change where finders are not told apart", () => {
    const history = { ...simulatePostRelease(large, 20, 56, createRandom(1)), userFaults: null };
    const { status, estimates } = fitFieldPhase(history, {
      ...options,
      assumed: { testerHazardRatio: 0.75, userHazardRatio: 0.3, testerShare: 0.6 },
    });
    expect(status).toBe("combined");
    expect(estimates.combinedChange.low).toBeGreaterThan(1.3);
    expect(estimates.combinedChange.high).toBeGreaterThan(2);
    expect(estimates.testerShare).toEqual({ status: "assumed", value: 0.6, low: null, high: null });
  });

  it("keeps the assumptions while the field data is thin", () => {
    const { status, estimates } = fitFieldPhase(
      simulatePostRelease(paperScenario, 20, 22, createRandom(1)),
      options,
    );
    expect([status, estimates.testerHazardRatio.value, estimates.userRate.status]).toEqual([
      "thin",
      1,
      "assumed",
    ]);
  });
});
