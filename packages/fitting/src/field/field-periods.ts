import type { CountHistory, History } from "../basics/history";
import { sum } from "../basics/lists";

/** A stretch of a history that runs past release. Effort and usage are cumulative, at its end. */
export interface FieldPeriod {
  end: number;
  effort: number;
  usage: number;
  faults: number;
  userFaults: number;
}

export interface FieldData {
  periods: FieldPeriod[];
  released: number;
  effortAtRelease: number;
  /** Whether the history says who found each fault. */
  isSplit: boolean;
  /** A period that straddles the release is shared out by time. */
  afterRelease: { periods: number; faults: number; userFaults: number };
}

const MOST_PER_SIDE = 20;

export function toFieldData(
  history: History,
  released: number,
  usage: (time: number) => number,
): FieldData {
  const { time, faults, effort, userFaults } =
    "failureTimes" in history ? toCounts(history, released) : history;
  const spent = effort ?? time;
  const firstAfter = time.findIndex((end) => end > released);
  const before = firstAfter < 0 ? time.length : firstAfter;
  const [start, spentAtStart] = [time[before - 1] ?? 0, spent[before - 1] ?? 0];
  const early = firstAfter < 0 ? 0 : (released - start) / (time[before] - start);

  const periods: FieldPeriod[] = [];
  let [found, foundByUsers] = [0, 0];
  time.forEach((end, index) => {
    found += faults[index];
    // Whoever finds a fault before release is testing.
    if (index >= before) foundByUsers += userFaults?.[index] ?? 0;
    const [left, side] =
      index < before
        ? [before - 1 - index, before]
        : [time.length - 1 - index, time.length - before];
    if (left % Math.ceil(side / MOST_PER_SIDE) !== 0) return;
    // Faults that testers found with no effort on record join the next period that has some.
    const isIdle = spent[index] === (periods.at(-1)?.effort ?? 0) && found > foundByUsers;
    if (isIdle && index < time.length - 1) return;
    periods.push({
      end,
      effort: spent[index],
      usage: usage(Math.max(end - released, 0)),
      faults: found,
      userFaults: foundByUsers,
    });
    [found, foundByUsers] = [0, 0];
  });

  const straddling = (faults[before] ?? 0) - (userFaults?.[before] ?? 0);
  return {
    periods,
    released,
    effortAtRelease: spentAtStart + early * ((spent[before] ?? 0) - spentAtStart),
    isSplit: Boolean(userFaults),
    afterRelease: {
      periods: time.length - before,
      faults: sum(faults.slice(before)) - early * straddling,
      userFaults: sum(userFaults?.slice(before) ?? []),
    },
  };
}

function toCounts(
  { failureTimes, end }: Exclude<History, CountHistory>,
  released: number,
): CountHistory {
  const split = (from: number, to: number): number[] =>
    to > from
      ? Array.from(
          { length: MOST_PER_SIDE },
          (_, at) => to - ((to - from) * (MOST_PER_SIDE - 1 - at)) / MOST_PER_SIDE,
        )
      : [];
  const time = [...split(0, released), ...split(released, end)];
  const faults = time.map(() => 0);
  for (const failure of failureTimes) faults[time.findIndex((limit) => failure <= limit)]++;
  return { time, faults };
}
