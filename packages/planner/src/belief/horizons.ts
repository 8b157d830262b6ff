import { daysPerUnit, toDuration } from "../assumptions/spans";
import type { Belief } from "./belief";
import type { Future } from "./future";

/** How far to look where nobody says. With a release table, what matters is the half year after the release. */
export function usualHorizon({ data, release, axis }: Belief, future: Future): number {
  const { now, scale, period } = future;
  if (!data?.history.releases?.current || !release)
    return now + Math.ceil(scale / 4 / period) * period;
  return Math.max(
    release.time + toDuration("to", "26 weeks", axis),
    data.summary.now + toDuration("to", "4 weeks", axis),
  );
}

/** A horizon in whole periods that takes in the time `last`. Undefined where the usual one serves. */
export function horizonPast(
  { axis, data, release, source }: Belief,
  last: number,
): number | undefined {
  if (!data) return undefined;
  const [{ now }, { period }] = [data.summary, data];
  const halfAYear = 182 / (daysPerUnit(axis) ?? 1);
  if (source.releases && last <= (release?.time ?? now) + halfAYear) return undefined;
  const ahead = source.releases ? last - now : Math.max(1.5 * (last - now), now / 2);
  return now + Math.max(Math.ceil(ahead / period), 1) * period;
}
