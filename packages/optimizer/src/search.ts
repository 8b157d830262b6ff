import type { PolicyName, Schedule } from "@shipwhen/core-models";
import { minimize } from "@shipwhen/numerics";
import { checkScore } from "./check-problem";
import { shortfall } from "./constraints";
import { goldenSection } from "./golden-section";
import { type GridPoint, gridMinima } from "./grid-minima";
import { type Line, type Region, regionOf } from "./region";
import type { Problem, Score, SearchOptions } from "./types";

/** Above the asinh of any number, so that every feasible point beats every infeasible one. */
const INFEASIBLE = 1000;
const MAX_SLIDES = 40;
/** Wide enough to rank the valleys by. A search that is no finer leaves a start alone if such a nudge does not help. */
const ROUGH = 1e-4;

export type Goal = (score: Score, schedule: Schedule) => number;

interface Search {
  /** What is minimised. Calling it also keeps the best point so far. */
  loss(schedule: Schedule): number;
  gridSize: number;
  tolerance: number;
  /** How many of the coarse search's valleys are polished. */
  valleys: number;
}

/** The feasible schedule at which `goal` is highest, or null where none is feasible. */
export function search(
  problem: Problem,
  policy: PolicyName,
  goal: Goal,
  { gridSize = 24, tolerance = 1e-12 }: SearchOptions,
): (Schedule & Score) | null {
  const region = regionOf(problem, policy);
  if (!region) return null;
  const constraints = problem.constraints ?? {};
  let best: Schedule | null = null;
  let lowest = INFEASIBLE;
  let hasValue = false;

  function loss(schedule: Schedule): number {
    // A simplex at a corner of the region comes back to it again and again.
    if (best?.release === schedule.release && best.stopTesting === schedule.stopTesting)
      return lowest;
    const score = problem.score(schedule);
    if (!score) checkScore(score, constraints);
    const missedBy = shortfall(constraints, score);
    const value =
      missedBy === 0 ? -Math.asinh(goal(score, schedule)) : INFEASIBLE + Math.log1p(missedBy);
    if (!Number.isFinite(value)) return 2 * INFEASIBLE;
    hasValue = true;
    // Lines come first and are exact, so a later point must gain more than rounding to displace one.
    if (value < lowest - 1e-14) {
      best = schedule;
      lowest = value;
    }
    return value;
  }

  const settings: Search = { loss, gridSize, tolerance, valleys: Math.ceil(gridSize / 6) };
  searchLines(region.lines, settings);
  // The lines already cover the known steps, so only a precise search slides along unknown ones.
  if (region.hasArea)
    searchArea(region, problem.breakpoints !== undefined && tolerance < 1e-6, settings);
  // A score that is nowhere a number is a mistake in it, and no sign that the constraints are too tight.
  if (!hasValue) checkScore(problem.score(region.at(0, 0)), constraints);
  return scored(problem, best);
}

function scored(problem: Problem, schedule: Schedule | null): (Schedule & Score) | null {
  return schedule && { ...problem.score(schedule), ...schedule };
}

function searchLines(lines: Line[], { loss, gridSize, tolerance, valleys }: Search): void {
  const points = lines.length === 1 ? 3 * gridSize : Math.ceil(1.5 * gridSize);
  const cell = 1 / (points - 1);
  const candidates = lines
    .flatMap((line) =>
      gridMinima((at) => loss(line(at)), points, 1).map((point) => ({
        along: (at: number) => loss(line(at)),
        ...point,
      })),
    )
    .sort((a, b) => a.value - b.value)
    .slice(0, lines.length > 4 ? 4 * valleys : valleys + 1)
    .filter(({ along, across, value }) => tolerance < ROUGH || across > 0 || along(ROUGH) <= value);
  // Every valley is narrowed enough to rank it, and only those near the lowest are finished.
  const rough = Math.max(tolerance, ROUGH);
  const narrowed = candidates.map(({ along, across }) => ({
    along,
    ...goldenSection(along, ...around(across, cell), rough),
  }));
  const lowest = Math.min(...narrowed.map(({ value }) => value));
  for (const { along, x, value } of narrowed) {
    if (rough > tolerance && value < lowest + 0.01)
      goldenSection(along, ...around(x, rough), tolerance);
  }
}

function searchArea(region: Region, isRough: boolean, settings: Search): void {
  const { loss, gridSize, tolerance, valleys } = settings;
  const lossAt = (across: number, up: number): number => loss(region.at(across, up));
  const cell = 1 / (gridSize - 1);
  const slid: GridPoint[] = [];

  for (const start of gridMinima(lossAt, gridSize, gridSize).slice(0, valleys)) {
    const isAtStart = tolerance >= ROUGH && start.across + start.up === 0;
    if (isAtStart && Math.min(lossAt(ROUGH, 0), lossAt(0, ROUGH)) > start.value) continue;
    const { point, value } = minimize((at) => lossAt(at[0], at[1]), {
      start: [start.across, start.up],
      lower: [0, 0],
      upper: [1, 1],
      step: [cell / 2, cell / 2],
      tolerance,
    });
    const end = { across: point[0], up: point[1], value };
    if (value >= INFEASIBLE || !(isRough || isBesideWall(lossAt, end))) continue;
    if (slid.some((other) => Math.hypot(other.across - end.across, other.up - end.up) < cell / 2))
      continue;
    slid.push(slide(lossAt, end, cell, tolerance));
  }
}

function isBesideWall(
  lossAt: (across: number, up: number) => number,
  { across, up }: GridPoint,
): boolean {
  return around(across, 1e-3).some((a) => around(up, 1e-3).some((u) => lossAt(a, u) >= INFEASIBLE));
}

/**
 * A simplex jams against a constraint or a step. Nested line searches slide along it instead, in a
 * window that follows the best point until that lies well inside.
 */
function slide(
  lossAt: (across: number, up: number) => number,
  start: GridPoint,
  reach: number,
  tolerance: number,
): GridPoint {
  let point = start;
  for (let round = 0; round < MAX_SLIDES; round++) {
    const from = point;
    const bestUp = (across: number): { x: number; value: number } =>
      goldenSection((up) => lossAt(across, up), ...around(from.up, 2 * reach), tolerance);
    const { x: across } = goldenSection(
      (at) => bestUp(at).value,
      ...around(from.across, reach),
      100 * tolerance,
    );
    const { x: up, value } = bestUp(across);
    if (value >= from.value - tolerance) break;
    point = { across, up, value };
    if (Math.abs(across - from.across) < 0.9 * reach && Math.abs(up - from.up) < 1.8 * reach) break;
  }
  return point;
}

function around(position: number, span: number): [number, number] {
  return [Math.max(position - span, 0), Math.min(position + span, 1)];
}
