import { counted, formatMoney, formatNumber } from "../assumptions/format";
import { daysPerUnit } from "../assumptions/spans";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Range } from "../belief/inputs/range";
import type { AfterRelease } from "../questions/plan/after-release";

/** "(4 to 19)" */
export function formatRange({ low, high }: Range): string {
  return `(${formatNumber(low)} to ${formatNumber(high)})`;
}

/** "about 9 faults", or "probably no faults" */
export function aboutFaults(count: number, noun = "fault"): string {
  return count === 0 ? `probably no ${noun}s` : `about ${counted(count, noun)}`;
}

/** A mean number of faults: "about 1.3 faults", or "next to no faults". */
export function meanFaults(mean: number): string {
  return mean < 0.005
    ? "next to no faults"
    : `about ${counted(Number(mean.toPrecision(2)), "fault")}`;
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
    : `, of which ${severe.map(({ name, median }) => `${formatNumber(median)} ${name}`).join(" and ")}`;
}

/** "about 9 faults in the first 4 weeks (4 to 19), of which 1 critical" */
export function describeOutlook(axis: TimeAxis, outlook: AfterRelease, isReleased = false): string {
  const stretch = bareStretch(axis, outlook.within);
  return `${aboutFaults(outlook.median)} in the ${isReleased ? "next" : "first"} ${stretch} ${formatRange(outlook)}${ofWhich(outlook.bySeverity)}`;
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "$9,000 more", or "$9,000 less" */
export function formatMoreOrLess(result: { currency: string | null }, more: number): string {
  if (Math.abs(more) < 1e-6) return "no more";
  return `${formatMoney(result, Math.abs(more))} ${more > 0 ? "more" : "less"}`;
}

export const uncapitalized = (text: string): string =>
  text.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
