import {
  checkFunction,
  checkList,
  checkNumber,
  checkNumbers,
  checkObject,
} from "@shipwhen/numerics/checks";
import { checkLifeCycle, LIFE_CYCLE_FIELDS } from "../basics/check-fault-model";
import type { FaultModel } from "../basics/types";
import { faultsLeftOver } from "./faults-left";
import { PiecewiseModel } from "./piecewise-model";
import type { PiecewiseCounts, PiecewiseSpec } from "./types";

const FIELDS = [...LIFE_CYCLE_FIELDS, "inHouseEnds", "fieldEnds", "testerShare", "testingTime"];

/**
 * Fault models with a piecewise-constant rate, one for each forecast of the faults in a series of
 * intervals. What a forecast puts after the planned release is what is left then. Testing for longer
 * starts at the last in-house rate, and slows as it takes its finds out of what is left.
 * @example
 * const [model] = createPiecewiseModels(
 *   { inHouseEnds: [10, 20], fieldEnds: [4, 26], testerShare: 0.6, effort: (week) => week, lifecycle: 150 },
 *   [{ inHouse: [50, 70], field: [20, 35], tail: 5 }],
 * );
 * model.outcome({ policy: "conventional", release: 20, stopTesting: 20 }).remaining // 60
 */
export function createPiecewiseModels(
  spec: PiecewiseSpec,
  forecasts: readonly PiecewiseCounts[],
): FaultModel[] {
  checkSpec(spec);
  checkList("forecasts", forecasts);
  const { effort, lifecycle, support, testerShare, testingTime = (time) => time } = spec;
  const surfacing = 1 - (spec.neverSurface ?? 0);
  const setting = { effort, lifecycle, support, testerShare, testingTime, surfacing };
  const [inHouseOf, fieldOf] = [spec.inHouseEnds, spec.fieldEnds].map((ends) =>
    faultsLeftOver([...ends]),
  );
  return forecasts.map((counts, at) => {
    checkCounts(spec, counts, at);
    const field = fieldOf(counts.field, counts.tail);
    return new PiecewiseModel(setting, inHouseOf(counts.inHouse, field(0), surfacing), field);
  });
}

function checkSpec(spec: PiecewiseSpec): void {
  checkObject("The piecewise model", spec, FIELDS);
  checkLifeCycle(spec);
  checkEnds("inHouseEnds", spec.inHouseEnds);
  checkEnds("fieldEnds", spec.fieldEnds);
  checkNumber("testerShare", spec.testerShare, { atLeast: 0, atMost: 1 });
  if (spec.testingTime !== undefined) checkFunction("testingTime", spec.testingTime);
}

function checkEnds(name: string, ends: readonly number[]): void {
  checkNumbers(name, ends, { atLeast: 0 });
  checkNumber(`${name}.length`, ends.length, { atLeast: 1 });
  const early = ends.findIndex((end, at) => end < ends[at - 1]);
  if (early > 0) checkNumber(`${name}[${early}]`, ends[early], { atLeast: ends[early - 1] });
}

function areCounts(counts: readonly number[], length: number): boolean {
  if (counts?.length !== length) return false;
  for (let at = 0; at < length; at++)
    if (!(Number.isFinite(counts[at]) && counts[at] >= 0)) return false;
  return true;
}

/** A plan makes thousands of models, so this first tries a test that costs little. */
function checkCounts(
  { inHouseEnds, fieldEnds }: PiecewiseSpec,
  counts: PiecewiseCounts,
  at: number,
): void {
  const isSound =
    areCounts(counts?.inHouse, inHouseEnds.length) &&
    areCounts(counts.field, fieldEnds.length) &&
    Number.isFinite(counts.tail) &&
    counts.tail > 0;
  if (isSound) return;
  const name = `forecasts[${at}]`;
  checkObject(name, counts, ["inHouse", "field", "tail"]);
  for (const [phase, { length }] of [
    ["inHouse", inHouseEnds],
    ["field", fieldEnds],
  ] as const) {
    checkNumbers(`${name}.${phase}`, counts[phase], { atLeast: 0 });
    checkNumber(`${name}.${phase}.length`, counts[phase].length, {
      atLeast: length,
      atMost: length,
    });
  }
  checkNumber(`${name}.tail`, counts.tail, { above: 0 });
}
