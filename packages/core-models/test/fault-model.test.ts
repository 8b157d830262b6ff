import { createEffortCurve } from "@shipwhen/effort-functions";
import fc from "fast-check";
import { expect, it } from "vitest";
import { createDistribution, createFaultModel } from "../src/index";
import scipy from "./fixtures/scipy.json";

const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const family = fc.constantFrom(...scipy.cases.map(({ spec }) => spec));
const specs = fc.record({
  effort: fc.constantFrom(
    { family: "linear", rate: 0.2 },
    { family: "logistic", total: 12, rate: 0.2, shape: 4 },
    { family: "rayleigh", total: 9, scale: 25 },
  ),
  usage: fc.constantFrom(undefined, { family: "linear", rate: 0.15 }),
  faults: fc.record({
    initial: between(10, 500),
    fixProbability: between(0.5, 1),
    introductionRate: between(0, 0.3),
    fieldIntroductionRate: between(0, 0.3),
  }),
  detection: fc.record({
    inHouse: family,
    fieldTesters: family,
    users: family,
    testerShare: between(0, 1),
    userClock: fc.constantFrom("continue", "restart"),
  }),
  lifecycle: fc.constant(50),
});
const schedules = fc
  .tuple(between(1, 20), between(1, 20))
  .map(([release, more]) => ({ policy: "fieldTesting", release, stopTesting: release + more }));
const total = (faults) => Object.values(faults).reduce((sum, count) => sum + count, 0);

/** The paper's (1), (4), (7) and (10): dm/dw = p·hazard(w)·(faults + α·m − m), by Runge-Kutta. */
function integrate(spec, from, to, faults, fixProbability, introductionRate) {
  const { logDensity, logSurvival } = createDistribution(spec);
  // Steps crowd towards the start, where a hazard may be infinite.
  const slope = (u, found) => {
    const effort = from + (to - from) * u ** 8;
    const hazard = effort > 0 ? Math.exp(logDensity(effort) - logSurvival(effort)) : 0;
    return (
      fixProbability *
      hazard *
      (faults + introductionRate * found - found) *
      8 *
      (to - from) *
      u ** 7
    );
  };
  const step = 1 / 1500;
  let found = 0;
  for (let at = 0; at < 1500; at++) {
    const a = slope(at * step, found);
    const b = slope((at + 0.5) * step, found + (a * step) / 2);
    const c = slope((at + 0.5) * step, found + (b * step) / 2);
    found += (step * (a + 2 * b + 2 * c + slope((at + 1) * step, found + c * step))) / 6;
  }
  return found;
}

it("agrees with numerical integration of the differential equations", () => {
  fc.assert(
    fc.property(specs, schedules, (spec, schedule) => {
      const {
        initial,
        fixProbability: p,
        introductionRate: before,
        fieldIntroductionRate: after,
      } = spec.faults;
      const { inHouse, fieldTesters, users, testerShare, userClock } = spec.detection;
      const [W, U] = [spec.effort, spec.usage ?? spec.effort].map(createEffortCurve);
      const { release, stopTesting } = schedule;

      const first = integrate(inHouse, 0, W(release), initial, p, before);
      const atRelease = initial - (1 - before) * first;
      const byTesters = integrate(
        fieldTesters,
        W(release),
        W(stopTesting),
        testerShare * atRelease,
        p,
        after,
      );
      const byUsers = integrate(
        users,
        0,
        U(stopTesting - release),
        (1 - testerShare) * atRelease,
        p,
        after,
      );
      const clock =
        userClock === "restart"
          ? [0, U(50 - stopTesting)]
          : [U(stopTesting - release), U(50 - release)];
      const last = integrate(
        users,
        ...clock,
        atRelease - (1 - after) * (byTesters + byUsers),
        p,
        after,
      );

      const closed = Object.values(createFaultModel(spec).outcome(schedule).faults);
      for (const [phase, count] of [first, byTesters, byUsers, last].entries())
        expect(closed[phase]).toBeCloseTo(count, 3);
    }),
    { numRuns: 60 },
  );
});

it("conserves faults: those at the start and those introduced are found or left", () => {
  fc.assert(
    fc.property(specs, schedules, (spec, schedule) => {
      const { faults, remaining } = createFaultModel(spec).outcome(schedule);
      const inField = faults.fieldTesters + faults.fieldUsers + remaining;
      expect(
        (1 - spec.faults.introductionRate) * faults.inHouse +
          (1 - spec.faults.fieldIntroductionRate) * inField,
      ).toBeCloseTo(spec.faults.initial, 8);
      expect(faults.postTesting).toBeLessThanOrEqual(remaining);
    }),
  );
});

it("never loses a fault over time, and is continuous at the release and the stop", () => {
  fc.assert(
    fc.property(specs, schedules, between(0, 49), (spec, schedule, time) => {
      const model = createFaultModel(spec);
      const found = (at) => total(model.foundBy(schedule, at));
      expect(found(time + 1)).toBeGreaterThanOrEqual(found(time) - 1e-10);
      for (const at of [schedule.release, schedule.stopTesting])
        expect(found(at + 1e-13) - found(at - 1e-13)).toBeLessThan(0.01);
      expect(found(50)).toBeCloseTo(total(model.outcome(schedule).faults), 9);
    }),
  );
});

it("takes a curve and a distribution of the caller's own", () => {
  const own = { logSurvival: (effort) => Math.log(Math.max(1 - effort / 100, 0)) };
  const model = createFaultModel({
    effort: (time) => time * time,
    faults: { initial: 80 },
    detection: { inHouse: own, fieldTesters: own, users: own, testerShare: 1 },
    lifecycle: 30,
  });
  expect(
    model.outcome({ policy: "conventional", release: 5, stopTesting: 5 }).faults,
  ).toMatchObject({ inHouse: expect.closeTo(20, 9), postTesting: expect.closeTo(60, 9) });
  expect(model.outcome({ policy: "fieldTesting", release: 12, stopTesting: 15 })).toMatchObject({
    remaining: 0,
    removed: 1,
  });
  expect(() => model.outcome({ policy: "fieldTesting", release: 5, stopTesting: 4 })).toThrow(
    /no earlier than the release/,
  );
});

it("gives no stale answer after a curve of the caller's own has thrown", () => {
  const curve = { family: "exponential", rate: 0.05 };
  const model = createFaultModel({
    effort(time) {
      if (time > 20) throw new Error("no effort on record");
      return time;
    },
    faults: { initial: 80 },
    detection: { inHouse: curve, fieldTesters: curve, users: curve, testerShare: 0.5 },
    usage: (time) => time,
    lifecycle: 30,
  });
  const ask = (release, stopTesting) => () =>
    model.outcome({ policy: "fieldTesting", release, stopTesting });
  const first = ask(5, 10)();
  for (const release of [5, 6]) {
    expect(ask(release, 25)).toThrow("no effort on record");
    expect(ask(release, 25)).toThrow("no effort on record");
  }
  expect(ask(6, 10)().faults.fieldTesters).toBeLessThan(first.faults.fieldTesters);
  expect(ask(5, 10)()).toEqual(first);
});
