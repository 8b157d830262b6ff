import type { ReadOptions } from "../basics/types";
import { type Column, cellError } from "./column";

const TWO_YEARS = 730;
/** 1 January 1981 and 2100. Systems write 1900, 1970, 1980 or 9999 for a date that they don't have. */
const POSSIBLE = { from: 4018, to: 47_482 };

/** Whether a day lies in a year when nobody tracked releases on a computer, or far in the future. */
export function isImpossibleYear(day: number): boolean {
  return day < POSSIBLE.from || day >= POSSIBLE.to;
}

/** Refuses a few dates that lie years from all the rest, since they would stretch the history unseen. */
export function checkForStrayDate(
  days: readonly number[],
  column: Column,
  { since, until }: ReadOptions,
): void {
  const sorted = Float64Array.from(days).sort();
  const last = sorted.length - 1;
  const few = Math.min(Math.max(Math.floor(sorted.length / 20), 1), last - 1);
  const span = sorted[last - few] - sorted[few];
  const isFar = (gap: number): boolean => gap > Math.max(TWO_YEARS, 2 * span);
  for (let count = 1; count <= few; count++) {
    const isEarly = !since && isFar(sorted[count] - sorted[count - 1]);
    if (!isEarly && (until || !isFar(sorted[last - count + 1] - sorted[last - count]))) continue;
    throw cellError(
      column,
      days.indexOf(sorted[isEarly ? 0 : last]),
      `is years ${isEarly ? "before" : "after"} the other dates.`,
      [
        "Correct it.",
        isEarly
          ? { aim: "say when observation began", option: "since" }
          : { aim: "say when observation ended", option: "until" },
      ],
    );
  }
}
