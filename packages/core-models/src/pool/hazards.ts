import { allFaults } from "../basics/all-faults";
import type { FaultModel, FaultsByPhase, Schedule } from "../basics/types";
import type { PoolSetting } from "./setting";
import { type Place, STEPS } from "./steps";

// A plan copies these thousands of times, and typed arrays are far dearer to make and to free.
const UNKNOWN = Array.from({ length: STEPS + 1 }, () => Number.NaN);

/**
 * The users' and the testers' hazards at present staffing: what a model finds in each step over what
 * is left, so that the pool follows the same course. Steps are worked out as they are asked for.
 */
export class Hazards {
  /** Integrated up to each edge. */
  readonly users = UNKNOWN.slice();
  /** Integrated within each step. */
  readonly testers = UNKNOWN.slice();
  /** How the rate changes across each step, from −1 (it falls to 0) to 1 (it rises from 0). */
  private readonly slopes = UNKNOWN.slice();
  private readonly start: number;
  private readonly schedule: Schedule;
  /** Below this, what is left is lost in the rounding of what was found. */
  private readonly trace: number;
  /** How many steps are known, and how things stand at their end. */
  private known = 0;
  private left: number;
  private found: FaultsByPhase;

  /** `oddsFactor` is on the odds that a fault is a user's find. */
  constructor(
    private readonly setting: PoolSetting,
    private readonly model: FaultModel,
    private readonly oddsFactor: number,
    release: number,
  ) {
    const [policy, start] = ["fieldTesting", Math.max(release, setting.from)] as const;
    const { remaining } = model.outcome({ policy, release, stopTesting: start });
    this.users[0] = 0;
    this.start = start;
    this.schedule = { policy, release, stopTesting: start + setting.steps.edges[STEPS] };
    this.left = remaining / (1 - setting.neverSurface);
    this.trace = 1e-9 * this.left;
    this.found = model.foundBy(this.schedule, start);
  }

  /** The share of a step's hazard that has passed by a time. A rate that fell in jumps would make every plan stop on an edge. */
  partOf({ step, along }: Place): number {
    if (Number.isNaN(this.slopes[step])) this.slopes[step] = this.slopeOf(step);
    return along * (1 + this.slopes[step] * (along - 1));
  }

  /** The users' hazard up to a time. */
  usersBy(place: Place): number {
    return this.partOf(place) * this.usersIn(place.step) + this.users[place.step];
  }

  /** The users' hazard within a step. `partOf` must have been asked of it, or of a later one. */
  usersIn(step: number): number {
    return this.users[step + 1] - this.users[step];
  }

  private slopeOf(step: number): number {
    const { edges } = this.setting.steps;
    const earlier = Math.max(step - 1, 0);
    const later = Math.min(step + 1, STEPS - 1);
    while (this.known <= later) this.addStep(this.known++);
    const apart = edges[later] + edges[later + 1] - edges[earlier] - edges[earlier + 1];
    const rise = Math.log(this.rateIn(later) / this.rateIn(earlier));
    return Math.min(Math.max((rise * (edges[step + 1] - edges[step])) / apart || 0, -1), 1);
  }

  private rateIn(step: number): number {
    const { edges } = this.setting.steps;
    return (this.usersIn(step) + this.testers[step]) / (edges[step + 1] - edges[step]);
  }

  private addStep(step: number): void {
    const { setting, left, found: before } = this;
    const after = this.model.foundBy(this.schedule, this.start + setting.steps.edges[step + 1]);
    const found = Math.max(Math.min(allFaults(after) - allFaults(before), left - this.trace), 0);
    const both = found > 0 ? -Math.log1p(-found / left) : 0;
    const own = Math.min(Math.max((after.fieldUsers - before.fieldUsers) / found, 0), 1);
    const odds = this.oddsFactor * (setting.usersOdds?.[step] ?? own / Math.max(1 - own, 1e-12));
    const theirs = both > 0 ? both * (odds / (1 + odds)) : 0;
    this.users[step + 1] = this.users[step] + theirs;
    this.testers[step] = both - theirs;
    this.left = left - found;
    this.found = after;
  }
}
