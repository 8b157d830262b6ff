import type { Place, Steps } from "./hazards";

/** What all of a belief's pools have in common. */
export interface PoolSetting {
  steps: Steps;
  /** The pool starts at the release or at this time, whichever is later. What came before is the source's. */
  from: number;
  /** The release that the hazards are taken from. A later one meets fewer faults, which surface alike. Null takes each by itself. */
  planned: number | null;
  neverSurface: number;
  effort(time: number): number;
  /** The mean pace between two times, and the one pace where it never changes. */
  paceBetween(from: number, to: number): number;
  steadyPace: number | null;
  endOfSupport(release: number): number;
}

/** Where a schedule and a time fall among the steps. */
export interface Timing {
  /** How far testing has got by then, and its pace within that step. */
  tested: Place;
  pace: number;
  /** The time itself, where it is after the stop. */
  alone: Place | null;
}

/** The timing of a schedule's whole course. */
export interface Ending extends Timing {
  effort: number;
  /** The timing at the end of support, where testing outlasts that. */
  supported: Timing | null;
}

export interface Timings {
  at(release: number, stop: number, time: number): Timing;
  atEnd(release: number, stop: number): Ending;
}

/** Every pool is asked about one schedule in turn, so the last ending is kept for the next. */
export function timingsOf(setting: PoolSetting): Timings {
  const { steps, from, steadyPace, paceBetween } = setting;
  function at(release: number, stop: number, time: number): Timing {
    const start = Math.max(release, from);
    const since = Math.max(Math.min(stop, time) - start, 0);
    const tested = steps.placeOf(since);
    return {
      tested,
      pace: steadyPace ?? paceBetween(start + steps.edges[tested.step], start + since),
      alone: time > stop ? steps.placeOf(time - start) : null,
    };
  }

  let last: (Ending & { release: number; stop: number }) | undefined;
  function endingOf(release: number, stop: number): Ending {
    const end = setting.endOfSupport(release);
    const { tested, pace, alone } = at(release, stop, Math.max(end, stop));
    const supported = end < stop ? at(release, stop, end) : null;
    last = { tested, pace, alone, supported, effort: setting.effort(stop), release, stop };
    return last;
  }
  return {
    at,
    atEnd: (release, stop) =>
      last && last.release === release && last.stop === stop ? last : endingOf(release, stop),
  };
}
