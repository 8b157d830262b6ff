import type { Schedule } from "@shipwhen/core-models";
import { checkNumber, checkOptions } from "@shipwhen/numerics/checks";
import { checkProblem, checkScore, checkStart } from "./check-problem";
import { brokenConstraints } from "./constraints";
import type { Optimum, Problem, Score, StepSizes } from "./types";

const MOST_STEPS = 300;
/** Each is a move of the release and of the stop. They move together only from a schedule in which they are one. */
const TOGETHER = [
  [1, 1],
  [-1, -1],
];
const APART = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];

/** A step and its reverse may not cancel to the last digit. */
const isSame = (a: Schedule, b: Schedule): boolean =>
  Math.abs(a.release - b.release) + Math.abs(a.stopTesting - b.stopTesting) <=
  1e-14 * a.stopTesting;

/**
 * The local optimum near `start`, under its policy. Compass search tries a step along each axis,
 * takes one that helps, and shortens the step when none does. It keeps to the constraints on time,
 * and a step that would cross a breakpoint lands on it. It does not steer by the limits on the
 * score, and gives null where the point that it reaches breaks any constraint.
 * @example
 * const score = ({ release }: Schedule) => ({ utility: -((release - 20) ** 2), cost: 0, reliability: 1 });
 * const start = { policy: "conventional", release: 15, stopTesting: 15 } as const;
 * compassSearch({ lifecycle: 100, score }, start, { firstStep: 1, smallestStep: 0.01 })?.release // 20
 */
export function compassSearch(problem: Problem, start: Schedule, steps: StepSizes): Optimum | null {
  checkProblem(problem);
  checkStart(start);
  checkOptions("steps", steps, ["firstStep", "smallestStep"]);
  checkNumber("steps.firstStep", steps.firstStep, { above: 0 });
  checkNumber("steps.smallestStep", steps.smallestStep, { above: 0, atMost: steps.firstStep });
  const { constraints = {}, lifecycle } = problem;
  const top = localMaximum(problem, start, steps);
  checkScore(top, constraints);
  if (brokenConstraints(constraints, top).length > 0) return null;
  const limits = {
    earliestRelease: top.release,
    latestRelease: top.release,
    earliestStop: top.stopTesting,
    latestStop: top.stopTesting,
  };
  const binding: Optimum["binding"] = (Object.keys(limits) as (keyof typeof limits)[]).filter(
    (name) => constraints[name] === limits[name],
  );
  return {
    feasible: true,
    ...top,
    binding: top.stopTesting === lifecycle ? [...binding, "lifecycle"] : binding,
  };
}

function localMaximum(
  problem: Problem,
  start: Schedule,
  { firstStep, smallestStep }: StepSizes,
): Schedule & Score {
  const { lifecycle, breakpoints = [], constraints = {} } = problem;
  const {
    earliestRelease = 0,
    latestRelease = lifecycle,
    earliestStop = 0,
    latestStop = lifecycle,
  } = constraints;
  const { policy } = start;
  const lastStop = Math.min(latestStop, lifecycle);
  const firstRelease = Math.max(earliestRelease, policy === "conventional" ? earliestStop : 0);

  function step(from: number, by: number, least: number, most: number): number {
    const to = Math.min(Math.max(from + by, least), most);
    const crossed = breakpoints.filter((time) => (time - from) * (to - time) > 0);
    return by > 0 ? Math.min(to, ...crossed) : Math.max(to, ...crossed);
  }
  function moved(from: Schedule, [across, up]: number[], length: number): Schedule {
    const release = step(
      from.release,
      across * length,
      firstRelease,
      Math.min(latestRelease, lastStop),
    );
    const stop = step(from.stopTesting, up * length, Math.max(release, earliestStop), lastStop);
    return {
      policy,
      release,
      stopTesting: policy === "conventional" ? release : Math.max(stop, release),
    };
  }

  let best = {
    ...problem.score(start),
    policy,
    release: start.release,
    stopTesting: start.stopTesting,
  };
  let moves = policy === "conventional" ? TOGETHER : [...TOGETHER, ...APART];
  let previous = best;
  for (
    let length = firstStep, steps = 0, run = 0;
    length >= smallestStep && steps < MOST_STEPS;
    steps++
  ) {
    const from = best;
    const helpful = moves.find((move) => {
      if (move[0] === move[1] && from.stopTesting > from.release) return false;
      const next = moved(from, move, length);
      if (isSame(next, from) || isSame(next, previous)) return false;
      const score = problem.score(next);
      if (score.utility > from.utility + 1e-14) best = { ...score, ...next };
      return best !== from;
    });
    // What has just helped is tried first, and what keeps helping goes further.
    run = helpful && helpful === moves[0] ? run + 1 : 0;
    if (helpful) {
      previous = from;
      moves = [helpful, ...moves.filter((move) => move !== helpful)];
    }
    // A start that no step has improved on is likely to be the top, as where a limit holds it.
    const shrink = best === previous ? 9 : 3;
    length *= helpful ? (run > 2 ? 2 : 1) : 1 / shrink;
  }
  return best;
}
