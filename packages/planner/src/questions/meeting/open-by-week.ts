import type { Belief } from "../../belief/belief";
import { bugListOf, openOn, rowsCovering } from "../../belief/inputs/bug-list";
import type { OpenLimit } from "../../belief/inputs/open-rule";
import { evenly, type Range, rangeFrom } from "../../belief/inputs/range";
import { dateOfDay } from "../../belief/inputs/releases";
import { forecastOf, type InTheWay, todayOf, topSeverities } from "./in-the-way";

/** Seven days of the faults in the way, up to the end of `date`. */
export interface OpenWeek {
  date: string;
  opened: number;
  closed: number;
  open: number;
}

/** The severe faults in the way, week by week. The past is rebuilt from today's severities and fix versions. */
export interface OpenByWeek {
  /** The severities that are counted. Empty where every fault is. */
  severities: string[];
  /** Oldest first. The last ends today. */
  weeks: OpenWeek[];
  /** From today to the promised day, with the faults that come meanwhile. Empty with no date ahead. */
  forecast: (Range & { date: string })[];
  /** The team's own limits. One that names a worse severity counts only some of these faults. */
  limits: OpenLimit[];
}

const MOST_WEEKS = 12;
const MOST_STEPS = 12;

/** Null where the tickets don't say when they were closed. */
export function openByWeek(belief: Belief, inTheWay: InTheWay | null): OpenByWeek | null {
  const list = belief.data && bugListOf(belief.data.history);
  if (!list?.kinds || !inTheWay) return null;
  const [severities, today, { daysLeft }] = [topSeverities(belief), todayOf(belief), inTheWay];
  const count = severities.length > 0 ? rowsCovering(list, severities) : list.rows.length;
  const forecast = daysLeft ? forecastOf(belief, list, daysLeft) : null;
  const days = daysLeft ? evenly(0, daysLeft, Math.min(daysLeft, MOST_STEPS)).map(Math.round) : [];
  return {
    severities,
    weeks: Array.from({ length: MOST_WEEKS }, (_, at) =>
      weekUpTo(belief, 7 * (at + 1 - MOST_WEEKS)),
    ).filter((week) => week !== null),
    forecast: forecast
      ? days.map((day) => ({
          date: dateOfDay(today + day),
          ...rangeFrom(forecast.open(day, count)),
        }))
      : [],
    limits: belief.openRule,
  };
}

/** The severe faults of the seven days up to a day, which counts from today. */
export function weekUpTo(belief: Belief, end: number): OpenWeek | null {
  const list = belief.data && bugListOf(belief.data.history);
  if (!list?.kinds) return null;
  const top = topSeverities(belief);
  const kinds = top.length > 0 ? list.kinds.slice(0, rowsCovering(list, top)) : list.kinds;
  const within = (days: readonly number[]): number =>
    days.filter((day) => day > end - 7 && day <= end).length;
  const week = { date: dateOfDay(todayOf(belief) + end), opened: 0, closed: 0, open: 0 };
  for (const { listed } of kinds) {
    week.opened += within(listed.reported);
    week.closed += within(listed.closed);
    week.open += openOn(listed, end);
  }
  return week;
}
