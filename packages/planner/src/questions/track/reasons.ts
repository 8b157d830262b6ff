import { type Belief, testingUntil } from "../../belief/belief";
import { historyWith } from "../../belief/history-with";
import { cached } from "../../belief/inputs/history-cache";
import { dueOf, effortOf, type StudyHistory } from "../../belief/inputs/inputs";
import { slackOf } from "../plan/decide";
import { type Move, measureOf } from "./moves";
import { type NewFaults, type Snapshot, snapshotAt, type TrackStep } from "./step";

/** Why the advice or the forecast moved. Times are on the track's axis. */
export type Reason =
  | { code: "released" | "date-reached" | "promise-passed" | "date-moved"; time: number }
  /** `left` is the time to the promised date. Only "promise-closer" is given. */
  | { code: "promise-closer" | "held-by-promise"; time: number; left: number }
  | {
      code:
        | "growth-appeared"
        | "growth-lost"
        | "long-enough"
        | "became-feasible"
        | "became-infeasible"
        | "window-moved"
        /** The expected count would have moved it too. */
        | "time-passed"
        /** The same count, spread evenly, would have moved it less. */
        | "timing"
        /** Tickets that were counted before have been rejected, or the history starts elsewhere. */
        | "recounted"
        /** Never given. Programs may still name it. */
        | "as-expected";
    }
  | { code: "figure-unusable"; field: string; problem: string }
  /** `otherwise` is today's step, had the expected number of faults come. It has no chance or verdict. */
  | { code: "more-faults" | "fewer-faults"; otherwise: TrackStep | null }
  /** The effort spent, over what the last forecast assumed. */
  | { code: "effort-changed"; ratio: number }
  | { code: "learnt-from"; versions: string[] };

/** Effort within this share of what was assumed is no news. */
const USUAL_EFFORT = 0.01;
/** A cause that did less than this share of what the weightiest did is left out. */
const SLIGHT = 0.25;

/** What changed the kind of advice that can be given. */
export function turningPoints({ step: was }: Snapshot, { step: is, belief }: Snapshot): Reason[] {
  const hasGrowth = ({ status }: TrackStep): boolean => status === "ok" || status === "infeasible";
  const [{ release }, due, slack] = [belief, dueOf(belief), slackOf(belief)];
  const awaited = was.action === "wait" ? was.release : was.stopTesting;
  const hasCome =
    awaited !== null &&
    awaited + was.offset <= is.time + slack &&
    ((was.action === "wait" && is.action === "release") ||
      (was.action === "keep-testing" && is.action === "stop-testing"));
  const hasPassed =
    !is.isReleased && due !== undefined && due < is.time - slack && due >= was.time - slack;
  const reasons: (Reason | false)[] = [
    was.unusable !== null && { code: "figure-unusable", ...was.unusable },
    !was.isReleased && release?.isPast === true && { code: "released", time: release.time },
    was.status === "no-growth" && hasGrowth(is) && { code: "growth-appeared" },
    was.status === "too-short" && is.status !== "too-short" && { code: "long-enough" },
    hasGrowth(was) && is.status === "no-growth" && { code: "growth-lost" },
    was.status === "infeasible" && is.status === "ok" && { code: "became-feasible" },
    was.status === "ok" && is.status === "infeasible" && { code: "became-infeasible" },
    hasCome && { code: "date-reached", time: awaited + was.offset },
    hasPassed && { code: "promise-passed", time: due },
  ];
  return reasons.filter((reason) => reason !== false);
}

/**
 * Goes from the step before to today's, changing one thing at a time and planning after each: time
 * passes with the expected count, another release is learnt from, the real count comes, and it comes
 * on its real days. Only the changes that pushed the way of the move are its reasons, weightiest first.
 */
