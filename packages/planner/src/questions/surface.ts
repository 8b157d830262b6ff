import type { PolicyName } from "@shipwhen/core-models";
import { brokenConstraints } from "@shipwhen/optimizer";
import { type Belief, isUncertain } from "../belief/belief";
import { horizonPast } from "../belief/horizons";
import { pastRelease } from "../belief/inputs/inputs";
import { evenly } from "../belief/inputs/range";
import type { UnwordedPlan } from "./plan/plan";
import { createProblem } from "./plan/problem";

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

/** The last time worth showing: well past any planned stop. */
export function horizonOf(
  { axis, values }: Belief,
  { policies }: UnwordedPlan,
  from: number,
): number {
  const last = Math.max(...Object.values(policies).map(({ stopTesting }) => stopTesting ?? from));
  const least = axis.now === null ? values.lifecycle / 4 : axis.now / 2;
  return Math.min(from + Math.max(1.8 * (last - from), least), values.lifecycle);
}

/** How far an analysis forecasts: past any advised stop. Undefined leaves it to the forecast. */
export function forecastHorizonOf(belief: Belief, { advice }: UnwordedPlan): number | undefined {
  const now = belief.axis.now ?? 0;
  return horizonPast(belief, Math.max(advice?.stopTesting ?? now, advice?.due?.time ?? now));
}

export function surface(belief: Belief, plan: UnwordedPlan): Surface {
  const problem = createProblem(belief);
  const fixed = pastRelease(belief);
  const from = Math.max(belief.assumptions.hindsight ? 0 : (belief.axis.now ?? 0), fixed ?? 0);
  const to = horizonOf(belief, plan, from);
  // An average over many curves is smoother than one, and each point of it costs far more.
  const steps = isUncertain(belief) && fixed === undefined ? 20 : 40;
  const times = evenly(from, to, steps);
  const at = (policy: PolicyName, release: number, stopTesting: number): SurfacePoint => {
    const schedule = { policy, release, stopTesting };
    const score = problem.score(schedule);
    return {
      release,
      stopTesting,
      utility: score.utility,
      feasible: brokenConstraints(problem.constraints, { ...schedule, ...score }).length === 0,
    };
  };
  const releases = fixed === undefined ? times : [fixed];
  return {
    from,
    to,
    step: (to - from) / steps,
    fieldTesting: releases.flatMap((release) =>
      times.filter((stop) => stop >= release).map((stop) => at("fieldTesting", release, stop)),
    ),
    conventional: fixed === undefined ? times.map((time) => at("conventional", time, time)) : [],
  };
}
