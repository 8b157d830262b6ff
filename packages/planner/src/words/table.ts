import { formatNumber } from "../assumptions/format";

/** Cells ready to print. The first `textColumns` hold words, and the rest numbers. */
export interface Table {
  headers: string[];
  rows: string[][];
  textColumns: number;
  /** Rows that are part of the one above, and a column to stand out. */
  details?: number[];
  chosen?: number;
}

export const orDash = (
  value: number | null | undefined,
  format: (value: number) => string = formatNumber,
): string => (value === null || value === undefined ? "-" : format(value));
export const fixed =
  (digits: number) =>
  (value: number): string =>
    Math.abs(value) < 1e6 ? value.toFixed(digits) : formatNumber(value);
