import type { Schedule } from "@shipwhen/core-models";
import { InputError } from "@shipwhen/data";
import { checkList } from "@shipwhen/numerics/checks";
import { brokenConstraints } from "@shipwhen/optimizer";
import { AssumptionError } from "../../assumptions/assumption-error";
import { type Belief, checkNoStream, modelsOf } from "../../belief/belief";
import type { Doubt } from "../../belief/inputs/doubt";
import { pastRelease, requireHistory } from "../../belief/inputs/inputs";
import type { Advice } from "../plan/advice";
import { pointPlan, type UnwordedPlan } from "../plan/plan";
import { createProblem } from "../plan/problem";
import { asDelayOf, bestAt, standingDate, stoppingAt } from "../plan/schedules";
import type { Result } from "../shared/result";
import { checkTask, mapInSlices, type Task } from "../shared/task";
import { type Cause, causesOf, type Difference, differenceOf, type GivenCause } from "./difference";
import { applyOption, type Change, type CompareOption } from "./option";
import { type OnDates, type Outcome, onDates, type Tried, tried } from "./outcome";

export interface CompareOptions extends Task {
  /** From 1 to 12. An error in one names it in its `field`, such as "options.0.testers.from". */
  options: CompareOption[];
}

/** One option, planned afresh. */
export interface ComparedOption extends Outcome {
  name: string;
  /** How it differs from the plan as it stands, and why. `explanation` is empty where nothing needs one. */
  answer: string;
  explanation: string;
  change: Change;
  /**
   * The option with nothing planned afresh, and its difference from `kept`, or else from `base`. With a
   * release of its own, testing ends when the plan would end it. Null where either has no dates.
   */
  sameDates: (OnDates & { difference: Difference; meetsConstraints: boolean }) | null;
  /** From `base`. */
  difference: Difference;
  causes: Cause[];
}

/** Options beside the plan as it stands, by cost alone. `summary` is the status with nothing changed. */
export interface Comparison
  extends Result,
    Pick<Advice, "missing" | "isReleased" | "period" | "summary"> {
  answer: string;
  /** The cheapest plan with nothing changed. */
  base: Outcome;
  /** The plan on the promised date, where `base` is later but the move is a close call. This is then what stands. */
  kept: OnDates | null;
  options: ComparedOption[];
  /** The index of the option that costs least on average, if any costs less than the plan at the same prices. */
  cheapest: number | null;
}

export type UnwordedOption = Omit<ComparedOption, "name" | "answer" | "explanation" | "causes"> & {
  name: string | null;
  causes: GivenCause[];
};
export type UnwordedComparison = Omit<Comparison, "answer" | "options"> & {
  options: UnwordedOption[];
};

const MOST_OPTIONS = 12;

/** `judge` gives the plan with its verdict. */
export async function compare(
  belief: Belief,
  plan: UnwordedPlan,
  judge: (task: Task) => Promise<UnwordedPlan>,
  given: CompareOptions,
): Promise<Omit<UnwordedComparison, keyof Result> & { doubts: Doubt[] }> {
  checkNoStream(belief, "compare", "What an option would save rests on the bugs that are left");
  checkTask(given, "options");
  const { options: wanted, ...task } = given;
  checkList("options", wanted);
  if (wanted.length < 1 || wanted.length > MOST_OPTIONS)
    throw new InputError(
      "compare",
      `There are ${wanted.length} options.`,
      `Give from 1 to ${MOST_OPTIONS}.`,
    );
  const advice = adviceIn(belief, plan);
  const base = tried(belief, plan, advice, null);
  const { due, summary } = (advice.due?.kept && (await judge(task)).advice) || advice;
  const isKept = due?.kept && due.closeBecause;
  const schedule = isKept && bestAt(belief, createProblem(belief), standingDate(belief));
  const kept = schedule ? onDates(belief, schedule) : null;
  const stands = schedule
    ? { belief, schedule, outcome: { ...base.outcome, ...kept }, isKept: true }
    : base;
  const doubts = [...plan.doubts];
  const options = await mapInSlices(
    [...wanted.keys()],
    "Planning each option",
    task,
    async (at) => {
      const { more, ...option } = await tryOption(base, stands, wanted[at]).catch(
        (error: unknown) => {
          throw error instanceof AssumptionError ? placed(error, at) : error;
        },
      );
      doubts.push(...more.filter(({ code }) => doubts.every((known) => known.code !== code)));
      return option;
    },
  );
  const costs = options.map(({ difference }) => difference.meanCost ?? 0);
  const least = Math.min(...costs);
  const isSaving = least < -Math.abs(base.outcome.costFromNow?.total ?? 0) / 1000;
  const { missing, isReleased, period } = advice;
  return {
    base: base.outcome,
    kept,
    options,
    cheapest: isSaving ? costs.indexOf(least) : null,
    missing,
    isReleased,
    period,
    summary,
    doubts,
  };
}

