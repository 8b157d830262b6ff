import type { Release } from "@shipwhen/data";
import type { ReleaseFaults } from "@shipwhen/fitting";

/** Days since 1970. */
export const dayOf = (date: string): number => Date.parse(date) / 86_400_000;

export const dateOfDay = (day: number): string =>
  new Date(day * 86_400_000).toISOString().slice(0, 10);

export function earlierReleases(all: readonly Release[], { date }: Release): Release[] {
  return all.filter((other) => other.date < date);
}

/** The day of the first fault of any release. The tracker may not have been in use before it. */
export function firstDayOf(releases: readonly Release[]): number {
  return releases.reduce(
    (first, { date, days }) => Math.min(first, dayOf(date) + (days[0] ?? Infinity)),
    Infinity,
  );
}

/** A release's faults between two days since 1970, counted from `releaseDay`. */
export function faultsOf(
  { date, days, faults }: Release,
  [firstDay, lastDay]: [number, number],
  releaseDay = dayOf(date),
): ReleaseFaults {
  const shift = dayOf(date) - releaseDay;
  return {
    days: shift === 0 ? days : days.map((day) => day + shift),
    faults,
    seenFrom: firstDay - releaseDay,
    seenUntil: lastDay - releaseDay,
  };
}
