import type { CountHistory } from "./types";

/** Every list of a history for some of its periods, with time and effort counted from their start. */
export function slicePeriods(
  { time, faults, effort, userFaults, covariates }: CountHistory,
  from: number,
  to?: number,
): Pick<CountHistory, "time" | "faults" | "effort" | "userFaults" | "covariates"> {
  const cut = (values: number[]): number[] => values.slice(from, to);
  const since = (totals: number[]): number[] =>
    cut(totals).map((total) => total - (totals[from - 1] ?? 0));
  const sliced = Object.entries(covariates ?? {}).map(([name, values]) => [name, cut(values)]);
  return {
    time: since(time),
    faults: cut(faults),
    effort: effort ? since(effort) : null,
    userFaults: userFaults ? cut(userFaults) : null,
    ...(covariates && { covariates: Object.fromEntries(sliced) }),
  };
}
