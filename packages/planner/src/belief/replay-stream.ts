import type { BacktestCut } from "@shipwhen/fitting";
import { LEAST_DAYS_BEFORE } from "./as-usual";
import { rangeFrom } from "./inputs/range";
import { dateOfDay } from "./inputs/releases";
import type { ReleaseReplay } from "./replay-releases";
import type { StreamBelief } from "./sources/stream-belief";

const DAYS = 28;
const MOST_TRIALS = 12;
const FEWEST_RELEASES = 3;

/** The four weeks after each of the latest releases, as forecast on its day. With few releases, each of the latest four weeks. */
export function replayStream(
  stream: StreamBelief,
  most = MOST_TRIALS,
): {
  releases: ReleaseReplay[];
  cuts: BacktestCut[];
} {
  const { firstDay, today, found, timeOf } = stream;
  const isJudged = (day: number): boolean =>
    day >= firstDay + LEAST_DAYS_BEFORE && day + DAYS <= today;
  function trial(day: number): Omit<BacktestCut, "time"> {
    const [forecast, actual] = [
      rangeFrom(stream.forecastOn(day, day + DAYS)),
      found(day + 1, day + DAYS),
    ];
    const covered = forecast.low <= actual && actual <= forecast.high;
    return { found: found(day + 1 - DAYS, day), forecast, actual, covered };
  }
  const judged = stream.releases.filter(({ day }) => isJudged(day)).slice(-most);
  if (judged.length < FEWEST_RELEASES) {
    const days = Array.from({ length: MOST_TRIALS }, (_, at) => today - DAYS * (MOST_TRIALS - at));
    return {
      releases: [],
      cuts: days.filter(isJudged).map((day) => ({ time: timeOf(day), ...trial(day) })),
    };
  }
  const releases = judged.map((release) => ({
    version: release.version ?? "-",
    date: dateOfDay(release.day),
    days: DAYS,
    ...trial(release.day),
    earlier: stream.releases.indexOf(release),
  }));
  return { releases, cuts: [] };
}
