import type { FaultsByPhase, PolicyName } from "@shipwhen/core-models";
import { type History, laplaceSeries } from "@shipwhen/fitting";
import type { Plan } from "../planning/plan";
import { testingUntil } from "../planning/problem";
import { evenly } from "../range";
import { buildWorlds } from "../setup/build-worlds";
import { curveOf } from "../setup/choose-basis";
import { cached, fitsOf } from "../setup/history-cache";
import type { Setup, World } from "../setup/setup";
import { horizonOf } from "./surface";

export interface TimePoint {
  time: number;
  value: number;
}

/** Series for charts, each thinned to a few hundred points. All but `laplace` are cumulative. */
export interface Timeline {
  observed: TimePoint[];
  /** The best single fit, or after release the field fit. */
  fitted: { label: string; points: TimePoint[] } | null;
  /** Expected faults by phase under each feasible policy. */
  phases: Partial<Record<PolicyName, (FaultsByPhase & { time: number })[]>>;
  /** Empty where time stands in for effort and the pace is unchanged. */
  effort: TimePoint[];
  laplace: TimePoint[];
}

const MOST_POINTS = 300;

export function timeline(setup: Setup, plan: Plan): Timeline {
  const { data, values, assumptions } = setup;
  const now = setup.axis.now ?? 0;
  const end = Math.max(Math.min(1.3 * horizonOf(setup, plan, now), values.lifecycle), now);
  const effort = setup.curves.effortAt(values["futureEffort.pace"]);
  const hasEffort =
    !data ||
    ("effort" in data.history && data.history.effort) ||
    assumptions.futureEffort ||
    assumptions.effort;
  const phases: Timeline["phases"] = {};
  for (const policy of Object.values(plan.policies)) {
    if (!policy.feasible) continue;
    const worlds = buildWorlds(setup);
    const times = [...new Set([...evenly(0, end, 80), policy.release, policy.stopTesting])].sort(
      (a, b) => a - b,
    );
    phases[policy.policy] = times.map((time) => ({
      time,
      ...meanFound(worlds, ({ model }) => model.foundBy(policy, time)),
    }));
  }
  return {
    observed: data ? cached(data.history, "observed", () => observedFaults(data.history)) : [],
    fitted: fittedCurve(setup),
    phases,
    effort: hasEffort
      ? [...new Set([...evenly(0, end, 120), now])]
          .sort((a, b) => a - b)
          .map((time) => ({ time, value: effort(time) }))
      : [],
    laplace: data
      ? cached(data.history, "laplace", () => laplaceSeries(data.history)).map(
          ({ time, laplace }) => ({ time, value: laplace }),
        )
      : [],
  };
}

function meanFound(
  worlds: readonly World[],
  found: (world: World) => FaultsByPhase,
): FaultsByPhase {
  const mean = { inHouse: 0, fieldTesters: 0, fieldUsers: 0, postTesting: 0 };
  for (const world of worlds) {
    for (const [phase, count] of Object.entries(found(world)))
      mean[phase as keyof FaultsByPhase] += world.weight * count;
  }
  return mean;
}

function observedFaults(history: History): TimePoint[] {
  let total = 0;
  const points =
    "time" in history
      ? history.time.map((time, at) => {
          total += history.faults[at];
          return { time, value: total };
        })
      : [
          ...history.failureTimes.map((time, at) => ({ time, value: at + 1 })),
          { time: history.end, value: history.failureTimes.length },
        ];
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, at) => (points.length - 1 - at) % stride === 0);
}

function fittedCurve(setup: Setup): Timeline["fitted"] {
  const { data, basis, assumptions } = setup;
  if (!data) return null;
  const times = evenly(0, data.summary.now, 120);
  if (basis.kind === "field-fit") {
    const [{ model }] = buildWorlds({ ...setup, basis: { ...basis, curves: [basis.field.best] } });
    const schedule = testingUntil(setup, data.summary.now);
    const found = (time: number): number =>
      Object.values(model.foundBy(schedule, time)).reduce((sum, count) => sum + count, 0);
    return { label: "field", points: times.map((time) => ({ time, value: found(time) })) };
  }
  const [fit] =
    basis.kind === "single-fit" ? [basis.fit] : fitsOf(data.history, assumptions.fit?.method);
  if (fit.rank === null) return null;
  const { total, distribution } = curveOf(fit);
  const effort = setup.curves.effortAt(undefined);
  return {
    label: fit.family,
    points: times.map((time) => ({
      time,
      value: -total * Math.expm1(distribution.logSurvival(effort(time))),
    })),
  };
}
