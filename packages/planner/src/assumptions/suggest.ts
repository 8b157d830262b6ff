import { distance } from "fastest-levenshtein";

/** The known name that a misspelt one most likely means, if any is close. */
export function suggest(misspelt: string, known: readonly string[]): string | undefined {
  const bare = (name: string): string =>
    name
      .slice(0, 80)
      .toLowerCase()
      .replace(/[^a-z]/g, "");
  const wanted = bare(misspelt);
  const gap = (name: string): number => {
    const other = bare(name);
    const isPart =
      Math.min(other.length, wanted.length) >= 3 &&
      (other.includes(wanted) || wanted.includes(other));
    return Math.min(distance(wanted, other), isPart ? 2 : Infinity);
  };
  const [best] = known.toSorted((a, b) => gap(a) - gap(b));
  return best !== undefined && gap(best) <= Math.max(2, wanted.length / 3) ? best : undefined;
}

export function didYouMean(misspelt: string, known: readonly string[]): string {
  const guess = suggest(misspelt, known);
  return guess ? `Did you mean "${guess}"?` : `Use one of: ${known.join(", ")}.`;
}
