/** Cumulative effort at points on the history's own time axis, with straight lines between. */
export interface LoggedEffort {
  time: number[];
  total: number[];
}

/** The effort spent from the first of some rising times to each of the others. */
export function spentBetween({ time, total }: LoggedEffort, at: readonly number[]): number[] {
  let next = 0;
  const [start, ...totals] = at.map((wanted) => {
    while (next < time.length && time[next] <= wanted + 1e-9) next++;
    if (next === 0 || next === time.length) return total[Math.max(next - 1, 0)];
    const share = Math.max((wanted - time[next - 1]) / (time[next] - time[next - 1]), 0);
    return total[next - 1] + share * (total[next] - total[next - 1]);
  });
  return totals.map((each) => each - start);
}
