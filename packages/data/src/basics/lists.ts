export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function runningTotal(values: readonly number[]): number[] {
  let total = 0;
  return values.map((value) => {
    total += value;
    return total;
  });
}

export function differences(totals: readonly number[]): number[] {
  return totals.map((total, index) => total - (totals[index - 1] ?? 0));
}

/** The total under each key, in the order in which the keys first come. An item counts 1 unless `amountOf` says. */
export function totalsBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
  amountOf: (item: Item) => number = () => 1,
): Map<Key, number> {
  const totals = new Map<Key, number>();
  for (const item of items) {
    const key = keyOf(item);
    totals.set(key, (totals.get(key) ?? 0) + amountOf(item));
  }
  return totals;
}

/** Of values that are as common, the one that first comes latest. */
export function commonest<Value>(values: readonly Value[]): Value | undefined {
  return [...totalsBy(values, (value) => value)].sort((a, b) => a[1] - b[1]).at(-1)?.[0];
}

const MOST_KEPT = 5000;

/** A function that keeps its results. They are shared, and must not be changed. */
export function memoized<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (known.size >= MOST_KEPT) known.clear();
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Value;
  };
}
