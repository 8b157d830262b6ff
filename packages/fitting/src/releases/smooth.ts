import { clamp, sum } from "../basics/lists";
import type { Stretch } from "./stretches";

const MOST_PARTS = 13;
/** The most by which the log of the rate may change across one stretch. */
const STEEPEST = 3;

export interface Smoothing {
  /** Where each part ends, in days from the release. */
  ends: number[];
  spread(faults: readonly number[]): number[];
}

/**
 * Shares each stretch's faults among parts of about a week, along the slope that its neighbours
 * give. A rate that fell in steps would make every plan stop on the same few days.
 */
export function smoothingOf(stretches: readonly Stretch[]): Smoothing {
  const parts = stretches.map(({ from, to }) => clamp(Math.round((to - from) / 7), 1, MOST_PARTS));
  const middle = (at: number): number => (stretches[at].from + stretches[at].to) / 2;
  const length = (at: number): number => stretches[at].to - stretches[at].from;
  // The rate may jump at the release, so no slope is taken across it.
  const neighbour = (at: number, side: number): number =>
    stretches[at + side] && middle(at + side) > 0 === middle(at) > 0 ? at + side : at;

  function spreadOne(faults: readonly number[], at: number): number[] {
    const [before, after] = [neighbour(at, -1), neighbour(at, 1)];
    const rise = Math.log(faults[after] / length(after) / (faults[before] / length(before)));
    const slope = (rise * length(at)) / (middle(after) - middle(before)) || 0;
    const ratio = Math.exp(clamp(slope, -STEEPEST, STEEPEST) / parts[at]);
    const shares = [1];
    while (shares.length < parts[at]) shares.push(shares[shares.length - 1] * ratio);
    const scale = faults[at] / sum(shares);
    return shares.map((share) => share * scale);
  }

  return {
    ends: stretches.flatMap(({ to }, at) =>
      Array.from(
        { length: parts[at] },
        (_, part) => to - (length(at) * (parts[at] - 1 - part)) / parts[at],
      ),
    ),
    spread: (faults) => ([] as number[]).concat(...faults.map((_, at) => spreadOne(faults, at))),
  };
}
