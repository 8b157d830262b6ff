import { AssumptionError } from "../../assumptions/assumption-error";
import type { Belief } from "../../belief/belief";
import { requireHistory } from "../../belief/inputs/inputs";
import type { Advice } from "../plan/advice";
import { missingFor } from "../plan/decide";
import { advisedIn, type UnwordedPlan } from "../plan/plan";
import type { Result, Unworded } from "../shared/result";
import { checkTask, mapInSlices, type Task } from "../shared/task";
import { earlierHistories } from "./earlier-histories";
import { type LastWeek, severeLastWeek } from "./last-week";
import { type SinceLast, sinceLastOf } from "./since-last";
import { judged, newFaultsBetween, snapshotAt, snapshotOf, type TrackStep } from "./step";

export interface TrackOptions extends Task {
  /** How many steps to give at most, counting now. Defaults to 8. */
  steps?: number;
}

/** How the advice moved as the data came in. */
export interface Track extends Result {
  answer: string;
  /** Oldest first, and the last is now. They are a week apart, or a period where that is longer or there are no days. */
  steps: TrackStep[];
  /** Null where there is only one step. */
  sinceLast: SinceLast | null;
  /** Null where the tickets don't say when they were closed. */
  lastWeek: LastWeek | null;
  /** Of the forecasts from one step to the next, how many held. About 9 in 10 should. */
  forecasts: { made: number; held: number };
  /** What must be given before there can be a date. */
  missing: Advice["missing"];
}

const USUAL_STEPS = 8;
const MOST_STEPS = 520;

/** `judge` gives today's plan with its verdict. */
export async function track(
  belief: Belief,
  judge: (task: Task) => Promise<UnwordedPlan>,
  options: TrackOptions,
): Promise<Unworded<Track>> {
  checkTask(options, "steps");
  const { steps: count = USUAL_STEPS, ...task } = options;
  if (!Number.isInteger(count) || count < 1 || count > MOST_STEPS)
    throw new AssumptionError(
      "steps",
      `${String(count)} is not allowed.`,
      `It must be a whole number from 1 to ${MOST_STEPS}.`,
    );
  const [data, missing] = [requireHistory(belief, "track"), missingFor(belief)];
  // A mix of versions says nothing of any one, last week no more than today.
  const cuts = earlierHistories(data, belief.axis, missing.includes("version") ? 0 : count - 1);
  const earlier = await mapInSlices(
    cuts,
    "Planning as of earlier weeks",
    task,
    async ({ history, time }) => {
      const snapshot = await snapshotAt(belief, history, time);
      return snapshot && judged(belief, snapshot, task);
    },
  );
  const plan = await judge(task);
  const snapshots = [
    ...earlier.filter((snapshot) => snapshot !== null),
    snapshotOf(belief, belief, advisedIn(belief, plan), data.summary.now),
  ];
  const steps = snapshots.map((snapshot, at) => ({
    ...snapshot.step,
    newFaults: at > 0 ? newFaultsBetween(snapshots[at - 1], snapshot) : null,
  }));
  const [before, after] = snapshots.slice(-2);
  const { newFaults } = steps[steps.length - 1];
  const verdicts = steps.flatMap((step) => step.newFaults?.held ?? []);
  return {
    steps,
    sinceLast: newFaults && (await sinceLastOf(before, after, newFaults)),
    lastWeek: missing.includes("version") ? null : severeLastWeek(belief),
    forecasts: { made: verdicts.length, held: verdicts.filter(Boolean).length },
    missing,
    doubts: plan.doubts,
  };
}
