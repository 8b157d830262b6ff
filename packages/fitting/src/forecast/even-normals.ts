import { normalQuantile, type Random } from "@shipwhen/numerics";

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * One normal draw from each of `count` equally likely slices, in an order that spreads every run
 * of them evenly. A small set then stands for the distribution far better than free draws would.
 */
export function evenNormals(count: number, random: Random): number[] {
  const offset = random.uniform();
  const order = Array.from({ length: count }, (_, index) => ({
    index,
    key: (offset + index * GOLDEN) % 1,
  }));
  const draws = Array<number>(count).fill(0);
  for (const [rank, { index }] of order.sort((a, b) => a.key - b.key).entries()) {
    draws[index] = normalQuantile((rank + 0.5) / count);
  }
  return draws;
}
