import { brokenConstraints } from "@shipwhen/optimizer";
import type { Plan } from "../planning/plan";
import { createProblem } from "../planning/problem";
import { evenly } from "../range";
import type { Setup } from "../setup/setup";

export interface SurfacePoint {
  release: number;
  stopTesting: number;
  utility: number;
  feasible: boolean;
}

/** Utility over the times near the plan. */
export interface Surface {
  from: number;
  to: number;
  /** The spacing of the points along both axes. */
  step: number;
  /** One column only, after release. */
  fieldTesting: SurfacePoint[];
  conventional: SurfacePoint[];
}

const STEPS = 40;

/** The last time worth showing: well past any planned stop. */
export function horizonOf({ axis, values }: Setup, { policies }: Plan, from: number): number {
  const last = Math.max(...Object.values(policies).map(({ stopTesting }) => stopTesting ?? from));
  const least = axis.now === null ? values.lifecycle / 4 : axis.now / 2;
  return Math.min(from + Math.max(1.8 * (last - from), least), values.lifecycle);
}

export function surface(setup: Setup, plan: Plan): Surface {
  const problem = createProblem(setup);
  const { released } = setup.values;
  const from = Math.max(setup.assumptions.hindsight ? 0 : (setup.axis.now ?? 0), released ?? 0);
  const to = horizonOf(setup, plan, from);
  const times = evenly(from, to, STEPS);
  const at = (
    policy: "fieldTesting" | "conventional",
    release: number,
    stopTesting: number,
  ): SurfacePoint => {
    const schedule = { policy, release, stopTesting };
    const score = problem.score(schedule);
    return {
      release,
      stopTesting,
      utility: score.utility,
      feasible: brokenConstraints(problem.constraints, { ...schedule, ...score }).length === 0,
    };
  };
  const releases = released === undefined ? times : [released];
  return {
    from,
    to,
    step: (to - from) / STEPS,
    fieldTesting: releases.flatMap((release) =>
      times.filter((stop) => stop >= release).map((stop) => at("fieldTesting", release, stop)),
    ),
    conventional: released === undefined ? times.map((time) => at("conventional", time, time)) : [],
  };
}
