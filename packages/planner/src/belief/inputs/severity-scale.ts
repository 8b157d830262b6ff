import type { Tickets } from "./bug-list";

/** The scales that trackers come with, most severe first. */
const STOCK_SCALES = [
  "blocker critical major normal minor trivial",
  "highest high medium low lowest",
  "immediate urgent high normal low",
  "critical high medium low",
  "p0 p1 p2 p3 p4 p5",
].map((scale) => scale.split(" "));

/** Every severity that the tracker has shown, most severe first. */
export function severitiesIn({ tally, backlog, severities = [] }: Tickets): string[] {
  const lists = [
    tally?.groups.map(({ severity }) => severity) ?? [],
    ...[backlog?.open ?? [], severities].map((rows) => rows.map(({ name }) => name)),
  ].map((names) => [...new Set(names)].filter((name) => !["", "unset", "all"].includes(name)));
  return lists.reduce((longest, names) => (names.length > longest.length ? names : longest));
}

/**
 * The tracker's severities, with some that no ticket has had yet, where it uses a stock scale. Those
 * are the `wanted` ones, and the second, so that Major is not taken for severe for want of a Critical.
 */
export function scaleOf(history: Tickets, wanted: readonly (string | null)[]): string[] {
  const seen = severitiesIn(history);
  const [known, asked] = [seen, wanted].map((names) => names.map((name) => name?.toLowerCase()));
  const stock = STOCK_SCALES.find((scale) => {
    const shared = scale.filter((name) => known.includes(name));
    return (
      3 * shared.length > 2 * seen.length &&
      asked.every((name) => !name || [...known, ...scale].includes(name))
    );
  });
  if (!stock) return seen;
  const hasTop = [...known, ...asked].includes(stock[0]);
  return stock.reduce((scale, name, rank) => {
    const isAdded = asked.includes(name) || (rank === 1 && hasTop);
    if (!isAdded || known.includes(name)) return scale;
    const milder = scale.findIndex((each) => stock.indexOf(each.toLowerCase()) > rank);
    const written = seen[0] === known[0] ? name : name[0].toUpperCase() + name.slice(1);
    return scale.toSpliced(milder < 0 ? scale.length : milder, 0, written);
  }, seen);
}
