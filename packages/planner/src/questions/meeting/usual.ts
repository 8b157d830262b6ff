import { type Release, timeAt } from "@shipwhen/data";
import type { CountPrediction } from "@shipwhen/fitting";
import { dateOf } from "../../assumptions/time-axis";
import { type Belief, predict, testingUntil } from "../../belief/belief";
import { foundBetween } from "../../belief/future";
import { medianOf, type Range, rangeFrom } from "../../belief/inputs/range";
import { dateOfDay, dayOf } from "../../belief/inputs/releases";
import { faultsWithin } from "../../belief/replay-releases";

/** An earlier release, and the faults that were reported in its first 13 weeks. */
export interface FirstQuarter {
  version: string;
  date: string;
  faults: number;
}

/** Whether this release will be rougher than the team's usual one. */
export interface Usual {
  /** The median of the earlier releases' first 13 weeks. */
  typical: number;
  /** This release's faults in as many weeks, whoever finds them. */
  expected: Range;
  /** That it brings more than 1.5 times `typical`. */
  chance: number;
  verdict: "rougher" | "unclear" | "as-usual";
}

export const QUARTER = 91;
export const FEWEST_RELEASES = 3;
const MOST_RELEASES = 5;
/** A release with fewer faults than this in all was hardly tracked. */
const FEWEST_FAULTS = 5;
const ROUGH = 1.5;
const [ALARM, ALL_CLEAR] = [0.5, 0.2];

/** The last few releases whose first 13 weeks were over by a day, oldest first. */
export function firstQuarters(releases: readonly Release[], today: number): FirstQuarter[] {
  return releases
    .filter(({ date }) => dayOf(date) + QUARTER <= today)
    .filter((each) => faultsWithin(each, -Infinity, today - dayOf(each.date)) >= FEWEST_FAULTS)
    .slice(-MOST_RELEASES)
    .map((each) => ({
      version: each.version,
      date: each.date,
      faults: faultsWithin(each, 0, QUARTER),
    }));
}

export function isRough(faults: number, { typical }: Pick<Usual, "typical">): boolean {
  return faults > ROUGH * typical;
}

export function againstUsual(earlier: readonly FirstQuarter[], coming: CountPrediction): Usual {
  const typical = medianOf(earlier.map(({ faults }) => faults));
  const chance = 1 - coming.atMost(ROUGH * typical);
  const verdict = chance >= ALARM ? "rougher" : chance <= ALL_CLEAR ? "as-usual" : "unclear";
  return { typical, expected: rangeFrom(coming), chance, verdict };
}

export function earlierQuartersOf({ data, axis }: Belief): FirstQuarter[] {
  return firstQuarters(data?.history.releases?.others ?? [], dayOf(dateOf(axis, axis.now) ?? ""));
}

/** For a release on its promised date, with testing at its present pace, as the earlier ones had. */
export function usualOf(belief: Belief, earlier: readonly FirstQuarter[]): Usual | null {
  const { release, axis, models } = belief;
  const date = release && !release.isPast && dateOf(axis, release.time);
  const end = date && axis.calendar && timeAt(axis.calendar, dateOfDay(dayOf(date) + QUARTER));
  if (!end || earlier.length < FEWEST_RELEASES || models.length === 0) return null;
  const schedule = testingUntil(belief, end);
  return againstUsual(
    earlier,
    predict(belief, (each) => foundBetween(each, schedule, release.time, end).all),
  );
}
