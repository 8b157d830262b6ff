/** The faults still to come at a time. */
export type FaultsLeft = (time: number) => number;

/**
 * Faults that come at a constant rate within each interval, up to these ends. After the last, `tail`
 * more come ever more slowly, starting at `speed` times its rate.
 */
export function faultsLeftOver(
  ends: readonly number[],
): (counts: readonly number[], tail: number, speed?: number) => FaultsLeft {
  const [last, edges] = [ends.length - 1, [0, ...ends]];
  // Every model is asked about one time in turn, so the interval is looked for from the last one found.
  let at = 0;
  return (counts, tail, speed = 1) => {
    const left = edges.map(() => tail);
    for (let each = last; each >= 0; each--) left[each] = left[each + 1] + counts[each];
    const hazard = (speed * counts[last]) / (ends[last] - edges[last]) / tail;
    return (time) => {
      if (time <= 0) return left[0];
      if (time >= ends[last]) return tail * Math.exp(-hazard * (time - ends[last]) || 0);
      while (time < edges[at]) at--;
      while (time >= ends[at]) at++;
      return left[at] - (counts[at] * (time - edges[at])) / (ends[at] - edges[at]);
    };
  };
}
