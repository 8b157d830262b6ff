import { classicCurve } from "@shipwhen/fitting/classic";
import { describe, expect, it } from "vitest";
import { describeFits, forecastTable, modelTable } from "../src/wording";
import { codes, figures, planOf, studyOf, tandem } from "./support";

/** Each gap is a little longer than the one before. */
const failureTimes = Array.from({ length: 40 }, (_, at) => -100 * Math.log(1 - (at + 0.5) / 48));
const timed = { failureTimes, end: 180 };
const under = (history, model, changes) => studyOf(history, { "fit.model": model, ...changes });

describe("fit", () => {
  it("ranks the classic models among the families, whose own ranks stay", async () => {
    const fit = (await studyOf(timed)).fit();
    const usable = fit.models.filter(({ rank }) => rank !== null);
    expect(usable.map(({ rank }) => rank)).toEqual(usable.map((_, at) => at + 1));
    const order = modelTable(fit).rows.map(([family]) => family);
    expect(fit.classicModels).toHaveLength(4);
    for (const { family, rank } of fit.classicModels) expect(order[rank - 1]).toBe(family);
  });

  it("leaves them out by least squares, and says so", async () => {
    const fit = (await studyOf(tandem, { "fit.method": "least-squares" })).fit();
    expect(fit.classicModels).toEqual([]);
    expect(describeFits(fit).join(" ")).toContain("likelihood only");
  });

  it("gives the chosen one alone", async () => {
    const fit = (await under(tandem, "power-law")).fit();
    expect(fit).toMatchObject({ models: [], classicModels: [{ family: "power-law" }] });
    expect(fit.answer).toContain("no finite total");
  });
});

describe.each(["musa-okumoto", "power-law", "jelinski-moranda", "geometric"])("%s", (model) => {
  it("forecasts along its own curve", async () => {
    const study = await under(timed, model);
    const { faultsBy, intensity } = classicCurve(study.fit().classicModels[0], timed);
    const mttf = 1.5 / intensity(180);
    const forecast = study.forecast({ window: 10, target: { measure: "mttf", value: mttf } });
    expect(forecast.intensity.median / intensity(180)).toBeCloseTo(1, 3);
    expect(forecast.meanTimeToFailure.median * intensity(180)).toBeCloseTo(1, 3);
    expect(forecast.failureFree.probability).toBeCloseTo(Math.exp(40 - faultsBy(190)), 6);
    expect(intensity(forecast.target.time.median) * mttf).toBeCloseTo(1, 3);
  });
});

describe("a model with no finite total", () => {
  it("runs on effort, so twice the pace finds faults twice as fast", async () => {
    const rate = async (pace) =>
      (await under(tandem, "musa-okumoto", { "futureEffort.pace": pace })).forecast().intensity
        .median;
    expect((await rate(800)) / (await rate(400))).toBeCloseTo(2, 3);
  });

  it("says that it has no faults left, and gates on new faults alone", async () => {
    const study = await under(tandem, "musa-okumoto");
    const forecast = study.forecast({ within: 4 });
    expect(forecast).toMatchObject({
      remainingFaults: { median: Infinity, low: Infinity },
      remainingStatus: "no-finite-total",
    });
    expect(forecastTable(forecast).rows).toContainEqual(["Bugs left now", "no finite total", ""]);
    const gate = (maxFaults) => study.gate({ within: 4, maxFaults, confidence: 0.95 }).passed;
    const { high } = forecast.newFaults;
    expect([gate(high - 1), gate(high)]).toEqual([false, true]);
  });

  it.each([
    ["plan", (study) => study.plan()],
    ["evaluate", (study) => study.evaluate({ release: 25 })],
    ["sensitivity", (study) => study.sensitivity()],
    ["frontier", (study) => study.frontier()],
    ["track", (study) => study.track()],
    ["compare", (study) => study.compare({ options: [{ release: 25 }] })],
    ["analyze", (study) => study.analyze()],
    ["a gate on faults left", (study) => study.gate({ maxRemaining: 5 })],
    ["a target of them", (study) => study.forecast({ target: { measure: "remaining", value: 5 } })],
  ])("is refused by %s, with the reason", async (_, ask) => {
    const study = await under(tandem, "power-law", figures());
    await expect(async () => ask(study)).rejects.toThrow(/power-law model has no finite total/);
  });
});

describe("jelinski-moranda", () => {
  it("plans on the faults that it says are left", async () => {
    const costs = figures({ testingCost: 100, lateCost: 100 });
    const study = await under(timed, "jelinski-moranda", costs);
    const left = study.fit().classicModels[0].total - 40;
    const plan = await planOf(study, true);
    expect(plan.advice.stopTesting).toBeGreaterThan(timed.end);
    expect(plan.advice.escapes.median).toBeLessThan(left);
    expect(Math.abs(plan.evidence.remaining.median - left)).toBeLessThan(1);
  });

  it("gives way to the exponential family after a release, and says so", async () => {
    const forecast = (await under(timed, "jelinski-moranda", { released: 100 })).forecast();
    expect(forecast.evidence.family).toBe("exponential");
    expect(codes(forecast)).toContain("model-replaced");
  });
});

it.each([
  ["geometric", {}, /needs the time of each failure/],
  ["power-law", { "fit.method": "least-squares" }, /likelihood only/],
  ["power-law", { "faults.initial": 200 }, /no finite total/],
  ["musa-okumto", {}, /Did you mean "musa-okumoto"/],
])("refuses %s on counts with %j", async (model, changes, message) => {
  await expect(under(tandem, model, changes)).rejects.toThrow(message);
});

it("gives the charts each classic curve, which meets the faults found", async () => {
  const stop = new AbortController();
  let timeline;
  const onPartial = (analysis) => {
    timeline = analysis.timeline;
    stop.abort();
  };
  await expect(
    (await studyOf(tandem)).analyze({ signal: stop.signal, onPartial }),
  ).rejects.toThrow();
  expect(timeline.classic.map(({ label }) => label).sort()).toEqual(["musa-okumoto", "power-law"]);
  for (const { points } of timeline.classic) expect(points.at(-1).value).toBeCloseTo(100, 6);
});
