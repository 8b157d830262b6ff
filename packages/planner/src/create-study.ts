import { checkChoice, checkFunction } from "@shipwhen/numerics/checks";
import type { Assumptions } from "./assumptions/types";
import type { Belief } from "./belief/belief";
import { createBelief, withCovariates } from "./belief/create-belief";
import type { Doubt } from "./belief/inputs/doubt";
import type { StudyInput } from "./belief/inputs/resolve-inputs";
import { type Backtest, backtest } from "./questions/backtest";
import {
  backtestVerdicts,
  type VerdictBacktest,
  type VerdictBacktestOptions,
} from "./questions/backtest-verdicts";
import { type CompareOptions, type Comparison, compare } from "./questions/compare/compare";
import { type EvaluateOptions, type Evaluation, evaluate } from "./questions/evaluate";
import { type FitReport, fit } from "./questions/fit";
import { type Forecast, type ForecastOptions, forecast } from "./questions/forecast";
import { type Frontier, frontier } from "./questions/frontier";
import { type Gate, type GateOptions, gate } from "./questions/gate";
import { recommendedIn } from "./questions/plan/best-policies";
import { isUnpriced } from "./questions/plan/decide";
import {
  canPlan,
  type Plan,
  pointPlan,
  type UnwordedPlan,
  withRanges,
  withReview,
} from "./questions/plan/plan";
import { type Sensitivity, sensitivity } from "./questions/sensitivity";
import type { Result } from "./questions/shared/result";
import { checkTask, type Task } from "./questions/shared/task";
import { streamForecast } from "./questions/stream-forecast";
import { forecastHorizonOf, type Surface, surface } from "./questions/surface";
import { template } from "./questions/template";
import { type Timeline, timeline } from "./questions/timeline";
import { type Track, type TrackOptions, track } from "./questions/track/track";
import {
  backtestAnswer,
  evaluationAnswer,
  explainCheck,
  fitAnswer,
  forecastAnswer,
  gateAnswers,
  wordPolicies,
} from "./words/answers";
import { wordComparison } from "./words/comparison";
import { headlineOf } from "./words/headline";
import { trackAnswer } from "./words/track";
import { verdictBacktestAnswer } from "./words/verdict-backtest";
import { warningsOf } from "./words/warnings";

/** Everything that a report shows. A part is null where the input can't give it. */
export interface Analysis {
  plan: Plan;
  timeline: Timeline;
  surface: Surface | null;
  forecast: Forecast | null;
  fit: FitReport | null;
  backtest: Backtest | null;
  frontier: Frontier | null;
  sensitivity: Sensitivity | null;
  /** The last few weeks; `Study.track` goes further back. `analyze` always sets it, and one built by hand need not. */
  track?: Track | null;
}

/** Each earlier step is a whole fit and plan, and one with a verdict is several, so an analysis takes few. */
const stepsIn = ({ advice }: UnwordedPlan): number =>
  advice?.due?.ifKept && advice.escapes ? 2 : 3;

/** The questions that can be asked of one history and its assumptions, or of one scenario. Answers are plain data. */
export interface Study {
  /** The best schedule under each policy, and the advice. `ranges: false` leaves out the slower ranges, and the review too unless `review` is true. */
  plan(options?: Task & { ranges?: boolean; review?: boolean }): Promise<Plan>;
  evaluate(options: EvaluateOptions): Evaluation;
  fit(): FitReport;
  forecast(options?: ForecastOptions): Forecast;
  backtest(): Backtest;
  /** The verdicts that past releases would have had before their dates, and how many stood on the eve. */
  backtestVerdicts(options?: VerdictBacktestOptions): Promise<VerdictBacktest>;
  gate(options: GateOptions): Gate;
  sensitivity(task?: Task): Promise<Sensitivity>;
  frontier(task?: Task): Promise<Frontier>;
  /** The advice as it stood in each of the last weeks, and what moved since the last of them. It needs a history. */
  track(options?: TrackOptions): Promise<Track>;
  /** Other staffing, release dates or figures, each beside the plan as it stands. It needs a history. */
  compare(options: CompareOptions): Promise<Comparison>;
  /** `onPartial` hears of each stage, quickest first, with the later parts still null. */
  analyze(options?: Task & { onPartial?(analysis: Analysis): void }): Promise<Analysis>;
  /** The assumptions, fit to be saved and edited. */
  template(): Assumptions;
}

/**
 * Forms a belief from the input, for questions to be put to. Rejects with an `InputError` where the assumptions can't be used.
 * @example
 * const history = { time: [1, 2, 3, 4, 5, 6], faults: [30, 21, 12, 9, 4, 2] };
 * const figures = { testingCost: 9000, lateCost: 15000, escapeCost: 5000 };
 * const { answer, advice } = await (await createStudy({ history, assumptions: { figures } })).plan();
 */
