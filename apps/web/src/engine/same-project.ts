import type { InputFile } from "@shipwhen/data";
import { dateAt, type Reading, type ReadOptions, readHistory } from "@shipwhen/data";

/** Some tickets are relabelled between two exports. Two projects agree on about a third of their days at most. */
const AGREEMENT = 0.6;
const FEWEST_MOMENTS = 3;
const DAY_MS = 86_400_000;

/** What tells one project's history from another's. */
interface Trace {
  /** How many bugs were reported at each moment that has any. */
  counts: Map<number, number>;
  /** The "APP" of APP-17, for the tickets that have one. */
  keys: Set<string>;
}

function momentsOf({ history }: Reading): [moment: number, bugs: number][] {
  if (!("time" in history)) return history.failureTimes.map((time) => [time, 1]);
  const { tally, calendar, time, faults } = history;
  if (tally)
    return tally.groups.flatMap(({ gaps }) => {
      let day = 0;
      return gaps.map((gap): [number, number] => {
        day += gap;
        return [day, 1];
      });
    });
  const momentAt = (end: number): number =>
    calendar ? Date.parse(dateAt(calendar, end) ?? "") / DAY_MS : end;
  return time.map((end, at) => [momentAt(end), faults[at]]);
}

function traceOf(reading: Reading): Trace {
  const counts = new Map<number, number>();
  for (const [moment, bugs] of momentsOf(reading))
    if (bugs > 0) counts.set(moment, (counts.get(moment) ?? 0) + bugs);
  const keys = reading.openTickets?.flatMap(({ id }) => /^\p{L}\w*(?=-\d+$)/u.exec(id) ?? []);
  return { counts, keys: new Set(keys) };
}

function spanOf({ counts }: Trace): [first: number, last: number] {
  const moments = Float64Array.from(counts.keys()).sort();
  return [moments[0], moments[moments.length - 1]];
}

function agree(a: Trace, b: Trace): boolean {
  if (a.keys.size > 0 && b.keys.size > 0 && ![...a.keys].some((key) => b.keys.has(key)))
    return false;
  const [[firstOfA, lastOfA], [firstOfB, lastOfB]] = [spanOf(a), spanOf(b)];
  const [from, to] = [Math.max(firstOfA, firstOfB), Math.min(lastOfA, lastOfB)];
  const shared = [...new Set([...a.counts.keys(), ...b.counts.keys()])].filter(
    (moment) => moment >= from && moment <= to,
  );
  const equal = shared.filter((moment) => a.counts.get(moment) === b.counts.get(moment)).length;
  const fewest = Math.max(1, Math.min(FEWEST_MOMENTS, a.counts.size - 1));
  return equal >= fewest && equal >= AGREEMENT * shared.length;
}

/** The choices that say how a file is written, without those that choose among its rows. */
function unfiltered(options: ReadOptions): ReadOptions {
  const { version, releases, firstPlanned, since, until, where, priority, effortFile, ...rest } =
    options;
  return effortFile ? { ...rest, effort: undefined } : rest;
}

/**
 * Whether a file is another export of the same project. Names and columns can't tell, as one tracker
 * gives them to all its projects. But two exports of one project agree on the past that they share.
 */
export async function isSameProject(
  earlier: { file: InputFile; options: ReadOptions },
  file: InputFile,
): Promise<boolean> {
  const options = unfiltered(earlier.options);
  const before = await readHistory(earlier.file, options);
  const after = await readHistory(file, options).catch(() => readHistory(file));
  return agree(traceOf(before), traceOf(after));
}
