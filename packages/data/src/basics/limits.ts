import { InputError } from "./input-error";

/** The most that is read: bytes of text, rows, periods of a history, and releases. */
export const limits = {
  bytes: 200_000_000,
  rows: 1_000_000,
  periods: 100_000,
  releases: 1000,
} as const;

export function checkSize(place: string, bytes: number): void {
  if (bytes <= limits.bytes) return;
  throw new InputError(
    place,
    "It is over the limit of 200 MB of text.",
    "Export fewer columns or a shorter span.",
  );
}

export function checkRows(place: string, rows: number): void {
  if (rows <= limits.rows) return;
  throw new InputError(
    place,
    "It is over the limit of 1,000,000 rows.",
    "Export a shorter span, or counts per period.",
  );
}

export function checkPeriods(place: string, periods: number): void {
  if (periods <= limits.periods) return;
  throw new InputError(
    place,
    "It is over the limit of 100,000 periods.",
    "Use longer periods or a shorter span.",
  );
}
