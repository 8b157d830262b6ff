import { timeAt } from "@shipwhen/data";
import { AssumptionError } from "../../assumptions/assumption-error";
import { traitsOf } from "../../assumptions/field-traits";
import { getAssumption, setAssumption } from "../../assumptions/paths";
import { dateOf } from "../../assumptions/time-axis";
import type { Assumptions } from "../../assumptions/types";
import type { Belief } from "../../belief/belief";
import { createBelief } from "../../belief/create-belief";
import { newFaultsBy } from "../../belief/future";
import type { StudyHistory } from "../../belief/inputs/inputs";
import type { Range } from "../../belief/inputs/range";
import { dateOfDay, dayOf } from "../../belief/inputs/releases";
import type { Summary } from "../meeting/summary";
import type { Usual } from "../meeting/usual";
import type { Advice } from "../plan/advice";
import { type Advised, advise, reviewed } from "../plan/advise";
import type { AfterRelease } from "../plan/after-release";
import type { Plan } from "../plan/plan";
import type { Promised } from "../plan/promised";
import type { Task } from "../shared/task";

/** The faults found since the step before, against what that step forecast for the same stretch. */
export interface NewFaults {
  found: number;
  /** Null where that step had no usable fit. */
  expected: Range | null;
  /** Whether `found` lies in the 90% range. */
  held: boolean | null;
}

/** The advice from the data up to one time. */
export interface TrackStep
  extends Pick<Advice, "release" | "releaseDate" | "stopTesting" | "stopTestingDate"> {
  /** That day's status, by today's severities and fix versions. Null where there was no usable fit. */
  summary: Summary | null;
  /** The severe faults in the way, or all of them where there are no severities, and the chance of meeting the rule. */
  inTheWay: { open: number; chance: number | null } | null;
  usual: Usual | null;
  /** The promised date, with that day's chance and verdict. Null where none is ahead. */
  due: Pick<
    Promised,
    "time" | "date" | "met" | "chance" | "verdict" | "closeBecause" | "holdUntilTime"
  > | null;
  /** These two are if that day's verdict is followed, so in a close call they are for the promised date. */
  stopWindow: Advice["stopWindow"];
  escapes: Range | null;
  time: number;
  date: string | null;
  /** Where figures are missing, it speaks of the data alone, and is never "infeasible". */
  status: Plan["status"];
  /** These two are null where there was no usable fit. */
  action: Advice["action"] | null;
  afterRelease: AfterRelease | null;
  isReleased: boolean;
  /**
   * The other times are as that day's plan gave them. Add this to put
   * them on the axis of `time`. It is 0 unless a thin start of the history was cut differently then.
   */
  offset: number;
  /** The faults found by then. */
  faults: number;
  /** Null for the first step. */
  newFaults: NewFaults | null;
  /** An assumption that could not be used with the data of that time. The step then has no dates. */
  unusable: { field: string; problem: string } | null;
}

/** A step, with what it was worked out from. */
export interface Snapshot {
  step: TrackStep;
  belief: Belief;
  plan: Advised;
}

export function snapshotOf(
  whole: Belief,
  belief: Belief,
  plan: Advised,
  time: number,
  unusable: TrackStep["unusable"] = null,
): Snapshot {
  const advice = unusable ? null : plan.advice;
  const [own, common] = [belief.axis.calendar, whole.axis.calendar];
  const offset =
    own && common && own.start !== common.start
      ? (timeAt(common, dateOfDay(dayOf(own.start) - 1)) ?? 0)
      : 0;
  const due = advice?.due?.ifKept ? advice.due : null;
  const followed = (due?.closeBecause && due.kept) || advice;
  const { summary = null, inTheWay: list = null, usual = null } = plan.advice ?? {};
  const step: TrackStep = {
    summary,
    inTheWay: list && { open: (list.severe ?? list.all).open, chance: list.rule?.chance ?? null },
    usual,
    time,
    date: dateOf(whole.axis, time),
    status: plan.status,
    action: unusable ? "need-figures" : (advice?.action ?? null),
    release: advice?.release ?? null,
    releaseDate: advice?.releaseDate ?? null,
    stopTesting: advice?.stopTesting ?? null,
    stopTestingDate: advice?.stopTestingDate ?? null,
    due: due && {
      time: due.time,
      date: due.date,
      met: due.met,
      chance: due.chance,
      verdict: due.verdict,
      closeBecause: due.closeBecause,
      holdUntilTime: due.holdUntilTime,
    },
    stopWindow: followed?.stopWindow ?? null,
    escapes: followed?.escapes ?? null,
    afterRelease: plan.advice?.afterRelease ?? null,
    isReleased: plan.advice?.isReleased ?? belief.release?.isPast ?? false,
    offset,
    faults: belief.data?.summary.faults ?? 0,
    newFaults: null,
    unusable,
  };
  return { step, belief, plan };
}

