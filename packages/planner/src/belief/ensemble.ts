import type { Outcome, Schedule } from "@shipwhen/core-models";
import { addFaults, type WeightedModel } from "./sources/source";

type MeanOutcome = Omit<Outcome, "remaining"> & Omit<Schedule, "policy">;

const MOST_KEPT = 5000;

/** Models, with what has been worked out from them. Beliefs that differ only in their prices share one. */
export class Ensemble {
  /** A few of them that stand for them all, once `outlineOf` has chosen those. */
  outline: Ensemble | null = null;
  private readonly means = new Map<number, MeanOutcome>();

  constructor(readonly models: WeightedModel[]) {}

  /** Searches at other prices try many of the same schedules, so the means are kept. */
  meanOutcome(schedule: Schedule): MeanOutcome {
    const { release, stopTesting } = schedule;
    const key = release + Math.SQRT2 * stopTesting;
    const kept = this.means.get(key);
    if (kept?.release === release && kept.stopTesting === stopTesting) return kept;

    const faults = { inHouse: 0, fieldTesters: 0, fieldUsers: 0, postTesting: 0 };
    let effort = 0;
    let removed = 0;
    for (let at = 0; at < this.models.length; at++) {
      const { model, weight } = this.models[at];
      const outcome = model.outcome(schedule);
      addFaults(faults, outcome.faults, weight);
      removed += weight * outcome.removed;
      effort = outcome.effort;
    }
    const mean = { release, stopTesting, faults, effort, removed };
    if (this.means.size >= MOST_KEPT) this.means.clear();
    this.means.set(key, mean);
    return mean;
  }
}
