import type { EffortCurve } from "@shipwhen/effort-functions";
import { type Place, Steps } from "./steps";
import type { PoolSpec } from "./types";

/** Where a schedule and a time fall among the steps. */
export interface Timing {
  /** How far testing has got by then, and its pace within that step. */
  tested: Place;
  pace: number;
  /** The time itself, where it is after the stop. */
  alone: Place | null;
}

/** The timing of a schedule's whole course. */
interface Ending {
  release: number;
  stop: number;
  effort: number;
  whole: Timing;
  /** At the end of support, where testing outlasts that. */
  supported: Timing | null;
}

/** What all the pools of one set have in common. */
export class PoolSetting {
  readonly steps: Steps;
  /** The pool starts at the release or at this time, whichever is later. What came before is the source's. */
  readonly from: number;
  /** The release that the hazards are taken from. A later one meets fewer faults, which surface alike. Null takes each by itself. */
  readonly planned: number | null;
  readonly neverSurface: number;
  /** The one pace, where it never changes. */
  readonly steadyPace: number | null;
  /** The odds in each step that a fault is a user's find. Null leaves them to each model. */
  readonly usersOdds: number[] | null;
  private readonly effort: EffortCurve;
  private readonly pace: NonNullable<PoolSpec["pace"]>;
  private readonly support: number | undefined;
  private readonly lifecycle: number;
  /** Every pool is asked about one schedule in turn, so its ending is kept for the next. */
  private last: Ending | null = null;

  constructor(spec: PoolSpec) {
    const { lifecycle, support, pace = 1, timeScale = Infinity, usersOdds } = spec;
    const span = Math.max(4 * lifecycle, support ?? 0);
    this.steps = new Steps(Math.min(timeScale, lifecycle / 50), span);
    this.from = spec.knownUntil ?? 0;
    this.planned = spec.plannedRelease ?? null;
    this.neverSurface = spec.neverSurface ?? 0;
    this.effort = spec.effort;
    this.pace = pace;
    this.support = support;
    this.lifecycle = lifecycle;
    this.steadyPace = typeof pace === "number" ? pace : null;
    const [{ edges }, elapsed] = [this.steps, Math.max(this.from - (this.planned ?? 0), 0)];
    this.usersOdds = usersOdds
      ? edges.slice(1).map((edge, step) => usersOdds(elapsed + (edges[step] + edge) / 2))
      : null;
  }

  /** The mean pace between two times, where present staffing is 1. */
  paceBetween(from: number, to: number): number {
    const { pace } = this;
    if (typeof pace === "number") return pace;
    return to > from ? pace(from, to) : 0;
  }

  timingAt(release: number, stop: number, time: number): Timing {
    const start = Math.max(release, this.from);
    const since = Math.max(Math.min(stop, time) - start, 0);
    const tested = this.steps.placeOf(since);
    return {
      tested,
      pace: this.paceBetween(start + this.steps.edges[tested.step], start + since),
      alone: time > stop ? this.steps.placeOf(time - start) : null,
    };
  }

  endingOf(release: number, stop: number): Ending {
    const { last } = this;
    if (last !== null && last.release === release && last.stop === stop) return last;
    const end = this.support === undefined ? this.lifecycle : release + this.support;
    const whole = this.timingAt(release, stop, Math.max(end, stop));
    const supported = end < stop ? this.timingAt(release, stop, end) : null;
    this.last = { release, stop, effort: this.effort(stop), whole, supported };
    return this.last;
  }
}