export async function causesOf(
  move: Move,
  before: Snapshot,
  after: Snapshot,
  { found, expected }: NewFaults,
): Promise<Reason[]> {
  if (!expected || before.belief.models.length === 0) return [];
  const known = before.belief.source.releases?.earlier;
  const versions = after.belief.source.releases?.earlier.filter((name) => !known?.includes(name));
  const asExpected = await supposing(before, after.belief, expected.median, true);
  const links: [Reason, Snapshot | null][] = versions?.length
    ? [
        [
          passingOfTime(move, before, after),
          await supposing(before, after.belief, expected.median, false),
        ],
        [{ code: "learnt-from", versions }, asExpected],
      ]
    : [[passingOfTime(move, before, after), asExpected]];
  const code = found > expected.median ? "more-faults" : "fewer-faults";
  if (found !== expected.median)
    links.push([
      { code, otherwise: asExpected?.step ?? null },
      await supposing(before, after.belief, found, true),
    ]);
  links.push([whatElse(before, after, found), after]);

  const levels = [before, ...links.map(([, snapshot]) => snapshot)].map(
    (snapshot) => (snapshot && measureOf(move.what, snapshot)) ?? Number.NaN,
  );
  const pushes = links
    .map(([reason], at) => ({
      reason,
      by: (levels[at + 1] - levels[at]) * (move.isWorse ? 1 : -1),
    }))
    .filter(({ by }) => by > 0)
    .filter(({ reason }) => reason.code !== (move.isWorse ? "fewer-faults" : "more-faults"))
    .sort((a, b) => b.by - a.by);
  const weighty = pushes.filter(({ by }) => by >= SLIGHT * pushes[0].by);
  const left = (after.step.due?.time ?? Infinity) - before.step.time;
  const isNearer = weighty.length === 0 || after.step.time - before.step.time >= SLIGHT * left;
  return [
    ...weighty.map(({ reason }) => reason),
    ...(isNearer ? closingIn(move, before.step, after.step) : []),
  ];
}

/** Today, had `count` faults come evenly since the step before. `isInformed` adds what is now known of other releases and of severities. */
async function supposing(
  { belief, step }: Snapshot,
  whole: Belief,
  count: number,
  isInformed: boolean,
): Promise<Snapshot | null> {
  if (!belief.data || !whole.data) return null;
  const { history: today, summary } = whole.data;
  const schedule = testingUntil(belief, summary.now - step.offset);
  const supposed = historyWith(belief, belief.data, schedule, count);
  const informed = (): StudyHistory => ({
    ...supposed,
    severities: today.severities,
    releases: supposed.releases && { ...supposed.releases, others: today.releases?.others ?? [] },
  });
  return snapshotAt(
    whole,
    isInformed ? cached(supposed, "informed", informed) : supposed,
    summary.now,
  );
}

function passingOfTime(
  { what }: Move,
  { step: was }: Snapshot,
  { step: is, belief }: Snapshot,
): Reason {
  const slack = slackOf(belief);
  if (was.due && is.due && Math.abs(is.due.time - was.due.time - was.offset) > slack)
    return { code: "date-moved", time: is.due.time };
  const isFromNow = (is.afterRelease?.from ?? Infinity) <= is.time + slack;
  return { code: what === "afterRelease" && isFromNow ? "window-moved" : "time-passed" };
}

/** With less time for the count to surprise, the chance goes further to the side that it is on. */
function closingIn({ what, isWorse }: Move, was: TrackStep, { due, time }: TrackStep): Reason[] {
  const isSurer = what === "chance" && due?.met === !isWorse && was.due?.met === due.met;
  return isSurer ? [{ code: "promise-closer", time: due.time, left: due.time - time }] : [];
}

/** What today's history has that an even spread of its new faults has not. */
function whatElse(before: Snapshot, after: Snapshot, found: number): Reason {
  const history = after.belief.data?.history;
  if (history && "time" in history && history.effort) {
    const [assumed, spent] = [before, after].map(({ belief, step: { offset } }) => {
      const effort = effortOf(belief);
      return effort(after.step.time - offset) - effort(before.step.time - offset);
    });
    const ratio = spent / assumed;
    if (assumed > 0 && Math.abs(ratio - 1) > USUAL_EFFORT) return { code: "effort-changed", ratio };
  }
  return { code: before.step.faults + found === after.step.faults ? "timing" : "recounted" };
}
