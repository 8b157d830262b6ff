import type { EffortCurve } from "@shipwhen/effort-functions";
import { steadyPaceOf } from "../inputs/effort-ahead";
import { effortOf, type Inputs, pastRelease } from "../inputs/inputs";
import type { Finders } from "../sources/source";
import { type Place, Steps } from "./steps";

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

/** What all of a belief's pools have in common. */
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
  private readonly presentPace: number;
  private readonly support: number | undefined;
  private readonly lifecycle: number;
  /** Every pool is asked about one schedule in turn, so its ending is kept for the next. */
  private last: Ending | null = null;

  constructor(inputs: Inputs, oddsAt: Finders["oddsAt"]) {
    const { values, data, axis, assumptions, release } = inputs;
    const isPastKnown = pastRelease(inputs) !== undefined && !assumptions.hindsight;
    const scale = data ? Math.max(3 * data.period, data.summary.now / 10) : Infinity;
    const span = Math.max(4 * values.lifecycle, values["figures.support"] ?? 0);
    const steady = steadyPaceOf(inputs);
    this.steps = new Steps(Math.min(scale, values.lifecycle / 50), span);
    this.from = isPastKnown ? (axis.now ?? 0) : 0;
    this.planned = data && (release?.time ?? axis.now);
    this.neverSurface = values["faults.neverSurface"] ?? 0;
    this.effort = effortOf(inputs);
    this.presentPace = data?.pace ?? 1;
    this.support = values["figures.support"];
    this.lifecycle = values.lifecycle;
    // A scenario's own effort is its present staffing.
    this.steadyPace = data ? steady && Number((steady / data.pace).toPrecision(12)) : 1;
    const [{ edges }, elapsed] = [this.steps, Math.max(this.from - (this.planned ?? 0), 0)];
    this.usersOdds =
      oddsAt && edges.slice(1).map((edge, step) => oddsAt(elapsed + (edges[step] + edge) / 2));
  }

  /** The mean pace between two times, where present staffing is 1. */
  paceBetween(from: number, to: number): number {
    const { effort, steadyPace, presentPace } = this;
    if (steadyPace !== null) return steadyPace;
    return to > from ? (effort(to) - effort(from)) / (to - from) / presentPace : 0;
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
