import { type FaultHistory, placedFaultsOf, type Release, releaseAsOf } from "@shipwhen/data";
import { forecastOpenFaults } from "@shipwhen/fitting";
import type { Belief } from "../belief/belief";
import {
  type BugList,
  bugListOf,
  rowsCovering,
  toBugList,
  totalOf,
} from "../belief/inputs/bug-list";
import { requireHistory } from "../belief/inputs/inputs";
import { type Range, rangeFrom } from "../belief/inputs/range";
import { dateOfDay, dayOf, earlierReleases } from "../belief/inputs/releases";
import { faultsWithin, replayerOf } from "../belief/replay-releases";
import { limitsOf, nestedLimits, topSeverities } from "./meeting/in-the-way";
import {
  againstUsual,
  FEWEST_RELEASES,
  firstQuarters,
  isRough,
  QUARTER,
  type Usual,
} from "./meeting/usual";
import type { Result, Unworded } from "./shared/result";

/** The severe faults that were found in a past release: those open some days before it, and on its day. */
export interface OpenReplay {
  version: string;
  date: string;
  open: number;
  forecast: Range;
  actual: number;
  covered: boolean;
  /** The chance that it gave of meeting the rule, and whether it was met. Null with no rule. */
  rule: { chance: number; met: boolean } | null;
}

/** The call on a past release, and the faults of its first 13 weeks. */
export interface UsualReplay extends Usual {
  version: string;
  date: string;
  actual: number;
  wasRough: boolean;
  /** Null where the call was `unclear`. */
  right: boolean | null;
}

/** How the two forecasts behind the status would have fared on past releases. It needs no costs. */
export interface StatusBacktest extends Result {
  answer: string;
  /** How long before each release they were made. */
  daysBefore: number;
  /** The severities that `inTheWay` counts. Empty where it counts every fault. */
  severities: string[];
  /** Oldest first. It goes by the version found in, since nothing shows what a fault was aimed at then. */
  inTheWay: OpenReplay[];
  usual: UsualReplay[];
}

const DAYS_BEFORE = 14;
const MOST_RELEASES = 20;

export function backtestStatus(belief: Belief): Unworded<StatusBacktest> {
  const { history } = requireHistory(belief, "backtest");
  const { releases, today, predictOn } = replayerOf(belief);
  const pastBy = (days: number): Release[] =>
    releases
      .filter(({ date }) => dayOf(date) + days <= today)
      .filter((release) => faultsWithin(release, -Infinity, -DAYS_BEFORE) > 0)
      .slice(-MOST_RELEASES);

  const usual = pastBy(QUARTER).flatMap((release): UsualReplay[] => {
    const { version, date } = release;
    const earlier = firstQuarters(earlierReleases(releases, release), dayOf(date) - DAYS_BEFORE);
    if (earlier.length < FEWEST_RELEASES) return [];
    const call = againstUsual(earlier, predictOn(release, -DAYS_BEFORE, [0, QUARTER]).coming);
    const actual = faultsWithin(release, 0, QUARTER);
    const wasRough = isRough(actual, call);
    const right = call.verdict === "unclear" ? null : (call.verdict === "rougher") === wasRough;
    return [{ version, date, ...call, actual, wasRough, right }];
  });
  return {
    daysBefore: DAYS_BEFORE,
    severities: topSeverities(belief),
    inTheWay: bugListOf(history)?.kinds
      ? pastBy(0).flatMap((release) => replayOpen(belief, release) ?? [])
      : [],
    usual,
    doubts: [],
  };
}

function replayOpen(belief: Belief, { version, date }: Release): OpenReplay | null {
  const [before, after] = [-DAYS_BEFORE, 0].map((days) => {
    const day = dateOfDay(dayOf(date) + days);
    const then = releaseAsOf(belief.data?.history as FaultHistory, version, day);
    const faults = then && placedFaultsOf(then, { byFoundIn: true });
    return faults && toBugList(faults);
  });
  if (!before?.kinds || !after) return null;
  const top = topSeverities(belief);
  const severeIn = (list: BugList): number =>
    top.length > 0 ? rowsCovering(list, top) : list.rows.length;
  const forecast = forecastOpenFaults(before.kinds, DAYS_BEFORE);
  const range = rangeFrom(forecast.open(DAYS_BEFORE, severeIn(before)));
  const actual = totalOf(after, severeIn(after)).open;
  const limits = limitsOf(belief, before);
  return {
    version,
    date,
    open: totalOf(before, severeIn(before)).open,
    forecast: range,
    actual,
    covered: range.low <= actual && actual <= range.high,
    rule:
      limits.length === 0
        ? null
        : {
            chance: forecast.chanceWithin(DAYS_BEFORE, nestedLimits(belief, before, limits)),
            met: nestedLimits(belief, after, limits).every(
              ({ kinds, most }) => totalOf(after, kinds).open <= most,
            ),
          },
  };
}
