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

/** Every pool is asked about one schedule in turn, so the last ending is kept for the next. */
export class Timings {
  private last: (Ending & { release: number; stop: number }) | undefined;

  constructor(private readonly setting: PoolSetting) {}

  at(release: number, stop: number, time: number): Timing {
    const { steps, from, steadyPace, paceBetween } = this.setting;
    const start = Math.max(release, from);
    const since = Math.max(Math.min(stop, time) - start, 0);
    const tested = steps.placeOf(since);
    return {
      tested,
      pace: steadyPace ?? paceBetween(start + steps.edges[tested.step], start + since),
      alone: time > stop ? steps.placeOf(time - start) : null,
    };
  }

  atEnd(release: number, stop: number): Ending {
    const { last } = this;
    return last?.release === release && last.stop === stop ? last : this.newEnding(release, stop);
  }

  private newEnding(release: number, stop: number): Ending {
    const end = this.setting.endOfSupport(release);
    const { tested, pace, alone } = this.at(release, stop, Math.max(end, stop));
    const supported = end < stop ? this.at(release, stop, end) : null;
    this.last = {
      tested,
      pace,
      alone,
      supported,
      effort: this.setting.effort(stop),
      release,
      stop,
    };
    return this.last;
  }
}
