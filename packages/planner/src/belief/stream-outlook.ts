import { daysPerUnit } from "../assumptions/spans";
import type { Belief } from "./belief";
import { apportion, type SeverityRange } from "./by-severity";
import { type Range, rangeFrom } from "./inputs/range";
import type { StreamBelief } from "./sources/stream-belief";

/** The reports of some days to come, in all, by users, and by severity. */
export function reportsBetween(
  belief: Belief,
  { predict }: StreamBelief,
  from: number,
  to: number,
): Range & { byUsers: Range; bySeverity: SeverityRange[] } {
  const part = (share: number): Range => rangeFrom(predict(from, to, Math.min(share, 1)));
  const all = part(1);
  const shares = belief.data?.severities ?? [];
  const medians = apportion(
    all.median,
    shares.map(({ share }) => share),
  );
  const { reports, byTeam } = latelyOf(belief, 182);
  return {
    ...all,
    byUsers: part(byTeam === null || reports === 0 ? 1 : 1 - byTeam / reports),
    bySeverity: shares.map(({ name, share }, at) => {
      const [{ low, high }, median] = [part(share), medians[at]];
      return { name, median, low: Math.min(low, median), high: Math.max(high, median) };
    }),
  };
}

/** Reports a day in the periods that cover the last `days`. `byTeam` is null where tickets don't say who found them. */
export function latelyOf(
  { data, axis }: Belief,
  days: number,
): { reports: number; byTeam: number | null } {
  const history = data?.history;
  if (!history || !("time" in history)) return { reports: 0, byTeam: null };
  const { time, faults, userFaults } = history;
  const daysSince = (start = 0): number => ((axis.now ?? 0) - start) * (daysPerUnit(axis) ?? 1);
  const before = time.findLastIndex((end) => daysSince(end) >= days - 1e-6);
  const rate = (counts: readonly number[]): number =>
    counts.slice(before + 1).reduce((sum, count) => sum + count, 0) / daysSince(time[before]);
  return { reports: rate(faults), byTeam: userFaults ? rate(faults) - rate(userFaults) : null };
}
