import { mean } from "../harness";

export type Scored = Record<"median" | "low" | "high" | "actual", number>;

export function describeScores(scores: Scored[]): string {
  const ratio = (a: number, b: number): number => Math.log((a + 1) / (b + 1));
  const error = Math.exp(mean(scores.map(({ median, actual }) => Math.abs(ratio(median, actual)))));
  const width = Math.exp(mean(scores.map(({ low, high }) => ratio(high, low))));
  const held = mean(scores.map(({ low, high, actual }) => low <= actual && actual <= high));
  const bias = Math.exp(mean(scores.map(({ median, actual }) => ratio(median, actual))));
  return `off by ${error.toFixed(2)}, bias ${bias.toFixed(2)}, span ${width.toFixed(1)}, held ${held.toFixed(2)}`;
}
