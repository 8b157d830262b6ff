import type { Activity } from "@shipwhen/cost";
import type { EffortCurve } from "@shipwhen/effort-functions";
import { findBoundary } from "@shipwhen/numerics";
import { AssumptionError } from "../assumption-error";
import { formatNumber } from "../format";
import { type TimeAxis, toTime } from "../time-axis";
import type { Formula } from "../types";
import { type CompiledFormula, compileFormula } from "./compile-formula";

const COST_VARIABLES = [
  "release",
  "stop",
  "effort",
  "inHouse",
  "fieldTesters",
  "fieldUsers",
  "postTesting",
];
const SCAN_POINTS = 2000;
const MOST_BREAKPOINTS = 600;

function compile(
  field: string,
  { formula, variables = {} }: Formula,
  names: readonly string[],
  axis: TimeAxis,
): CompiledFormula {
  const constants = Object.entries(variables).map(([name, value]): [string, number] => {
    if (names.includes(name))
      throw new AssumptionError(
        `${field}.variables.${name}`,
        "That name is already a variable.",
        "Choose another.",
      );
    return [name, toTime(`${field}.variables.${name}`, value, axis)];
  });
  // A date would otherwise be computed as a subtraction.
  const undated = formula.replace(
    /(["']?)\b(\d{4}-\d\d-\d\d)\b\1/g,
    (_, __, date: string) => `(${toTime(`${field}.formula`, date, axis)})`,
  );
  return compileFormula(`${field}.formula`, undated, names, new Map(constants));
}

export function costFormula(
  field: string,
  formula: Formula,
  axis: TimeAxis,
  lifecycle: number,
): { cost: (activity: Activity) => number; breakpoints: number[] } {
  const { evaluate, branchesAt } = compile(field, formula, COST_VARIABLES, axis);
  const along = (times: (time: number) => number[]): number[] =>
    findBreakpoints((time) => branchesAt([...times(time), 1, 1, 1, 1, 1]), 0, lifecycle);
  const breakpoints = along((time) => [time, time]);
  // A pole lies between any points that are tried, unless it is at a round time.
  for (
    let time = 1;
    time <= Math.min(lifecycle, SCAN_POINTS) && !/effort|inHouse|field|post/.test(formula.formula);
    time++
  ) {
    evaluate([time, time, 1, 1, 1, 1, 1]);
  }
  return {
    cost: ({ release, stopTesting, effort, faults }) =>
      evaluate([
        release,
        stopTesting,
        effort,
        faults.inHouse,
        faults.fieldTesters,
        faults.fieldUsers,
        faults.postTesting,
      ]),
    breakpoints: [
      ...new Set([
        ...breakpoints,
        ...along((time) => [0, time]),
        ...along((time) => [time, lifecycle]),
      ]),
    ],
  };
}

/** A cumulative curve, checked from `from` to `to`. One that is used from time 0 must start at 0. */
export function curveFormula(
  field: string,
  formula: Formula,
  axis: TimeAxis,
  [from, to]: [number, number],
): { curve: EffortCurve; breakpoints: number[] } {
  const { evaluate, branchesAt } = compile(field, formula, ["t"], axis);
  const curve: EffortCurve = (time) => evaluate([time]);
  const breakpoints = findBreakpoints((time) => branchesAt([time]), from, to);
  const times = [...scanPoints(from, to), ...breakpoints].sort((a, b) => a - b);
  const values = times.map(curve);
  const rounding = 1e-12 * Math.max(...values.map(Math.abs));
  const fall = values.findIndex((value, at) => at > 0 && value < values[at - 1] - rounding);
  if (fall > 0) {
    throw new AssumptionError(
      `${field}.formula`,
      `The curve falls at t = ${formatNumber(times[fall])}.`,
      "It is cumulative: give the total so far, not the amount per period.",
    );
  }
  if (from > 0) return { curve, breakpoints };
  if (Math.abs(values[0]) > rounding) {
    throw new AssumptionError(
      `${field}.formula`,
      `The curve is ${formatNumber(values[0])} at t = 0.`,
      "It must start at 0: subtract that value.",
    );
  }
  return { curve: (time) => Math.max(curve(time) - values[0], 0), breakpoints };
}

function scanPoints(from: number, to: number): number[] {
  return Array.from(
    { length: SCAN_POINTS + 1 },
    (_, at) => from + (to - from) * (at / SCAN_POINTS) ** 2,
  );
}

/** The times at which the branch changes, each with a neighbour on the far side of any step. */
function findBreakpoints(branchAt: (time: number) => number, from: number, to: number): number[] {
  const points = scanPoints(from, to);
  const found: number[] = [];
  for (let at = 1; at < points.length && found.length < MOST_BREAKPOINTS; at++) {
    const before = branchAt(points[at - 1]);
    if (before === branchAt(points[at])) continue;
    const edge = Number(
      findBoundary((time) => branchAt(time) === before, points[at - 1], points[at]).toPrecision(12),
    );
    found.push(
      edge,
      ...[edge * (1 - 1e-10), edge * (1 + 1e-10)].filter(
        (side) => branchAt(side) !== branchAt(edge),
      ),
    );
  }
  return found.filter((time) => time >= from && time <= to);
}
