import { dateAt, timeAt } from "@shipwhen/data";
import type { TimeAxis } from "@shipwhen/planner";
import { formatDay, formatNumber, formatTime } from "@shipwhen/planner/wording";
import { extent, nice, ticks } from "d3-array";

export interface Tick {
  value: number;
  text: string;
}

/** One side of a chart, in the data's units. */
export interface Scale {
  from: number;
  to: number;
  label?: string;
  /** About this many round values. */
  ticks(count: number): Tick[];
}

/** The least and the most of some values, moved apart if they are one. */
function spanOf(values: readonly number[]): [number, number] {
  const [from = 0, to = 1] = extent(values.filter(Number.isFinite));
  if (to - from > 1e-9 * Math.abs(to)) return [from, to];
  return from === 0 ? [0, 1] : [from - Math.abs(from) / 10, to + Math.abs(to) / 10];
}

const MULTIPLES = [
  [1e12, "tn"],
  [1e9, "bn"],
  [1e6, "M"],
  [1e3, "k"],
] as const;

function numberTicks(from: number, to: number, count: number): Tick[] {
  const most = Math.max(Math.abs(from), Math.abs(to));
  const [divisor, suffix] = MULTIPLES.find(([size]) => most >= Math.max(size, 1e4)) ?? [1, ""];
  return ticks(from, to, count).map((value) => {
    const scaled = value / divisor;
    const digits = Number.isInteger(scaled) ? 3 : 7;
    return { value, text: value === 0 ? "0" : `${formatNumber(scaled, digits)}${suffix}` };
  });
}

/** A scale that takes in all the values, and ends on round ones. */
export function amountScale(label: string, values: readonly number[]): Scale {
  const [from, to] = nice(...spanOf(values), 6);
  return { from, to, label, ticks: (count) => numberTicks(from, to, count) };
}

/** A scale from zero, marked in whole numbers. */
export function countScale(label: string, values: readonly number[]): Scale {
  const scale = amountScale(label, [0, 1, ...values]);
  return {
    ...scale,
    ticks: (count) => scale.ticks(count).filter(({ value }) => Number.isInteger(value)),
  };
}

const isAtAnEnd = (_: Tick, at: number, all: Tick[]): boolean => at === 0 || at === all.length - 1;

/** The scale with marks only at zero and at its highest round value. */
export function fewTicks(scale: Scale): Scale {
  return {
    ...scale,
    ticks: () => numberTicks(0, scale.to, 6).filter(isAtAnEnd),
  };
}

/** The scale with only the first and the last of its usual marks. */
export function endTicks(scale: Scale): Scale {
  return { ...scale, ticks: () => scale.ticks(6).filter(isAtAnEnd) };
}

/** A scale that ends exactly where the values do. */
export function exactScale(label: string | undefined, values: readonly number[]): Scale {
  const [from, to] = spanOf(values);
  return { from, to, label, ticks: (count) => numberTicks(from, to, count) };
}

/** From no chance to certainty. */
export const chanceScale: Scale = {
  from: 0,
  to: 1,
  ticks: () => [0, 0.5, 1].map((value) => ({ value, text: `${100 * value}%` })),
};

/** Numbered rows from the top down, with no marks on the side. */
export function rowScale(rows: number): Scale {
  return { from: rows, to: 0, ticks: () => [] };
}

/** A scale of times, marked with dates where the history has them. */
export function timeScale(axis: TimeAxis, times: readonly number[], label?: string): Scale {
  const { calendar } = axis;
  const unit = axis.unit ?? "time";
  if (!calendar)
    return exactScale(label ? `${label} (${unit})` : unit[0].toUpperCase() + unit.slice(1), times);
  const scale = exactScale(label, times);
  const [first, last] = [dateAt(calendar, scale.from), dateAt(calendar, scale.to)];
  const isWithin = ({ value }: Tick): boolean => value >= scale.from && value <= scale.to;
  return {
    ...scale,
    ticks: (count) =>
      first && last
        ? roundDates(first, last, count)
            .map(({ date, text }) => ({
              value: timeAt(calendar, date) ?? Number.NaN,
              text: text ?? formatDay(axis, date),
            }))
            .filter(isWithin)
        : scale.ticks(count).map(({ value }) => ({ value, text: formatTime(axis, value) })),
  };
}

export const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const DAY = 86_400_000;
const DAYS_IN_A_MONTH = 30.44;

/** The starts of years or months, or evenly spaced days where the span is short. */
function roundDates(first: string, last: string, count: number): { date: string; text?: string }[] {
  const [start, end] = [Date.parse(first) / DAY, Date.parse(last) / DAY];
  const gap = (0.8 * (end - start)) / count;
  const multiples = (from: number, to: number, step: number): number[] =>
    Array.from(
      { length: Math.max(Math.floor(to / step) - Math.ceil(from / step) + 1, 0) },
      (_, at) => (Math.ceil(from / step) + at) * step,
    );
  const days = [1, 2, 7, 14].find((step) => step >= gap);
  if (days) {
    return multiples(0, end - start, days).map((offset) => {
      const date = new Date((start + offset) * DAY).toISOString().slice(0, 10);
      return { date };
    });
  }
  const monthOf = (date: string): number =>
    12 * Number(date.slice(0, 4)) + Number(date.slice(5, 7)) - 1;
  const months =
    [1, 2, 3, 4, 6, 12, 24, 60, 120, 240, 600].find((step) => step * DAYS_IN_A_MONTH >= gap) ??
    12_000;
  return multiples(monthOf(first), monthOf(last), months).map((index) => {
    const [year, month] = [String(Math.floor(index / 12)), index % 12];
    return {
      date: `${year}-${String(month + 1).padStart(2, "0")}-01`,
      text: months >= 12 ? year : `${MONTHS[month]} ${year}`,
    };
  });
}
