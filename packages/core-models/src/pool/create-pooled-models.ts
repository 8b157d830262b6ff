import { checkFunction, checkList, checkNumber, checkObject } from "@shipwhen/numerics/checks";
import { checkLifeCycle, LIFE_CYCLE_FIELDS } from "../basics/check-fault-model";
import type { FaultModel } from "../basics/types";
import { OnePool } from "./one-pool";
import { PoolSetting } from "./setting";
import type { PoolSource, PoolSpec } from "./types";

const FIELDS = [
  ...LIFE_CYCLE_FIELDS,
  "pace",
  "usersOdds",
  "plannedRelease",
  "knownUntil",
  "timeScale",
];

/**
 * Competing-risks models, one for each source. Each is its source up to the release. After that,
 * testers and users look for the same faults, and a fault goes to whoever finds it first.
 * @example
 * const [pooled] = createPooledModels({ effort: (week) => week, lifecycle: 150, pace: 0.5 }, [{ model }]);
 * pooled.outcome({ policy: "fieldTesting", release: 20, stopTesting: 30 }).faults.fieldTesters
 */
export function createPooledModels(spec: PoolSpec, sources: readonly PoolSource[]): FaultModel[] {
  checkSpec(spec);
  checkList("sources", sources);
  const setting = new PoolSetting(spec);
  return sources.map((source, at) => {
    checkSource(source, at);
    const { model, atPresentStaffing = model, oddsFactor = 1 } = source;
    return new OnePool(setting, model, atPresentStaffing, oddsFactor);
  });
}

function checkSpec(spec: PoolSpec): void {
  checkObject("The pool", spec, FIELDS);
  checkLifeCycle(spec);
  const { pace = 1, usersOdds, plannedRelease = 0, knownUntil = 0, timeScale = 1 } = spec;
  if (typeof pace !== "function") checkNumber("pace", pace, { atLeast: 0 });
  if (usersOdds !== undefined) checkFunction("usersOdds", usersOdds);
  checkNumber("plannedRelease", plannedRelease, { atLeast: 0 });
  checkNumber("knownUntil", knownUntil, { atLeast: 0 });
  checkNumber("timeScale", timeScale, { above: 0 });
}

const isModel = (model: FaultModel): boolean =>
  typeof model?.outcome === "function" && typeof model.foundBy === "function";

/** A plan makes thousands of models, so this first tries a test that costs little. */
function checkSource(source: PoolSource, at: number): void {
  const { model, atPresentStaffing, oddsFactor = 1 } = source ?? {};
  const isSound =
    isModel(model) &&
    isModel(atPresentStaffing ?? model) &&
    Number.isFinite(oddsFactor) &&
    oddsFactor >= 0;
  if (isSound) return;
  const name = `sources[${at}]`;
  checkObject(name, source, ["model", "atPresentStaffing", "oddsFactor"]);
  for (const [field, given] of Object.entries({
    model,
    atPresentStaffing: atPresentStaffing ?? model,
  })) {
    checkObject(`${name}.${field}`, given);
    checkFunction(`${name}.${field}.outcome`, given.outcome);
    checkFunction(`${name}.${field}.foundBy`, given.foundBy);
  }
  checkNumber(`${name}.oddsFactor`, oddsFactor, { atLeast: 0 });
}
