import { timeAt } from "@shipwhen/data";
import type { Analysis, Plan } from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Colour } from "../look/theme";
import type { Point } from "../svg/marks";
import type { Milestone } from "../svg/milestones";
import type { Readout } from "../svg/readouts";
import type { ForecastPoint } from "./forecast-marks";
import { timeTitle, withRange } from "./wording";

/** The faults found by each time, and those forecast, as totals. */
export interface RunningTotal {
  found: Point[];
  /** From the end of the data. Empty where there is no forecast. */
  coming: ForecastPoint[];
  /** Where the forecast ends, or else the data. */
  end: number;
  /** `more` gives further lines for a time in the past. */
  readouts(more?: (time: number) => string[]): Readout[];
}

export function runningTotal({ plan, timeline, forecast }: Analysis): RunningTotal | null {
  const last = timeline.observed.at(-1);
  if (!last) return null;
  // One curve through several releases says nothing of any one of them.
  const steps = plan.advice?.missing.includes("version") ? [] : (forecast?.steps ?? []);
  const totals = steps.map(({ time, median, low, high }) => ({
    at: time,
    median: last.value + median,
    low: last.value + low,
    high: last.value + high,
  }));
  const today = { at: last.time, median: last.value, low: last.value, high: last.value };
  return {
    found: timeline.observed.map(({ time, value }) => [time, value]),
    coming: totals.length > 0 ? [today, ...totals] : [],
    end: totals.at(-1)?.at ?? last.time,
    readouts: (more) => [
      ...timeline.observed.map(
        (point): Readout => ({
          title: timeTitle(plan, point.time),
          lines: [`Found so far: ${formatNumber(point.value)}`, ...(more?.(point.time) ?? [])],
          points: [[point.time, point.value]],
          isFirst: point === last,
        }),
      ),
      ...totals.map(
        (total, at): Readout => ({
          title: timeTitle(plan, total.at),
          lines: [`Forecast total: ${withRange(total)}`, `New from now: ${withRange(steps[at])}`],
          points: [[total.at, total.median]],
        }),
      ),
    ],
  };
}

/** When the release happened. Null where it has not. */
function releasedAt({ evidence, calendar, assumptions }: Plan): number | null {
  if (evidence?.releases?.isPast && calendar) return timeAt(calendar, evidence.releases.date);
  const stated = evidence?.field?.released ?? assumptions.released?.value;
  return typeof stated === "number" ? stated : null;
}

export function milestone(
  plan: Plan,
  name: string,
  time: number | null | undefined,
  colour: Colour,
): Milestone | null {
  return typeof time === "number" ? { name, time, when: formatTime(plan, time), colour } : null;
}

/** What has happened: the release if it is past, and the end of the data. */
export function pastMilestones(plan: Plan): (Milestone | null)[] {
  return [
    milestone(plan, "Now", plan.now, "muted"),
    milestone(plan, "Released", releasedAt(plan), "muted"),
  ];
}