export async function createStudy(input: StudyInput): Promise<Study> {
  const belief = await createBelief(input);
  let point: UnwordedPlan | undefined;
  const planned = (): UnwordedPlan => {
    point ??= pointPlan(belief);
    return point;
  };

  // Advice from week to week, or for other options, never shows an illustration.
  const unillustrated = { ...belief, illustrate: false };
  let plain: UnwordedPlan | undefined;
  const advised = (): UnwordedPlan => {
    plain ??= belief.illustrate && isUnpriced(unillustrated) ? pointPlan(unillustrated) : planned();
    return plain;
  };
  // The verdict takes several plans, so the questions that need it share one.
  let judged: UnwordedPlan | undefined;
  const judge = async (task: Task): Promise<UnwordedPlan> => {
    judged ??= await withReview(belief, advised(), task, true);
    return judged;
  };
  const study: Study = {
    async plan(options = {}) {
      checkTask(options, "ranges", "review");
      const { ranges = true, review = ranges, ...task } = options;
      checkChoice("ranges", String(ranges), ["true", "false"]);
      checkChoice("review", String(review), ["true", "false"]);
      const plan = review ? await withReview(belief, planned(), task) : planned();
      if (review && !isUnpriced(unillustrated)) judged = plan;
      return wordPlan(belief, ranges ? await withRanges(belief, plan, task) : plan);
    },
    evaluate: (options) =>
      answered(belief, evaluate(belief, options, recommendedIn(planned())), evaluationAnswer),
    fit: () => fitOf(withCovariates(belief)),
    forecast: (options = {}) => forecastOf(withCovariates(belief, options?.covariates), options),
    backtest() {
      const result = answered(belief, backtest(belief), backtestAnswer);
      // A replay takes each version by itself, so none needs to be chosen.
      const isMoot = (code: string): boolean =>
        result.releases.length > 0 && code === "many-versions";
      return { ...result, warnings: result.warnings.filter(({ code }) => !isMoot(code)) };
    },
    async backtestVerdicts(options = {}) {
      // Each release is read afresh, so what was said of today's reading does not apply.
      const facts = await backtestVerdicts(belief, options);
      return { ...answered(belief, facts, verdictBacktestAnswer), warnings: [] };
    },
    gate(options) {
      const weighed = withCovariates(belief, options?.covariates);
      const { within, checks, ...facts } = gate(weighed, options);
      const worded = checks.map((check) => ({
        ...check,
        explanation: explainCheck(belief.axis, check, facts.confidence, within),
      }));
      return answered(weighed, { ...facts, checks: worded }, ({ status }) => gateAnswers[status]);
    },
    async sensitivity(task = {}) {
      checkTask(task);
      return resultOf(belief, await sensitivity(belief, planned(), task));
    },
    async frontier(task = {}) {
      checkTask(task);
      return resultOf(belief, await frontier(belief, planned(), task));
    },
    track: async (options = {}) =>
      answered(belief, await track(belief, judge, options), trackAnswer),
    compare: async (options) =>
      wordComparison(resultOf(belief, await compare(belief, advised(), judge, options))),
    analyze: async (options = {}) => analyze(study, belief, planned(), options),
    template: () => template(belief),
  };
  return study;
}

function answered<Facts extends { doubts: Doubt[] }>(
  belief: Belief,
  facts: Facts,
  answerOf: (result: Result & Omit<Facts, "doubts">) => string,
): Result & Omit<Facts, "doubts"> & { answer: string } {
  const result = resultOf(belief, facts);
  return { ...result, answer: answerOf(result) };
}

function fitOf(belief: Belief): FitReport {
  return answered(belief, fit(belief), fitAnswer);
}

function forecastOf(belief: Belief, options: ForecastOptions): Forecast {
  const { stream } = belief.source;
  const facts = stream ? streamForecast(belief, stream, options) : forecast(belief, options);
  return answered(belief, facts, forecastAnswer);
}

function resultOf<Facts extends { doubts: Doubt[] }>(
  { axis, currency, carried, covariateDoubts = [] }: Belief,
  { doubts, ...facts }: Facts,
): Result & Omit<Facts, "doubts"> {
  return {
    version: 1,
    ...axis,
    currency,
    warnings: [...carried, ...warningsOf(axis, [...doubts, ...covariateDoubts])],
    ...facts,
  };
}

function wordPlan(belief: Belief, plan: UnwordedPlan): Plan {
  const result = resultOf(belief, {
    ...plan,
    policies: wordPolicies(belief.axis, plan.policies, canPlan(belief, plan)),
  });
  return { ...result, ...headlineOf(result) };
}

async function analyze(
  study: Study,
  belief: Belief,
  plan: UnwordedPlan,
  options: NonNullable<Parameters<Study["analyze"]>[0]>,
): Promise<Analysis> {
  checkTask(options, "onPartial");
  const { onPartial, ...task } = options;
  if (onPartial !== undefined) checkFunction("onPartial", onPartial);
  const { data, models } = belief;
  const isPlanned = canPlan(belief, plan);
  const to = forecastHorizonOf(belief, plan);
  let analysis: Analysis = {
    plan: wordPlan(belief, plan),
    timeline: timeline(belief, plan),
    // A plan makes no use of covariates, and the parts of one report must agree.
    forecast: plan.stream
      ? forecastOf(belief, {})
      : data && models.length > 0
        ? forecastOf(belief, { to })
        : null,
    fit: plan.stream ? null : data && fitOf({ ...belief, covariates: undefined }),
    surface: null,
    backtest: null,
    frontier: null,
    sensitivity: null,
    track: null,
  };
  const stages: (() => Promise<Partial<Analysis>>)[] = [
    async () => ({ plan: await study.plan(task) }),
    async () => ({ track: data && (await study.track({ ...task, steps: stepsIn(plan) })) }),
    async () => ({
      surface: isPlanned ? surface(belief, plan) : null,
      backtest: data && study.backtest(),
    }),
    async () => ({ frontier: isPlanned ? await study.frontier(task) : null }),
    async () => ({ sensitivity: plan.recommended ? await study.sensitivity(task) : null }),
  ];
  for (const stage of stages) {
    onPartial?.(analysis);
    task.signal?.throwIfAborted();
    analysis = { ...analysis, ...(await stage()) };
  }
  return analysis;
}
