import type { ConstraintName, Obstacle } from "@shipwhen/optimizer";
import { formatNumber, formatTime } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import { capitalized } from "./basics/sentences";

export const constraintNames: Record<ConstraintName | "lifecycle", string> = {
  budget: "the budget",
  minReliability: "the least reliability",
  maxRisk: "the most risk",
  earliestRelease: "the earliest release",
  latestRelease: "the latest release",
  earliestStop: "the end of the data",
  latestStop: "the latest end of testing",
  lifecycle: "the end of support",
};

/** Rounded the safe way, so that the figure shown really would work. */
function rounded(value: number, round: (value: number) => number): number {
  if (value === 0) return 0;
  const step = Math.min(10 ** (Math.floor(Math.log10(Math.abs(value))) - 2), 1);
  return round(Number((value / step).toPrecision(12))) * step;
}

function describe(axis: TimeAxis, { constraint, limit, nearest }: Obstacle): string {
  const [up, down] = [rounded(nearest, Math.ceil), rounded(nearest, Math.floor)];
  switch (constraint) {
    case "budget":
      return `the budget is ${formatNumber(limit)}, but the cheapest plan costs ${formatNumber(up)}`;
    case "minReliability":
      return `reliability must be ${formatNumber(limit, 6)}, but the most that can be reached is ${formatNumber(down)}`;
    case "maxRisk":
      return `risk must be at most ${formatNumber(limit, 6)}, but the least that can be reached is ${formatNumber(up)}`;
    default: {
      const workable = axis.calendar ? nearest : constraint.startsWith("latest") ? up : down;
      return `${constraintNames[constraint]} is ${formatTime(axis, limit)}, but it would have to be ${formatTime(axis, workable)}`;
    }
  }
}

export function describeObstacles(
  axis: TimeAxis,
  obstacles: readonly Obstacle[],
  ease: "any" | "all",
): string {
  if (obstacles.length === 0) return "No schedule from now on meets the constraints.";
  const sentences = obstacles.map((obstacle) => `${capitalized(describe(axis, obstacle))}.`);
  if (obstacles.length > 1)
    sentences.push(
      ease === "any" ? "Easing any one of these is enough." : "All of these must give.",
    );
  return sentences.join(" ");
}
