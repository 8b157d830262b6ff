import type { Release } from "@shipwhen/data";
import { type CountPrediction, predictCount, weighReleases } from "@shipwhen/fitting";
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
  /** The faults after one day and up to another, as forecast on the day `seen`. All count from its date. */
  predictOn(
    release: Release,
    seen: number,
    stretch: [after: number, until: number],
  ): { coming: CountPrediction; earlier: number };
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
    predictOn(release, seen, [after, until]) {
      const asOfThen = (each: Release): ReturnType<typeof faultsOf> =>
        faultsOf(each, [firstDay, dayOf(release.date) + seen]);
      const earlier = earlierReleases(releases, release).slice(-LOOK_BACK).map(asOfThen);
      const { days: edges, curves, releasesUsed } = weighReleases(asOfThen(release), earlier);
      const shares = edges
        .slice(1)
        .map(
          (to, at) =>
            Math.max(Math.min(to, until) - Math.max(edges[at], after), 0) / (to - edges[at]),
        );
      const means = curves.map((counts) => ({
        weight: 1,
        mean: counts.reduce((sum, count, at) => sum + count * shares[at], 0),
      }));
      return { coming: predictCount(means), earlier: releasesUsed };
    },
  };
}

/** Each forecast knows only what the tracker held on that release's day. `most` keeps only the latest. */
export function replayReleases(inputs: Inputs, most = Infinity): ReleaseReplay[] {
  const { releases, firstDay, today, predictOn } = replayerOf(inputs);
  const judged = releases.filter(
    ({ date }) => dayOf(date) >= firstDay && dayOf(date) + FEWEST_DAYS <= today,
  );
  return judged.slice(-most).map((release): ReleaseReplay => {
    const { version, date } = release;
    const days = Math.min(today - dayOf(date), HALF_A_YEAR);
    const { coming, earlier } = predictOn(release, 0, [0, days]);
    const forecast = rangeFrom(coming);
    const [found, actual] = [faultsWithin(release, -Infinity, 0), faultsWithin(release, 0, days)];
    const covered = forecast.low <= actual && actual <= forecast.high;
    return { version, date, found, days, forecast, actual, covered, earlier };
  });
}
