import {
  createDistribution,
  createFaultModel,
  type Distribution,
  type FaultModel,
  type FaultModelSpec,
  type FaultsByPhase,
} from "@shipwhen/core-models";
import type { FieldCurve, FieldFit, WeightedCurve } from "@shipwhen/fitting";
import { AssumptionError } from "../assumptions/assumption-error";
import type { Setup, World } from "./setup";

const NOTHING: FaultsByPhase = { inHouse: 0, fieldTesters: 0, fieldUsers: 0, postTesting: 0 };

const hazardTimes = (base: Distribution, factor: number): Distribution => ({
  logSurvival: (effort) => factor * base.logSurvival(effort),
});
const steadyHazard = (rate: number): Distribution => ({ logSurvival: (usage) => -rate * usage });

/** One fault model for each of the basis's curves. */
export function buildWorlds({ assumptions, basis, curves, data, values }: Setup): World[] {
  if (basis.kind === "none") {
    const problem = basis.family
      ? `The ${basis.family} family has no usable fit to this history.`
      : "No family has a usable fit to this history.";
    throw new AssumptionError(
      basis.family ? "fit.model" : "fit",
      problem,
      "Leave it out to use the weighted curves, or see the other fits with shipwhen fit.",
    );
  }
  const introductionRate = values["faults.introductionRate"];
  const fixProbability = values["faults.fixProbability"];
  const netFix = fixProbability * (1 - introductionRate);
  const effort = curves.effortAt(values["futureEffort.pace"]);
  const given = basis.kind === "field-fit" ? {} : (assumptions.detection ?? {});
  const spent = data?.summary.effort ?? 0;

  function modelOf(curve: WeightedCurve | FieldCurve | null): FaultModel {
    // The fitted survival is S₁ to the power q₁, and the fitted total is a/(1 − α₁).
    const fitted = curve
      ? netFix === 1
        ? curve.distribution
        : hazardTimes(curve.distribution, 1 / netFix)
      : steadyHazard(0);
    const inHouse = given.inHouse ? createDistribution(given.inHouse) : fitted;
    const field = curve && "userRate" in curve ? curve : null;
    const userRate = field
      ? field.userRate / netFix
      : (values["detection.userHazardRatio"] * -inHouse.logSurvival(spent)) / spent;
    const fromTotal = (curve?.total ?? 0) * (1 - introductionRate);
    const detection: FaultModelSpec["detection"] = {
      inHouse,
      fieldTesters:
        given.fieldTesters ??
        hazardTimes(inHouse, field?.testerHazardRatio ?? values["detection.testerHazardRatio"]),
      users: given.users ?? steadyHazard(Math.min(userRate, 1e100)),
      testerShare: field?.testerShare ?? values["detection.testerShare"],
      userClock: assumptions.detection?.userClock,
    };
    const initial = field ? fromTotal : (values["faults.initial"] ?? fromTotal);
    const faults = {
      initial,
      fixProbability,
      introductionRate,
      fieldIntroductionRate: values["faults.fieldIntroductionRate"],
    };
    return createFaultModel({
      effort,
      usage: curves.usage,
      faults,
      detection,
      lifecycle: values.lifecycle,
    });
  }

  const found = data?.summary.faults ?? 0;
  if (basis.kind === "field-fit") {
    return basis.curves.map((curve) =>
      fromNowOn(modelOf(curve), curve, basis.field, found, values.released, data?.summary.now ?? 0),
    );
  }
  const known = { ...NOTHING, inHouse: found };
  return (basis.kind === "scenario" ? [null] : basis.curves).map((curve) => ({
    weight: curve?.weight ?? 1,
    model: modelOf(curve),
    known,
  }));
}

/** After release the past is known: count what was found, and take only the future from the curve. */
function fromNowOn(
  model: FaultModel,
  { weight, drift }: FieldCurve,
  { afterRelease }: FieldFit,
  found: number,
  release: number,
  now: number,
): World {
  const expected = model.foundBy({ policy: "fieldTesting", release, stopTesting: now }, now);
  const usersShare = expected.fieldUsers / (expected.fieldUsers + expected.fieldTesters || 1);
  const fieldUsers = afterRelease.userFaults ?? usersShare * afterRelease.faults;
  const known = {
    inHouse: found - afterRelease.faults,
    fieldTesters: afterRelease.faults - fieldUsers,
    fieldUsers,
    postTesting: 0,
  };
  const adjust = (faults: FaultsByPhase, time: number): FaultsByPhase => {
    const phase = (name: keyof FaultsByPhase): number =>
      time < now
        ? (faults[name] * known[name]) / (expected[name] || 1)
        : known[name] + drift * (faults[name] - expected[name]);
    return {
      inHouse: phase("inHouse"),
      fieldTesters: phase("fieldTesters"),
      fieldUsers: phase("fieldUsers"),
      postTesting: drift * faults.postTesting,
    };
  };

  return {
    weight,
    known,
    model: {
      outcome(schedule) {
        const outcome = model.outcome(schedule);
        const faults = adjust(outcome.faults, schedule.stopTesting);
        const remaining = drift * outcome.remaining;
        const all = faults.inHouse + faults.fieldTesters + faults.fieldUsers + remaining;
        return { faults, effort: outcome.effort, remaining, removed: 1 - remaining / (all || 1) };
      },
      foundBy: (schedule, time) =>
        adjust(model.foundBy(schedule, time), Math.min(time, schedule.stopTesting)),
      windowReliability: model.windowReliability,
    },
  };
}
