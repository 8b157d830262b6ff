import { firstWhere } from "../basics/lists";
import type { Sample } from "../basics/sample";
import type { ClassicCurve } from "./classic-model";

// A process whose intensity is steady between failures, and depends only on how many there have been.

/** The intensity once `found` failures have happened. */
type Hazard = (found: number) => number;

/** When each wait began, in the history's units: at 0, and then at each failure. */
function startsOf({ exact, faults, span }: Sample): number[] {
  return [...Array<number>(faults - exact.length + 1).fill(0), ...exact.map((at) => at * span)];
}

/** The hazard summed over time up to each start, and last up to the end of observation. */
function accumulate(hazard: Hazard, starts: readonly number[], end: number): number[] {
  const sums = [0];
  for (let found = 0; found < starts.length; found++)
    sums.push(sums[found] + hazard(found) * ((starts[found + 1] ?? end) - starts[found]));
  return sums;
}

/** For hazards known up to a factor. The time after the last failure counts as a wait with none. */
export function steppedProcess(sample: Sample): {
  /** The failures that the hazard, as it stands, expects over the history. */
  exposure(hazard: Hazard): number;
  /** With the factor at its best, which is failures/exposure. */
  logLikelihood(hazard: Hazard): number;
} {
  const { faults, span } = sample;
  const starts = startsOf(sample);
  const exposure = (hazard: Hazard): number => accumulate(hazard, starts, span)[starts.length];
  return {
    exposure,
    logLikelihood(hazard) {
      let logs = 0;
      for (let found = 0; found < faults; found++) logs += Math.log(hazard(found));
      return faults * Math.log(faults / exposure(hazard)) - faults + logs;
    },
  };
}

/**
 * The past is the hazard summed over the waits as they happened, which meets the count at the end.
 * `ahead` carries on from there, with its own time and faults starting at 0.
 */
export function steppedCurve(hazard: Hazard, sample: Sample, ahead: ClassicCurve): ClassicCurve {
  const { faults, span } = sample;
  const starts = startsOf(sample);
  const sums = accumulate(hazard, starts, span);
  const foundBy = (time: number): number =>
    firstWhere((found) => starts[found] > time, 0, faults + 1) - 1;

  return {
    faultsBy(time) {
      if (time >= span) return faults + ahead.faultsBy(time - span);
      const found = foundBy(time);
      return sums[found] + hazard(found) * (time - starts[found]);
    },
    intensity: (time) => (time >= span ? ahead.intensity(time - span) : hazard(foundBy(time))),
  };
}
