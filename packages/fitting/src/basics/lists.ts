export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function runningTotals(values: readonly number[]): number[] {
  let total = 0;
  return values.map((value) => {
    total += value;
    return total;
  });
}

/** The values that have these running totals. */
export function increments(totals: readonly number[]): number[] {
  return totals.map((total, at) => total - (at > 0 ? totals[at - 1] : 0));
}

/** The first item with the lowest score. */
export function lowestBy<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  return items.reduce((best, item) => (score(item) < score(best) ? item : best));
}

export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}

/** The first whole number above `low` for which a test holds, by bisection. It must hold from there on, and is taken to at `high`. */
export function firstWhere(holds: (at: number) => boolean, low: number, high: number): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
