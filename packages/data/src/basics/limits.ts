import { InputError } from "./input-error";

/** The most that is read: bytes of text, rows, periods of a history, and releases. */
export const limits = {
  bytes: 200_000_000,
  rows: 1_000_000,
  periods: 100_000,
  releases: 1000,
} as const;

const checker =
  (most: number, inWords: string, remedy: string) =>
  (place: string, size: number): void => {
    if (size > most)
      throw new InputError(place, `It is over the limit of ${inWords}.`, remedy, "over-limit");
  };

export const checkSize = checker(
  limits.bytes,
  "200 MB of text",
  "Export fewer columns or a shorter span.",
);
export const checkRows = checker(
  limits.rows,
  "1,000,000 rows",
  "Export a shorter span, or counts per period.",
);
export const checkPeriods = checker(
  limits.periods,
  "100,000 periods",
  "Use longer periods or a shorter span.",
);
