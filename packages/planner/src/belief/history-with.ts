import type { Schedule } from "@shipwhen/core-models";
import { dateOf, type TimeAxis } from "../assumptions/time-axis";
import { type Belief, meanOver } from "./belief";
import { foundBetween } from "./future";
import { cached } from "./inputs/history-cache";
import { type Data, effortOf, type StudyHistory } from "./inputs/inputs";
import { evenly } from "./inputs/range";
import { dayOf } from "./inputs/releases";

/** When the next period starts or started. It is before now where the last one is partial. */
export function openPeriodStart({ history, summary, period }: Data): number {
  const start = "time" in history ? (history.time.at(-2) ?? 0) : summary.now;
  const isPartial = history.calendar && summary.now - start < period * (1 - 1e-6);
  // A first period that starts late still ends with the calendar's.
  return isPartial && start > 0 ? start : summary.now;
}

/** Whether the history can end on any day. Effort is known by whole periods, even where the tickets are known by day. */
export function isKnownByDay({ history }: Data): boolean {
  return !("time" in history) || Boolean(history.tally && !history.effort);
}

/** `count` faults spread evenly between two times. */
function evenTimes(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, at) => from + ((at + 0.5) * (to - from)) / count);
}

const STRETCHES = 24;

/**
 * When so many faults would come: evenly, as anyone would add them. In a slip for testing they come
 * ever more slowly, as forecast, since an even pace to its end would always call for another slip.
 */
function timesOf(belief: Belief, schedule: Schedule, from: number, count: number): number[] {
  const [{ release }, to] = [belief, schedule.stopTesting];
  if (!release || release.isPast || to <= release.finished) return evenTimes(from, to, count);
  const edges = evenly(from, to, STRETCHES);
  // Shares, so that the curves that expect most, and slow least, have no more say than the rest.
  const shares = edges.map((edge) =>
    meanOver(
      belief,
      (each) =>
        foundBetween(each, schedule, from, edge).all / foundBetween(each, schedule, from, to).all,
    ),
  );
  if (!(shares[STRETCHES] > 0)) return evenTimes(from, to, count);
  return evenTimes(0, shares[STRETCHES], count).map((share) => {
    const at = shares.findIndex((reached) => reached >= share);
    return (
      edges[at] -
      ((edges[at] - edges[at - 1]) * (shares[at] - share)) / (shares[at] - shares[at - 1])
    );
  });
}

/** The history as it would stand when a schedule's testing stops, had `count` more faults come by then. */
export function historyWith(
  belief: Belief,
  data: Data,
  schedule: Schedule,
  count: number,
): StudyHistory {
  const { history, summary, period } = data;
  const [effort, end] = [effortOf(belief), schedule.stopTesting];
  // A fitted curve need not pass through the effort that was logged, so only what it adds is taken.
  const logged = (time: number): number => summary.effort + (effort(time) - effort(summary.now));
  const expected = (who: "all" | "byUsers"): number =>
    meanOver(belief, (each) => foundBetween(each, schedule, summary.now, end)[who]);
  const saysWho = "time" in history && history.userFaults;
  const byUsers = saysWho
    ? Math.max(Math.round((count * expected("byUsers")) / expected("all")) || 0, 0)
    : 0;
  return cached(
    history,
    `with ${count} ${byUsers} by ${end} at ${effort(end)}`,
    (): StudyHistory => {
      const times = timesOf(belief, schedule, summary.now, count);
      if ("failureTimes" in history)
        return { ...history, failureTimes: [...history.failureTimes, ...times], end };

      const start = openPeriodStart(data);
      const periods = Math.ceil((end - start) / period - 1e-6);
      const ends = evenly(start, start + periods * period, periods)
        .slice(1)
        .with(-1, end);
      const kept = history.time.length - Number(start < summary.now);
      const extended = (counts: readonly number[], more: readonly number[]): number[] => [
        ...counts.slice(0, kept),
        ...ends.map(
          (to, at) =>
            (counts[kept + at] ?? 0) +
            more.filter((time) => time <= to && time > (ends[at - 1] ?? 0)).length,
        ),
      ];
      const usersTimes = evenTimes(0, count, byUsers).map((at) => times[Math.floor(at)]);
      return {
        ...history,
        time: [...history.time.slice(0, kept), ...ends],
        faults: extended(history.faults, times),
        effort: history.effort && [...history.effort.slice(0, kept), ...ends.map(logged)],
        userFaults: history.userFaults && extended(history.userFaults, usersTimes),
        releases: withFaultsAt(history.releases, times, usersTimes, belief.axis),
      };
    },
  );
}

function withFaultsAt(
  releases: StudyHistory["releases"],
  times: number[],
  usersTimes: number[],
  axis: TimeAxis,
): StudyHistory["releases"] {
  const current = releases?.current;
  if (!current) return releases;
  const days = times.map((time) => dayOf(dateOf(axis, time) ?? current.date) - dayOf(current.date));
  return {
    ...releases,
    current: {
      ...current,
      days: [...current.days, ...days],
      faults: [...current.faults, ...days.map(() => 1)],
      byUsers: current.byUsers?.concat(times.map((time) => Number(usersTimes.includes(time)))),
    },
  };
}
