import type { CountPrediction } from "@shipwhen/fitting";
import { normalQuantile } from "@shipwhen/numerics";
import { dateOf, type TimeAxis } from "../../assumptions/time-axis";

/** A median with a 90% range. */
export interface Range<Value = number> {
  median: Value;
  low: Value;
  high: Value;
}

/** `dates` is null where the history has none. */
export interface TimeRange<Value = number> extends Range<Value> {
  dates: Range<string | null> | null;
}

/** The share of outcomes that lie under each part of a range. */
export const SHARES: Range = { median: 0.5, low: 0.05, high: 0.95 };

export function rangeFrom({ quantile }: Pick<CountPrediction, "quantile">): Range {
  return mapRange(SHARES, (share) => quantile(share));
}

export function rangeOf(items: readonly { weight: number; value: number }[]): Range {
  const sorted = items.toSorted((a, b) => (a.value < b.value ? -1 : Number(a.value > b.value)));
  const total = sorted.reduce((sum, { weight }) => sum + weight, 0);
  return rangeFrom({
    quantile(share) {
      let reached = 0;
      const item = sorted.find(({ weight }) => {
        reached += weight;
        return reached >= share * total;
      });
      return (item ?? sorted[sorted.length - 1]).value;
    },
  });
}

export function medianOf(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function mapRange<From, To>(
  { median, low, high }: Range<From>,
  map: (value: From, part: keyof Range) => To,
): Range<To> {
  return { median: map(median, "median"), low: map(low, "low"), high: map(high, "high") };
}

export function withDates<Value extends number | null>(
  axis: TimeAxis,
  range: Range<Value>,
): TimeRange<Value> {
  return { ...range, dates: axis.calendar && mapRange(range, (time) => dateOf(axis, time)) };
}

/** By stride. Every belief asks for the same few hundred. */
const evenNormals = new Map<number, number[]>();

/**
 * The `at`th of a log-normal sequence with median 1, any run of which is evenly spread. Sequences
 * with different irrational `stride`s are unrelated.
 */
export function evenFactor(at: number, stride: number, spread: number): number {
  const normals = evenNormals.get(stride) ?? [];
  if (normals.length === 0) evenNormals.set(stride, normals);
  normals[at] ??= normalQuantile((0.5 + at * stride) % 1);
  return Math.exp(spread * normals[at]);
}

/** `count` + 1 evenly spaced values that start and end exactly at the two given. */
export function evenly(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, at) =>
    at === count ? to : from + ((to - from) * at) / count,
  );
}
