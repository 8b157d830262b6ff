import { createPiecewiseModels } from "@shipwhen/core-models";
import { type Data, effortOf, type Inputs } from "../inputs/inputs";
import { expectedByNow, fromNowOn, knownFaults } from "./from-now-on";
import type { WeightedModel } from "./source";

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

/** A piecewise model for each curve of faults to come, with the faults so far as its first intervals. */
export function releaseModels(
  inputs: Inputs,
  data: Data,
  { release: linedUp, afterRelease, times }: SoFar,
  curves: readonly number[][],
  testerShare: number,
): WeightedModel[] {
  const { now, faults: found, effort: spent } = data.summary;
  const [effort, { values }] = [effortOf(inputs), inputs];
  // The curves are in time, at the present pace. More effort covers that time faster.
  const testingTime = (time: number): number =>
    time <= now ? time : now + (effort(time) - spent) / data.pace;

  const past = inHouseSoFar(data, Math.min(linedUp, now), found - afterRelease.faults);
  const since = linedUp < now ? [afterRelease.faults] : [];
  const cut = times.filter((time, at) => at > 0 && time <= linedUp).length;
  const models = createPiecewiseModels(
    {
      inHouseEnds: [...past.ends, ...times.slice(1, cut + 1)],
      fieldEnds: times.slice(cut + 1 - since.length).map((time) => time - linedUp),
      testerShare,
      testingTime,
      effort,
      lifecycle: values.lifecycle,
      support: values["figures.support"],
      neverSurface: values["faults.neverSurface"],
    },
    curves.map((counts) => ({
      inHouse: past.counts.concat(counts.slice(0, cut)),
      field: since.concat(counts.slice(cut)),
      tail: TAIL_STRETCHES * counts[counts.length - 1] + TRACE,
    })),
  );

  return models.map((model) => {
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
