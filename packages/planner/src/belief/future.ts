import type { Schedule } from "@shipwhen/core-models";
import { type Belief, predict, testingUntil } from "./belief";
import { pastRelease } from "./inputs/inputs";
import { type Range, rangeFrom } from "./inputs/range";
import { allFaults, type WeightedModel } from "./sources/source";

/** What each model expects if testing goes on. After a release, users' finds count too. */
export interface Future {
  now: number;
  /** The length of time that is natural for this history or scenario, and of one period. */
  scale: number;
  period: number;
  newFaults(model: WeightedModel, to: number): number;
  remaining(model: WeightedModel, time: number): number;
  intensity(model: WeightedModel, time: number): number;
}

export function futureOf(belief: Belief): Future {
  const now = belief.axis.now ?? pastRelease(belief) ?? 0;
  const scale = belief.axis.now ?? belief.values.lifecycle / 5;
  const between = (each: WeightedModel, from: number, to: number): number =>
    foundBetween(each, testingUntil(belief, to), from, to).all;
  const instant = scale * 1e-5;
  return {
    now,
    scale,
    period: belief.data?.period ?? scale / 20,
    newFaults: (each, to) => between(each, now, to),
    remaining: ({ model }, time) => model.outcome(testingUntil(belief, time)).remaining,
    intensity: (each, time) => between(each, time, time + instant) / instant,
  };
}

/** The new faults to expect from now until a time, if testing goes on. Null where there is no usable fit. */
export function newFaultsBy(belief: Belief, to: number): Range | null {
  const { stream } = belief.source;
  if (stream) return rangeFrom(stream.predict(stream.today + 1, stream.dayAt(to)));
  const { newFaults } = futureOf(belief);
  return belief.models.length > 0
    ? rangeFrom(predict(belief, (each) => newFaults(each, to)))
    : null;
}

/** The faults that are found between two times under a schedule: by anyone, and by users. */
export function foundBetween(
  { model, surfacing = 1 }: WeightedModel,
  schedule: Schedule,
  from: number,
  to: number,
): { all: number; byUsers: number } {
  const [before, after] = [model.foundBy(schedule, from), model.foundBy(schedule, to)];
  const all = Math.max(allFaults(after) - allFaults(before), 0);
  const byUsers = after.fieldUsers + after.postTesting - before.fieldUsers - before.postTesting;
  const inField = all - (after.inHouse - before.inHouse);
  if (surfacing === 1 || !(inField > 0)) return { all, byUsers };

  // Faster surfacing raises the hazard, and so never finds more than are left.
  const stopTesting = Math.min(Math.max(from, schedule.release), schedule.stopTesting);
  const left = Math.max(model.outcome({ ...schedule, stopTesting }).remaining, inField);
  const faster = -left * Math.expm1(surfacing * Math.log1p(-inField / left));
  return { all: all - inField + faster, byUsers: (byUsers * faster) / inField };
}

/** The faults that users have yet to find, under one model. */
export function escapingIn({ model, known }: WeightedModel, schedule: Schedule): number {
  const { fieldUsers, postTesting } = model.outcome(schedule).faults;
  return Math.max(fieldUsers + postTesting - known.fieldUsers, 0);
}
