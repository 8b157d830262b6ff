import { slackOf } from "../plan/decide";
import type { Snapshot, TrackStep } from "./step";

/** Something that moved by enough to be news. Worse is a lower chance, a later date or more faults. */
export interface Move {
  what: "chance" | "verdict" | "release" | "stopTesting" | "escapes" | "afterRelease";
  isWorse: boolean;
}

/** The chance is known no better than this. */
const CHANCE_STEP = 0.05;
const VERDICTS = ["keep", "close-call", "move"];

/** The weightiest first. A date that has come is today, and has not moved by staying so. */
export function movesBetween({ step: was }: Snapshot, { step: is, belief }: Snapshot): Move[] {
  const fromNow = (time: number): number => Math.max(time + was.offset, is.time);
  const beyond = (by: number, least: number): number => (Math.abs(by) > least ? by : 0);
  const [before, after] = [was, is].map(({ due }) => VERDICTS.indexOf(due?.verdict ?? ""));
  const [slack, window] = [slackOf(belief), was.stopWindow];
  const stop = followedStop(is);
  // While a verdict says to keep the date, the cheapest one is not the advice.
  const isAdvised = [was, is].every(({ due }) => !due?.closeBecause);
  const worseBy: Record<Move["what"], number | false | null> = {
    chance: beyond((was.due?.chance ?? Number.NaN) - (is.due?.chance ?? Number.NaN), CHANCE_STEP),
    verdict: before >= 0 && after >= 0 && after - before,
    release:
      isAdvised &&
      !is.isReleased &&
      was.release !== null &&
      is.release !== null &&
      beyond(is.release - fromNow(was.release), slack),
    stopTesting:
      window &&
      stop !== null &&
      beyond(stop - Math.min(Math.max(stop, fromNow(window.from)), fromNow(window.to)), slack),
    // Faults on other dates are not comparable.
    escapes:
      (is.isReleased || [was, is].every(({ due }) => due?.met || due?.closeBecause)) &&
      was.escapes &&
      is.escapes &&
      is.escapes.median - was.escapes.median,
    afterRelease:
      !was.escapes &&
      !is.escapes &&
      was.afterRelease &&
      is.afterRelease &&
      is.afterRelease.median - was.afterRelease.median,
  };
  return (Object.keys(worseBy) as Move["what"][]).flatMap((what) =>
    worseBy[what] ? [{ what, isWorse: Number(worseBy[what]) > 0 }] : [],
  );
}

/** In a close call the cheapest plan's end of testing may lie outside the promised date's window. */
function followedStop({ stopTesting, stopWindow }: TrackStep): number | null {
  if (stopTesting === null || !stopWindow) return null;
  return Math.min(Math.max(stopTesting, stopWindow.from), stopWindow.to);
}

/** A number that rises as `what` gets worse. A chance would take several plans, so what a slip would gain stands for it. */
export function measureOf(what: Move["what"], { step, plan }: Snapshot): number | null {
  if (step.unusable) return null;
  if (what === "afterRelease") return step.afterRelease?.median ?? null;
  if (what === "escapes") return (plan.advice?.due?.kept ?? plan.advice)?.escapes?.median ?? null;
  if (what === "release" || what === "stopTesting") {
    const time = step[what];
    return time === null ? null : time + step.offset;
  }
  const slip = plan.advice?.breakEven;
  return slip ? slip.saving - slip.cost : null;
}
