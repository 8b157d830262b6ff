import type { FaultsByPhase, PolicyName, Schedule } from "@shipwhen/core-models";
import { type History, laplaceSeries } from "@shipwhen/fitting";
import { type Belief, isUncertain } from "../belief/belief";
import { classicPasts, type FittedPast, fittedPast } from "../belief/fitted-past";
import { cached } from "../belief/inputs/history-cache";
import { effortOf } from "../belief/inputs/inputs";
import { evenly } from "../belief/inputs/range";
import { addFaults, NO_FAULTS } from "../belief/sources/source";
import { type LineUp, lineUp } from "./line-up";
import { type OpenByWeek, openByWeek } from "./meeting/open-by-week";
import type { UnwordedPlan } from "./plan/plan";
import { bare } from "./plan/problem";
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
  /** The classic models that have a usable fit, best AIC first. Empty after a release, and with a model chosen. */
  classic?: { label: string; points: TimePoint[] }[];
  /** Expected faults by phase under each feasible policy. */
  phases: Partial<Record<PolicyName, (FaultsByPhase & { time: number })[]>>;
  /** Empty where time stands in for effort and the pace is unchanged. */
  effort: TimePoint[];
  laplace: TimePoint[];
  /** Null without a release table. */
  lineUp: LineUp | null;
  /** Null where the tickets don't say when they were closed. One built by hand need not have it. */
  openByWeek?: OpenByWeek | null;
}

const MOST_POINTS = 300;

export function timeline(belief: Belief, plan: UnwordedPlan): Timeline {
  const { data, values, assumptions } = belief;
  const now = belief.axis.now ?? 0;
  const end = Math.max(Math.min(1.3 * horizonOf(belief, plan, now), values.lifecycle), now);
  const effort = effortOf(belief);
  const hasEffort =
    !data ||
    ("effort" in data.history && data.history.effort) ||
    assumptions.futureEffort ||
    assumptions.effort;
  const fitted = fittedPast(belief);
  const phases: Timeline["phases"] = {};
  for (const policy of Object.values(plan.policies)) {
    if (!policy.feasible) continue;
    const times = [
      ...new Set([
        ...evenly(0, end, isUncertain(belief) ? 40 : 80),
        policy.release,
        policy.stopTesting,
      ]),
    ].sort((a, b) => a - b);
    phases[policy.policy] = times.map((time) => ({
      time,
      ...meanFound(belief, bare(policy), time),
    }));
  }
  return {
    observed: data ? cached(data.history, "observed", () => observedFaults(data.history)) : [],
    fitted: fitted && sampled(fitted, now),
    classic: assumptions.fit?.model ? [] : classicPasts(belief).map((each) => sampled(each, now)),
    phases,
    lineUp: lineUp(belief),
    openByWeek: openByWeek(belief, plan.advice?.inTheWay ?? null),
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

function meanFound({ models }: Belief, schedule: Schedule, time: number): FaultsByPhase {
  const mean = { ...NO_FAULTS };
  for (const { model, weight } of models) addFaults(mean, model.foundBy(schedule, time), weight);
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

function sampled({ label, foundBy }: FittedPast, now: number): NonNullable<Timeline["fitted"]> {
  return { label, points: evenly(0, now, 120).map((time) => ({ time, value: foundBy(time) })) };
}
