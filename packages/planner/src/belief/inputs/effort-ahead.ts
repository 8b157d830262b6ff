import { effortOf, type Inputs } from "./inputs";
import { evenly } from "./range";

/** The planned pace in stretches from now to the end of the plan, cut wherever it is known to change. */
function pacesAhead(inputs: Inputs): { from: number; pace: number }[] {
  const { assumptions, axis, curves, data, values, breakpoints = [] } = inputs;
  const [now, effort] = [axis.now ?? 0, effortOf(inputs)];
  if (data && !assumptions.futureEffort?.staffing && !assumptions.effort && !curves.fitted)
    return [{ from: now, pace: (effort(2 * now) - effort(now)) / now }];
  const end = Math.max(values.lifecycle, 1.01 * now);
  const grid = evenly(0, 1, 200).map((position) => now + (end - now) * position ** 2);
  const times = [
    ...new Set([...grid, ...breakpoints.filter((time) => time > now && time < end)]),
  ].sort((a, b) => a - b);
  return times.slice(1).map((to, at) => ({
    from: times[at],
    pace: (effort(to) - effort(times[at])) / (to - times[at]),
  }));
}

/** The effort for each unit of time from now on. Null where that changes. */
export function steadyPaceOf(inputs: Inputs): number | null {
  const paces = pacesAhead(inputs);
  const { pace: last } = paces[paces.length - 1];
  return paces.every(({ pace }) => Math.abs(pace - last) <= 1e-6 * last) ? last : null;
}

/** When the last tester leaves, after which testing can't be said to go on. Infinity where they stay. */
export function endOfEffort(inputs: Inputs): number {
  if (!inputs.data && !inputs.assumptions.futureEffort) return Infinity;
  const paces = pacesAhead(inputs);
  return paces[paces.findLastIndex(({ pace }) => pace > 0) + 1]?.from ?? Infinity;
}