async function tryOption(
  base: Tried,
  stands: Tried,
  option: CompareOption,
): Promise<UnwordedOption & { more: Doubt[] }> {
  const { belief, change } = await applyOption(base.belief, base.outcome.release, option);
  const plan = pointPlan(belief);
  const result = tried(belief, plan, adviceIn(belief, plan), change.release, stands.schedule);
  const isDated = stands.outcome.costFromNow && result.outcome.costFromNow;
  return {
    name: option.name === undefined ? null : String(option.name),
    ...result.outcome,
    change,
    sameDates: isDated && sameDatesOf(stands, belief, change),
    difference: differenceOf(base.outcome, result.outcome, change),
    causes: causesOf(stands, result, change),
    more: plan.doubts.filter(({ code }) => code === "option-unused"),
  };
}

function sameDatesOf(stands: Tried, belief: Belief, change: Change): ComparedOption["sameDates"] {
  const [schedule, problem] = [sameSchedule(stands, belief, change.release), createProblem(belief)];
  // A promise that is put off bars an earlier release, but is no constraint of the team's.
  const limits = {
    ...problem.constraints,
    earliestRelease: belief.values["constraints.earliestRelease"],
  };
  const broken = brokenConstraints(limits, {
    ...schedule,
    ...problem.score(schedule),
  });
  const same = onDates(belief, schedule);
  const difference = differenceOf(stands.outcome, same, change);
  return { ...same, difference, meetsConstraints: broken.length === 0 };
}

/** A slip is valued as the plan values it, so that it has one value. */
function sameSchedule({ belief, schedule }: Tried, own: Belief, release: number | null): Schedule {
  const problem = createProblem(belief);
  const same =
    release === null
      ? schedule
      : asDelayOf(belief, problem, schedule, bestAt(belief, problem, release));
  const stopTesting = Math.min(same.stopTesting, own.values.lifecycle);
  if (pastRelease(own) !== undefined) return stoppingAt(own, stopTesting);
  return { policy: same.policy, release: Math.min(same.release, stopTesting), stopTesting };
}

function adviceIn(belief: Belief, { advice }: UnwordedPlan): Advice {
  requireHistory(belief, "compare");
  modelsOf(belief);
  if (belief.assumptions.hindsight)
    throw new AssumptionError(
      "hindsight",
      "Options are compared from now on, and a plan in hindsight may lie in the past.",
      ["Leave it out.", { aim: "compare as of an earlier time", option: "until" }],
    );
  return advice as Advice;
}

function placed(
  { field, problem, advice, remedies }: AssumptionError,
  at: number,
): AssumptionError {
  const isOwn = /^(testers\.\w+|release|slip)$/.test(field);
  const path = field === "option" ? "" : isOwn ? `.${field}` : `.assumptions.${field}`;
  return new AssumptionError(`options.${at}${path}`, problem, [advice, ...remedies]);
}
