import { type Belief, modelsOf } from "./belief";
import { futureOf } from "./future";
import type { WeightedModel } from "./sources/source";

type Ranking = { each: WeightedModel; faults: number }[];

/** Beliefs that differ only in their costs share their models, and so their ranking. */
const rankings = new WeakMap<WeightedModel[], Ranking>();

function rankedByFaults(belief: Belief): Ranking {
  const future = futureOf(belief);
  const horizon = Math.max(2 * future.now, 1.5 * (belief.release?.time ?? 0));
  return belief.models
    .map((each) => ({ each, faults: future.newFaults(each, horizon) }))
    .sort((a, b) => a.faults - b.faults);
}

/**
 * A few of the belief's models that stand for them all. They are ranked by the faults that they
 * expect, and cut into groups of equal standing; each group's most typical model takes its weight.
 */
export function outlineOf(belief: Belief, size: number): WeightedModel[] {
  const models = modelsOf(belief);
  if (models.length <= size) return models;
  const ranked = rankings.get(models) ?? rankedByFaults(belief);
  rankings.set(models, ranked);
  // The models that expect most sway a mean most, so their groups are smaller.
  const standing = ranked.map(({ each, faults }) => each.weight * Math.sqrt(faults + 1e-9));
  const whole = standing.reduce((sum, part) => sum + part, 0);
  const groups: Ranking[] = Array.from({ length: size }, () => []);
  let reached = 0;
  for (const [at, member] of ranked.entries()) {
    groups[Math.min(Math.floor((size * reached) / whole), size - 1)].push(member);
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
