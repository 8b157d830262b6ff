import type { Analysis, Plan } from "@shipwhen/planner";
import type { Parts } from "../engine/worker";
import type { Work } from "./work";

/** The result on show. */
export interface Shown {
  /** What it was worked out from, so without any value that could not be used. */
  work: Work;
  plan: Plan;
  /** Until `isComplete`, its parts may be those of the figures before. */
  analysis: Analysis | null;
  /** Whether the first of the slower parts has come for these figures. */
  isFresh: boolean;
  isComplete: boolean;
}

const allButEscapeCost = ({ assumptions }: Work): string =>
  JSON.stringify({ ...assumptions, figures: { ...assumptions.figures, escapeCost: null } });

/**
 * A plan that lacks its review, made up with what the change can't have touched in the one before.
 * Null where the review may yet change the status or the turning point, so that the card must wait for it.
 */
export function interimPlan(before: Shown, work: Work, plan: Plan): Plan | null {
  const { advice } = plan;
  const whole = { ...plan, trackRecord: before.plan.trackRecord };
  if (!advice?.due?.ifKept) return advice?.due?.met === false ? null : whole;
  const tipsAt = before.plan.advice?.due?.tipsAt;
  return advice.due.met && tipsAt && allButEscapeCost(work) === allButEscapeCost(before.work)
    ? { ...whole, advice: { ...advice, due: { ...advice.due, tipsAt } } }
    : null;
}

/** A new plan. The slower parts of the one before stand in for a moment, where they are of its kind. */
export function withPlan(before: Shown | null, fresh: Pick<Shown, "work" | "plan">): Shown {
  const isSameKind =
    before?.work.source === fresh.work.source &&
    before.plan.status === fresh.plan.status &&
    !before.plan.recommended === !fresh.plan.recommended &&
    before.work.assumptions.released === fresh.work.assumptions.released;
  const analysis = isSameKind ? before.analysis : null;
  return { ...fresh, analysis, isFresh: false, isComplete: false };
}

/** The same plan with more of its slower parts. The first parts are a whole analysis, but for its track. */
export function withParts(shown: Shown, { parts, isLast = false }: Parts): Shown {
  const { analysis, plan } = shown;
  const { track } = (isLast ? parts : analysis) ?? {};
  return {
    ...shown,
    analysis: { ...analysis, ...parts, plan, track } as Analysis,
    isFresh: true,
    isComplete: isLast,
  };
}
