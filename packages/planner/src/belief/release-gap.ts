import type { Belief } from "./belief";
import { medianOf } from "./inputs/range";
import { dayOf } from "./inputs/releases";

const MOST_GAPS = 5;

/** The team's usual number of days from one release to the next. Null with under two dates. */
export function usualGapOf({ data, source }: Belief): number | null {
  const { current, others = [] } = data?.history.releases ?? {};
  // A slip for testing must not make the next step longer.
  const own = current ? [current.firstPlanned ?? current.date] : [];
  const days =
    source.stream?.releases.map(({ day }) => day) ??
    [...others.map(({ date }) => date), ...own].map(dayOf).sort((a, b) => a - b);
  const gaps = days.slice(1).map((day, at) => day - days[at]);
  return gaps.length > 0 ? medianOf(gaps.slice(-MOST_GAPS)) : null;
}
