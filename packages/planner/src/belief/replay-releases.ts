import type { Release } from "@shipwhen/data";
import { predictCount, weighReleases } from "@shipwhen/fitting";
import { dateOf } from "../assumptions/time-axis";
import type { Inputs } from "./inputs/inputs";
import { type Range, rangeFrom } from "./inputs/range";
import { dayOf, earlierReleases, faultsOf, firstDayOf } from "./inputs/releases";

/** What would have been said of a release on its day, and what happened. */
export interface ReleaseReplay {
  version: string;
  date: string;
  /** Faults found by the end of that day. */
  found: number;
  /** How many days the forecast is for: 26 weeks, or as many as have passed. */
  days: number;
  forecast: Range;
  actual: number;
  covered: boolean;
  /** How many earlier releases there were to learn from. */
  earlier: number;
}

const HALF_A_YEAR = 182;
const FEWEST_DAYS = 14;
/** More than any forecast looks back, so that a long table costs no more for each release. */
const LOOK_BACK = 16;

export function faultsWithin({ days, faults }: Release, after: number, until: number): number {
  return faults.reduce(
    (sum, count, at) => sum + (days[at] > after && days[at] <= until ? count : 0),
    0,
  );
}

/** The releases that have faults, oldest first, and a way to forecast one from what the tracker held on an earlier day. */
export function replayerOf({ data, axis }: Inputs): {
  releases: Release[];
  firstDay: number;
  today: number;
  /** The faults after the day `seen` until the day `until`, both counted from its date. */
  forecastOn(
    release: Release,
    seen: number,
    until: number,
  ): Pick<ReleaseReplay, "forecast" | "earlier">;
} {
  const { current, others = [] } = data?.history.releases ?? {};
  const releases = [...others, ...(current ? [current] : [])]
    .filter((release) => release.days.length > 0)
    .sort((a, b) => dayOf(a.date) - dayOf(b.date));
  const firstDay = firstDayOf(releases);
  return {
    releases,
    firstDay,
    today: dayOf(dateOf(axis, axis.now) ?? ""),
    forecastOn(release, seen, until) {
      const asOfThen = (each: Release): ReturnType<typeof faultsOf> =>
        faultsOf(each, [firstDay, dayOf(release.date) + seen]);
      const earlier = earlierReleases(releases, release).slice(-LOOK_BACK).map(asOfThen);
      const { days: edges, curves, releasesUsed } = weighReleases(asOfThen(release), earlier);
      const shares = edges
        .slice(1)
        .map((to, at) => Math.min(Math.max((until - edges[at]) / (to - edges[at]), 0), 1));
      const means = curves.map((counts) => ({
        weight: 1,
        mean: counts.reduce((sum, count, at) => sum + count * shares[at], 0),
      }));
      return { forecast: rangeFrom(predictCount(means)), earlier: releasesUsed };
    },
  };
}

/** Each forecast knows only what the tracker held on that release's day. */
export function replayReleases(inputs: Inputs): ReleaseReplay[] {
  const { releases, firstDay, today, forecastOn } = replayerOf(inputs);
  return releases.flatMap((release): ReleaseReplay[] => {
    const { version, date } = release;
    const days = Math.min(today - dayOf(date), HALF_A_YEAR);
    if (!(days >= FEWEST_DAYS) || dayOf(date) < firstDay) return [];
    const { forecast, earlier } = forecastOn(release, 0, days);
    const [found, actual] = [faultsWithin(release, -Infinity, 0), faultsWithin(release, 0, days)];
    const covered = forecast.low <= actual && actual <= forecast.high;
    return [{ version, date, found, days, forecast, actual, covered, earlier }];
  });
}
