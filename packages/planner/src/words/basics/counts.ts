import { counted, formatMoney, formatNumber } from "../../assumptions/format";
import { daysPerUnit } from "../../assumptions/spans";
import type { TimeAxis } from "../../assumptions/time-axis";
import type { Range } from "../../belief/inputs/range";
import type { AfterRelease } from "../../questions/plan/after-release";
import { ofSeverity } from "./severities";

/** "4 to 19" */
export function formatBounds(
  { low, high }: Omit<Range, "median">,
  format: (value: number) => string = formatNumber,
): string {
  return `${format(low)} to ${format(high)}`;
}

/** "(4 to 19)" */
export const formatRange = (range: Range): string => `(${formatBounds(range)})`;

/** "9 (4 to 19)" */
export const withRange = (range: Range): string =>
  `${formatNumber(range.median)} ${formatRange(range)}`;

export const formatWhole = (value: number): string => formatNumber(Math.round(value));

/** "2 blocker" and "6 critical" */
export function eachKind(kinds: readonly { name: string; faults: number }[]): string[] {
  return kinds.map(({ name, faults }) => ofSeverity(faults, name));
}

/** "about 9 bugs", or "probably no bugs" */
export function aboutFaults(count: number, noun = "bug"): string {
  return count === 0 ? `probably no ${noun}s` : `about ${counted(count, noun)}`;
}

/** A mean number of faults: "about 1.3 faults", or "next to no faults". */
export function meanFaults(mean: number): string {
  return mean < 0.005 ? "next to no bugs" : `about ${counted(Number(mean.toPrecision(2)), "bug")}`;
}

/** A mean number of bugs for a meeting, which has no use for a fraction of one. */
export function wholeBugs(mean: number): string {
  if (mean < 0.75) return mean < 0.05 ? "next to no bugs" : "less than one bug";
  return `about ${counted(Math.round(Number(mean.toPrecision(2))), "bug")}`;
}

function stretchIn(axis: TimeAxis, length: number): [count: number, unit: string] {
  const years = (length * (daysPerUnit(axis) ?? 0)) / 365.25;
  if (years >= 1 && Math.abs(years - Math.round(years)) < 1e-6) return [Math.round(years), "year"];
  const isWeeks = axis.unit === "day" && length >= 14 && length % 7 === 0;
  return isWeeks ? [length / 7, "week"] : [Number(length.toPrecision(2)), axis.unit ?? "time unit"];
}

/** "4 weeks", for 28 days too. */
export function formatStretch(axis: TimeAxis, length: number): string {
  return counted(...stretchIn(axis, length));
}

/** The same as it follows "the first", where one month is just "month". */
export function bareStretch(axis: TimeAxis, length: number): string {
  const [count, unit] = stretchIn(axis, length);
  return count === 1 ? unit : counted(count, unit);
}

/** "first 4 weeks", or once the release is past "next 4 weeks". */
export function stretchAhead(axis: TimeAxis, length: number, isReleased: boolean): string {
  return `${isReleased ? "next" : "first"} ${bareStretch(axis, length)}`;
}

/** "one more week", or "another 2.5 hours" */
export function oneMore(axis: TimeAxis, period: number): string {
  return Math.abs(period - 1) < 1e-6
    ? `one more ${axis.unit ?? "period"}`
    : `another ${formatStretch(axis, period)}`;
}

/** ", of which 2 blocker and 6 critical": the two most severe kinds that are expected at all. */
export function ofWhich(parts: readonly { name: string; median: number }[]): string {
  const severe = parts
    .slice(0, -1)
    .filter(({ median }) => median > 0)
    .slice(0, 2);
  return severe.length === 0
    ? ""
    : `, of which ${severe.map(({ name, median }) => ofSeverity(median, name)).join(" and ")}`;
}

/** "about 9 faults in the first 4 weeks (4 to 19), of which 1 critical" */
export function describeOutlook(axis: TimeAxis, outlook: AfterRelease, isReleased = false): string {
  const stretch = stretchAhead(axis, outlook.within, isReleased);
  return `${aboutFaults(outlook.median)} in the ${stretch} ${formatRange(outlook)}${ofWhich(outlook.bySeverity)}`;
}

/** "$9,000 more", or "$9,000 less" */
export function formatMoreOrLess(result: { currency: string | null }, more: number): string {
  if (Math.abs(more) < 1e-6) return "no more";
  return `${formatMoney(result, Math.abs(more))} ${more > 0 ? "more" : "less"}`;
}

/** The parts of the cost from now on, and their names for people. */
export const COST_PARTS = [
  ["testing", "testing"],
  ["lateness", "lateness"],
  ["fixes", "fixes"],
  ["escapes", "escaped bugs"],
  ["other", "other costs"],
] as const;
