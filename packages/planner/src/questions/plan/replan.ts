import type { Schedule } from "@shipwhen/core-models";
import type { CountPrediction } from "@shipwhen/fitting";
import { mergeAssumptions } from "../../assumptions/paths";
import { dateOf } from "../../assumptions/time-axis";
import type { Assumptions } from "../../assumptions/types";
import { type Belief, predict } from "../../belief/belief";
import { createBelief } from "../../belief/create-belief";
import { foundBetween } from "../../belief/future";
import { historyWith } from "../../belief/history-with";
import type { Data } from "../../belief/inputs/inputs";
import type { Range } from "../../belief/inputs/range";
import { faultsKnownToBeLeft } from "../../belief/sources/known-total";
import { mapInSlices, type Task } from "../shared/task";
import { type Action, type Course, decide } from "./decide";

/** The advice that would be given at the review, after this many new faults. */
export interface Replan {
  faults: number;
  action: Action;
  /** The release where the action is `wait`, and otherwise the end of testing. Null where no date could be given. */
  until: number | null;
  untilDate: string | null;
}

/** When to look again, and the counts that would change the advice. */
export interface Review {
  time: number;
  date: string | null;
  /** The new faults expected by then. */
  expected: Range;
  /** The most new faults at which the advice would be to ship in time, or to stop. If there is none, a low count. */
  few: Replan;
  /** A high count, at which it would be to go on. Null where no likely count would say so. */
  many: Replan | null;
}

/** Plans again on the faults that could come by a time, since a bare threshold on the rate decides badly. */
export interface Replanner {
  /** How many will come. */
  coming: CountPrediction;
  after(faults: number): Promise<Course>;
  /** The most new faults after which the advice passes a test, or −1. `isSure` where no likely count fails it. */
  mostThat(passes: (course: Course) => boolean): Promise<{ most: number; isSure: boolean }>;
  /** `most` is the count that `mostThat` found. */
  review(most: number, isSure: boolean, expected: Range): Promise<Review>;
}

const HARDLY_EVER_MORE = 0.995;

/** The faults come under `schedule` until its testing stops. `changes` are what will be assumed by then. */
export function replannerOf(
  belief: Belief,
  data: Data,
  schedule: Schedule,
  changes: Assumptions,
  task: Task,
): Replanner {
  const { axis, seed, stated } = belief;
  const time = schedule.stopTesting;
  const coming = predict(
    belief,
    (each) => foundBetween(each, schedule, data.summary.now, time).all,
  );
  const left = Math.floor(faultsKnownToBeLeft(belief) ?? Infinity);
  const assumptions = mergeAssumptions(stated, changes);
  const known = new Map<number, Course>();

  async function after(faults: number): Promise<Course> {
    const [course] = await mapInSlices([faults], "Planning on the bugs to come", task, async () => {
      const history = (): ReturnType<typeof historyWith> =>
        historyWith(belief, data, schedule, faults);
      return (
        known.get(faults) ?? decide(await createBelief({ history: history(), assumptions, seed }))
      );
    });
    known.set(faults, course);
    return course;
  }

  async function replan(faults: number): Promise<Replan> {
    const { action, schedule: next, isDated } = await after(faults);
    const until = isDated && next ? next[action === "wait" ? "release" : "stopTesting"] : null;
    return { faults, action, until, untilDate: dateOf(axis, until) };
  }

  return {
    coming,
    after,
    async mostThat(passes) {
      const top = Math.min(Math.max(coming.quantile(HARDLY_EVER_MORE), 1), left);
      let [most, fails] = [0, Math.min(coming.quantile(0.5), top)];
      if (passes(await after(fails))) {
        if (passes(await after(top))) return { most: top, isSure: true };
        [most, fails] = [fails, top];
      } else if (!passes(await after(0))) return { most: -1, isSure: false };
      while (fails - most > 1) {
        // Counts spread by a factor, so the likelier ones are nearer the low end.
        const middle = Math.max(Math.floor(Math.sqrt((most + 1) * (fails + 1))) - 1, most + 1);
        if (passes(await after(middle))) most = middle;
        else fails = middle;
      }
      return { most, isSure: false };
    },
    async review(most, isSure, expected) {
      const few = await replan(most < 0 ? expected.low : most);
      const many = isSure
        ? null
        : await replan(Math.min(Math.max(expected.high, few.faults + 1), left));
      return { time, date: dateOf(axis, time), expected, few, many };
    },
  };
}
