import { findBoundary } from "@shipwhen/numerics";
import type { Belief } from "../../belief/belief";
import { varied } from "../../belief/create-belief";
import type { CostAdvice } from "./advice";
import { keepsPromise } from "./decide";
import { createProblem } from "./problem";
import type { Promised } from "./promised";
import { searchBest } from "./search";

const PATH = "figures.escapeCost";
/** How far from the first guess each further try lies. */
const FACTORS = [1.04, 1.2, 2, 10, 1000];
const PRECISION = 0.02;

/** The cost of an escape above which the cheapest release is after the promised date. */
export function tippingPointOf(belief: Belief, { due, breakEven }: CostAdvice): Promised["tipsAt"] {
  const own = belief.values[PATH];
  if (!due?.ifKept || own === undefined || !("costs.fieldUserFix" in belief.costs.mapped))
    return null;
  function isKept(escapeCost: number): boolean {
    const changed = varied(belief, PATH, escapeCost);
    const best = searchBest(changed, createProblem(changed), "rough");
    return Boolean(best && keepsPromise(changed, best.release));
  }

  // What a period's slip saves is about in proportion to the cost of an escape.
  const even = breakEven && (own * breakEven.cost) / breakEven.saving;
  const guess = even && even > 0 && even < Infinity ? even : own || 1;
  const isBeyond = own > 0 && guess > own === due.met;
  let [known, isKnownKept] = isBeyond ? [guess, isKept(guess)] : [own || 1, due.met === true];
  const start = known;
  for (const factor of FACTORS) {
    const next = isKnownKept ? start * factor : start / factor;
    // The plan itself has settled the team's own figure, and the two must agree.
    const isPast = isKnownKept !== due.met && next > own === isKnownKept;
    if (!isPast && isKept(next) === isKnownKept) {
      known = next;
      continue;
    }
    const [kept, moved] = [known, isPast ? own : next].sort((a, b) => a - b).map(Math.log);
    const steps = Math.max(Math.ceil(Math.log2((moved - kept) / PRECISION)), 0);
    const turn = findBoundary((log) => isKept(Math.exp(log)), kept, moved, steps);
    return { escapeCost: Math.exp(turn + (moved - kept) / 2 ** (steps + 1)) };
  }
  return isKnownKept ? null : { escapeCost: 0 };
}
