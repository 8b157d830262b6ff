import { type Belief, predict } from "./belief";
import { evenFactor, type Range, rangeFrom } from "./inputs/range";
import type { WeightedModel } from "./sources/source";

export type SeverityRange = Range & { name: string };

/** The standard deviation of the log odds by which a severity's share may depart from the expected one. */
const SHARE_SPREAD = 0.3;

/** A count of faults to come, split by severity, most severe first. The medians add up to `median`. */
export function bySeverity(
  belief: Belief,
  mean: (model: WeightedModel) => number,
  median: number,
): SeverityRange[] {
  const shares = belief.data?.severities ?? [];
  if (shares.length === 0) return [];
  const means = belief.models.map(mean);
  const odds = means.map((_, at) => evenFactor(at, Math.sqrt(3), SHARE_SPREAD));
  const medians = apportion(
    median,
    shares.map(({ share }) => share),
  );
  return shares.map(({ name, share }, rank) => {
    const { low, high } = rangeFrom(
      predict(belief, (_, at) => (means[at] * share * odds[at]) / (1 - share + share * odds[at])),
    );
    return {
      name,
      median: medians[rank],
      low: Math.min(low, medians[rank]),
      high: Math.max(high, medians[rank]),
    };
  });
}

/** Whole parts of a whole number, by the largest remainders. */
export function apportion(whole: number, shares: readonly number[]): number[] {
  const parts = shares.map((share) => Math.floor(whole * share));
  const spare = whole - parts.reduce((sum, part) => sum + part, 0);
  const remainder = (at: number): number => whole * shares[at] - parts[at];
  const raised = [...parts.keys()].sort((a, b) => remainder(b) - remainder(a)).slice(0, spare);
  return parts.map((part, at) => part + Number(raised.includes(at)));
}
