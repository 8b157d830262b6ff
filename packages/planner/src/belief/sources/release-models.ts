import type { FaultModel, FaultsByPhase, Schedule } from "@shipwhen/core-models";
import { type Data, effortOf, endOfSupport, type Inputs } from "../inputs/inputs";
import { expectedByNow, fromNowOn, knownFaults } from "./from-now-on";
import { type WeightedModel, windowsOf } from "./source";

export interface SoFar {
  /** The time of a past release, or else the time that the course is lined up on. */
  release: number;
  afterRelease: { faults: number; userFaults: number | null };
  /** The edges of the stretches to come, from now. `release` is one of them, unless it is past. */
  times: number[];
}

/** After its last stretch a curve dies away, with this many more stretches' worth of faults. */
const TAIL_STRETCHES = 6;
/** Keeps every total above 0. */
const TRACE = 1e-9;

/**
 * Faults that come at a steady rate within each stretch, up to these ends. After the last, `tail`
 * more come ever more slowly, starting at `speed` times its rate. It gives the faults left at a time.
 */
function coursesOver(
  ends: readonly number[],
): (counts: readonly number[], tail: number, speed?: number) => (time: number) => number {
  const [last, edges] = [ends.length - 1, [0, ...ends]];
  // Every curve is asked about one time in turn, so the stretch is looked for from the last one found.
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

/**
 * The paper's three phases for each curve of faults to come. What a curve puts after the release is
 * what is left then, and its course is how fast testers and users find that. Testing for longer
 * starts at the last in-house rate, and slows as it takes its finds out of what is left.
 */
export function releaseModels(
  inputs: Inputs,
  data: Data,
  { release: linedUp, afterRelease, times }: SoFar,
  curves: readonly number[][],
  testerShare: number,
): WeightedModel[] {
  const { now, faults: found, effort: spent } = data.summary;
  const effort = effortOf(inputs);
  // The curves are in time, at the present pace. More effort covers that time faster.
  const tested = (time: number): number =>
    time <= now ? time : now + (effort(time) - spent) / data.pace;
  // Of the faults that longer testing finds, some would never have surfaced.
  const surfacing = 1 - (inputs.values["faults.neverSurface"] ?? 0);

  const past = inHouseSoFar(data, Math.min(linedUp, now), found - afterRelease.faults);
  const since = linedUp < now ? [afterRelease.faults] : [];
  const cut = times.filter((time, at) => at > 0 && time <= linedUp).length;
  const inHouseOf = coursesOver([...past.ends, ...times.slice(1, cut + 1)]);
  const fieldOf = coursesOver(times.slice(cut + 1 - since.length).map((time) => time - linedUp));

  return curves.map((counts) => {
    const field = fieldOf(
      [...since, ...counts.slice(cut)],
      TAIL_STRETCHES * counts[counts.length - 1] + TRACE,
    );
    const pool = field(0);
    const inHouse = inHouseOf([...past.counts, ...counts.slice(0, cut)], pool, surfacing);

    function foundBy({ release, stopTesting }: Schedule, time: number): FaultsByPhase {
      const done = tested(Math.min(release, time));
      const stop = Math.min(stopTesting, time);
      const left = inHouse(done);
      const goesOn = stop > release;
      const unmet = goesOn ? field(stop - release) / pool : 1;
      const fieldTesters = goesOn
        ? testerShare * left * (1 - field(tested(stop) - done) / pool)
        : 0;
      const fieldUsers = (1 - testerShare) * left * (1 - unmet);
      const remaining = Math.max(left - fieldTesters - fieldUsers, 0);
      return {
        inHouse: inHouse(0) - left + Math.max(pool - left, 0) * (1 / surfacing - 1),
        fieldTesters,
        fieldUsers,
        postTesting:
          time > stop ? remaining * (1 - (field(time - release) / pool / unmet || 0)) : 0,
      };
    }
    const model: FaultModel = {
      foundBy,
      outcome(schedule) {
        const { release, stopTesting } = schedule;
        const faults = foundBy(schedule, Math.max(endOfSupport(inputs, release), stopTesting));
        const remaining = Math.max(
          inHouse(tested(release)) - faults.fieldTesters - faults.fieldUsers,
          0,
        );
        return {
          faults,
          remaining,
          removed: 1 - remaining / inHouse(0),
          effort: effort(stopTesting),
        };
      },
      windowReliability: windowsOf(foundBy),
    };
    const expected = expectedByNow(model, Math.min(linedUp, now), now);
    const known = knownFaults(expected, found, afterRelease);
    const isAsExpected = afterRelease.userFaults === null || linedUp >= now;
    return {
      weight: 1 / curves.length,
      known,
      model: isAsExpected ? model : fromNowOn(model, { now, known, expected, scale: 1 }),
    };
  });
}

/** The periods that end before `until`, and a last stretch with the rest of the `faults`. */
function inHouseSoFar(
  { history }: Data,
  until: number,
  faults: number,
): { ends: number[]; counts: number[] } {
  const ends = "time" in history ? history.time.filter((end) => end < until - 1e-9) : [];
  const counts = "time" in history ? history.faults.slice(0, ends.length) : [];
  const rest = faults - counts.reduce((sum, count) => sum + count, 0);
  return rest < 0
    ? { ends: [until], counts: [faults] }
    : { ends: [...ends, until], counts: [...counts, rest] };
}
