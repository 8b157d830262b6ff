import type { Range, TimeAxis } from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "Week 20", or a date. */
export const timeTitle = (axis: TimeAxis, time: number): string =>
  capitalized(formatTime(axis, time));

/** "112 (104 to 131)" */
export function withRange({ median, low, high }: Range): string {
  const range = low === high ? "" : ` (${formatNumber(low)} to ${formatNumber(high)})`;
  return `${formatNumber(median)}${range}`;
}

/** As the table of policies has it. */
export const formatUtility = (utility: number): string =>
  Math.abs(utility) < 1000 ? utility.toFixed(3) : formatNumber(utility);

/** A length of time as it follows "the first": "4 weeks", for 28 days too, or "month". */
export function stretchOf({ unit }: TimeAxis, length: number): string {
  const [count, name] =
    unit === "day" && length % 7 === 0
      ? [formatNumber(length / 7), "week"]
      : [formatNumber(Number(length.toPrecision(2))), unit ?? "time unit"];
  return count === "1" ? name : `${count} ${name}s`;
}

/** "Blocker", or "severity 1", as the card has it. */
export const severityName = (severity: string): string =>
  /^\P{L}*\d/u.test(severity) ? `severity ${severity}` : severity;

/** "a, b or c" */
export function listOf(items: readonly string[], word: "and" | "or"): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`
    : items.join("");
}

/** "found by users", for `foundByUsers`. */
export const inWords = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
