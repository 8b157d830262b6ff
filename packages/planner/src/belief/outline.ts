import type { Schedule } from "@shipwhen/core-models";
import { type Belief, modelsOf } from "./belief";
import { Ensemble } from "./ensemble";
import { escapingIn, futureOf } from "./future";
import { pastRelease } from "./inputs/inputs";
import type { Source, WeightedModel } from "./sources/source";

const SIZE = 8;

/** A model, with the faults that it expects, those that escape if testing stops at once, and those that testing on or a delay would save. */
type Member = { each: WeightedModel; traits: number[] };

/** Beliefs from one source differ in a figure or two, which hardly changes which models are alike. */
const traitsBySource = new WeakMap<Source, number[][]>();

/** A few of the belief's models that stand for them all. */
export function outlineOf(belief: Belief): Ensemble {
  const { ensemble, source } = belief;
  if (modelsOf(belief).length <= SIZE) return ensemble;
  if (ensemble.outline) return ensemble.outline;
  const traits = traitsBySource.get(source) ?? traitsOf(belief);
  traitsBySource.set(source, traits);
  const members = belief.models.map((each, at) => ({ each, traits: traits[at] }));
  ensemble.outline = new Ensemble(typicalOf(members));
  return ensemble.outline;
}

function traitsOf(belief: Belief): number[][] {
  const { now, scale, newFaults } = futureOf(belief);
  const release = belief.release?.time ?? now;
  const [stop, longer] = [Math.max(release, now), scale / 4];
  const [atOnce, ...later] = [
    [release, stop],
    [release, stop + longer],
    [pastRelease(belief) ?? stop + longer, stop + longer],
  ].map(([release, stopTesting]): Schedule => ({ policy: "fieldTesting", release, stopTesting }));
  const horizon = Math.max(2 * now, 1.5 * release);
  return belief.models.map((each) => {
    const escapes = escapingIn(each, atOnce);
    return [
      newFaults(each, horizon),
      escapes,
      ...later.map((schedule) => escapes - escapingIn(each, schedule)),
    ];
  });
}

/** Groups of equal standing, from those that expect most. Those sway a mean most, so their groups are smaller. */
function groupsOf(members: Member[]): Member[][] {
  const ranked = members.toSorted((a, b) => a.traits[0] - b.traits[0]);
  const standing = ranked.map(({ each, traits }) => each.weight * Math.sqrt(traits[0] + 1e-9));
  const whole = standing.reduce((sum, part) => sum + part, 0);
  const groups: Member[][] = Array.from({ length: SIZE }, () => []);
  let reached = 0;
  for (const [at, member] of ranked.entries()) {
    groups[Math.min(Math.floor((SIZE * reached) / whole), SIZE - 1)].push(member);
    reached += standing[at];
  }
  return groups.reverse();
}

/** One model takes each group's weight: the one that comes nearest to its sums, with what earlier picks missed theirs by. */
function typicalOf(members: Member[]): WeightedModel[] {
  const sumsOver = (some: Member[]): number[] =>
    some[0].traits.map((_, at) =>
      some.reduce((sum, { each, traits }) => sum + each.weight * traits[at], 0),
    );
  const totals = sumsOver(members);
  let missed = totals.map(() => 0);
  return groupsOf(members).flatMap((group) => {
    const weight = group.reduce((sum, { each }) => sum + each.weight, 0);
    if (weight === 0) return [];
    const wanted = sumsOver(group).map((sum, at) => sum + missed[at]);
    const gaps = group.map(({ traits }) => wanted.map((sum, at) => sum - weight * traits[at]));
    const sizes = gaps.map((gap) => Math.hypot(...gap.map((part, at) => part / totals[at] || 0)));
    const typical = sizes.indexOf(Math.min(...sizes));
    missed = gaps[typical];
    const { model, known, surfacing } = group[typical].each;
    return [{ weight, model, known, surfacing }];
  });
}