/** The same snapshot with its verdict, which takes several more plans. */
export async function judged(
  whole: Belief,
  snapshot: Snapshot,
  { signal }: Task,
): Promise<Snapshot> {
  const { belief, plan, step } = snapshot;
  if (!step.due) return snapshot;
  const advice = await reviewed(belief, plan, { signal }, true);
  return snapshotOf(whole, belief, { ...plan, advice }, step.time);
}

/** The plan from a history that ends at `time`. Null where not even the outlook can be given. */
export async function snapshotAt(
  whole: Belief,
  cut: StudyHistory,
  time: number,
): Promise<Snapshot | null> {
  const history = time < whole.values.released - 1e-9 ? unreleased(whole, cut, time) : cut;
  let assumptions = assumptionsAt(whole, time);
  let unusable: TrackStep["unusable"] = null;
  for (;;) {
    try {
      const belief = await createBelief({
        history,
        assumptions,
        seed: whole.seed,
        illustrate: false,
      });
      return snapshotOf(whole, belief, advise(belief), time, unusable);
    } catch (error) {
      if (!(error instanceof AssumptionError)) throw error;
      const field = error.field.split(".").slice(0, 2).join(".");
      if (getAssumption(assumptions, field) === undefined) return null;
      // A rule for a severity that had not yet been seen was not broken.
      if (field !== "figures.maxOpen") unusable ??= { field, problem: error.problem };
      // Part of a team's figures would give an outlook for a schedule that nobody chose.
      const without =
        field.startsWith("figures.") && field !== "figures.maxOpen"
          ? ["figures.escapeCost", field]
          : [field];
      assumptions = without.reduce(
        (rest, path) => setAssumption(rest, path, undefined),
        assumptions,
      );
    }
  }
}

/** A release is not known before it happens, and "May 15" stays in the year that it has today. */
function assumptionsAt({ stated, values, axis }: Belief, time: number): Assumptions {
  const dated = Object.entries(values).reduce((result, [path, value]) => {
    const written = getAssumption(stated, path);
    const isDate = traitsOf(path).isMoment && typeof written === "string" && /[a-z]/i.test(written);
    return isDate ? setAssumption(result, path, dateOf(axis, value) ?? written) : result;
  }, stated);
  return time < values.released - 1e-9 ? setAssumption(dated, "released", undefined) : dated;
}

/** Where the release came later than its table says, the table's date must not pass for the release. */
function unreleased({ axis, values }: Belief, history: StudyHistory, time: number): StudyHistory {
  const { releases } = history;
  const [today, date] = [dateOf(axis, time), dateOf(axis, values.released)];
  if (!releases?.current || !today || !date || releases.current.date > today) return history;
  const slip = dayOf(date) - dayOf(releases.current.date);
  const days = releases.current.days.map((day) => day - slip);
  return { ...history, releases: { ...releases, current: { ...releases.current, date, days } } };
}

export function newFaultsBetween(before: Snapshot, after: Snapshot): NewFaults {
  const { belief, step } = before;
  const found = foundBetween(before, after);
  const expected = newFaultsBy(belief, after.step.time - step.offset);
  return { found, expected, held: expected && found >= expected.low && found <= expected.high };
}

/** Not the difference of the totals, which also moves when a thin start is cut or an old ticket is rejected. */
function foundBetween(before: Snapshot, after: Snapshot): number {
  const [early, late] = [before.belief.data?.history, after.belief.data?.history];
  if (!early || !late || !("time" in early && "time" in late))
    return after.step.faults - before.step.faults;
  const lastStart = (early.time.at(-2) ?? 0) + before.step.offset - after.step.offset;
  const since = late.faults.reduce(
    (sum, count, at) => sum + (late.time[at] > lastStart + 1e-6 ? count : 0),
    0,
  );
  const isStillCounted = before.step.time - after.step.offset > 1e-6;
  return Math.max(since - (isStillCounted ? (early.faults.at(-1) ?? 0) : 0), 0);
}
