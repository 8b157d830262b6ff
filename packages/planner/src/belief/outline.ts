import { type Belief, modelsOf } from "./belief";
import { Ensemble } from "./ensemble";
import { futureOf } from "./future";
import type { Source, WeightedModel } from "./sources/source";

/** Beliefs from one source differ in a figure or two, which hardly changes the order of their models. */
const faultsBySource = new WeakMap<Source, number[]>();
const SIZE = 8;

function expectedFaults(belief: Belief): number[] {
  const future = futureOf(belief);
  const horizon = Math.max(2 * future.now, 1.5 * (belief.release?.time ?? 0));
  return belief.models.map((each) => future.newFaults(each, horizon));
}

/**
 * A few of the belief's models that stand for them all. They are ranked by the faults that they
 * expect, and cut into groups of equal standing; each group's most typical model takes its weight.
 */
export function outlineOf(belief: Belief): Ensemble {
  const { ensemble } = belief;
  ensemble.outline ??= modelsOf(belief).length <= SIZE ? ensemble : new Ensemble(typicalOf(belief));
  return ensemble.outline;
}

function typicalOf(belief: Belief): WeightedModel[] {
  const expected = faultsBySource.get(belief.source) ?? expectedFaults(belief);
  faultsBySource.set(belief.source, expected);
  const ranked = belief.models
    .map((each, at) => ({ each, faults: expected[at] }))
    .sort((a, b) => a.faults - b.faults);
  // The models that expect most sway a mean most, so their groups are smaller.
  const standing = ranked.map(({ each, faults }) => each.weight * Math.sqrt(faults + 1e-9));
  const whole = standing.reduce((sum, part) => sum + part, 0);
  const groups: (typeof ranked)[] = Array.from({ length: SIZE }, () => []);
  let reached = 0;
  for (const [at, member] of ranked.entries()) {
    groups[Math.min(Math.floor((SIZE * reached) / whole), SIZE - 1)].push(member);
    reached += standing[at];
  }

  return groups.flatMap((group) => {
    const weight = group.reduce((sum, { each }) => sum + each.weight, 0);
    if (weight === 0) return [];
    const mean = group.reduce((sum, { each, faults }) => sum + each.weight * faults, 0) / weight;
    const typical = group.reduce((a, b) =>
      Math.abs(b.faults - mean) < Math.abs(a.faults - mean) ? b : a,
    );
    const { model, known, surfacing } = typical.each;
    return [{ weight, model, known, surfacing }];
  });
}
