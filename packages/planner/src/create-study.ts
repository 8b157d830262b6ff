import { checkChoice } from "@shipwhen/numerics/checks";
import type { Analysis } from "./analyze";
import { answered, fitOf, forecastOf, resultOf, wordPlan } from "./answer";
import type { Assumptions } from "./assumptions/types";
import { createBelief, withCovariates } from "./belief/create-belief";
import type { StudyInput } from "./belief/inputs/resolve-inputs";
import { type Backtest, backtest } from "./questions/backtest";
import { backtestStatus, type StatusBacktest } from "./questions/backtest-status";
import type { VerdictBacktest, VerdictBacktestOptions } from "./questions/backtest-verdicts";
import type { CompareOptions, Comparison } from "./questions/compare/compare";
import { type EvaluateOptions, type Evaluation, evaluate } from "./questions/evaluate";
import type { FitReport } from "./questions/fit";
import type { Forecast, ForecastOptions } from "./questions/forecast";
import type { Frontier } from "./questions/frontier";
import { type Gate, type GateOptions, gate } from "./questions/gate";
import { recommendedIn } from "./questions/plan/best-policies";
import { isUnpriced } from "./questions/plan/decide";
import {
  type Plan,
  pointPlan,
  type UnwordedPlan,
  withRanges,
  withReview,
} from "./questions/plan/plan";
import type { Sensitivity } from "./questions/sensitivity";
import { checkTask, type Task } from "./questions/shared/task";
import { template } from "./questions/template";
import type { Track, TrackOptions } from "./questions/track/track";
import { backtestAnswer, evaluationAnswer, explainCheck, gateAnswers } from "./words/answers";
import { wordComparison } from "./words/comparison";
import { statusBacktestAnswer } from "./words/status-backtest";
import { trackAnswer } from "./words/track";
import { verdictBacktestAnswer } from "./words/verdict-backtest";

/** The questions that can be asked of one history and its assumptions, or of one scenario. Answers are plain data. */
export interface Study {
  /** The best schedule under each policy, and the advice. `ranges: false` leaves out the slower ranges, and the review too unless `review` is true. */
  plan(options?: Task & { ranges?: boolean; review?: boolean }): Promise<Plan>;
  evaluate(options: EvaluateOptions): Evaluation;
  fit(): FitReport;
  forecast(options?: ForecastOptions): Forecast;
  backtest(): Backtest;
  /** How the forecasts of the faults in the way, and of a rough release, would have fared on past releases. */
  backtestStatus(): StatusBacktest;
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
    backtestStatus: () => ({
      ...answered(belief, backtestStatus(belief), statusBacktestAnswer),
      warnings: [],
    }),
    async backtestVerdicts(options = {}) {
      const { backtestVerdicts } = await import("./questions/backtest-verdicts");
      const facts = await backtestVerdicts(belief, options);
      // Each release is read afresh, so what was said of today's reading does not apply.
      return { ...answered(belief, facts, verdictBacktestAnswer), warnings: [] };
    },
    gate(options) {
      const weighed = withCovariates(belief, options?.covariates);
      const { within, checks, ...facts } = gate(weighed, options);
      const worded = checks.map((check) => ({
        ...check,
        explanation:
          (check.summary && options.onTrack?.answer) ||
          explainCheck(belief.axis, check, facts.confidence, within),
      }));
      return answered(weighed, { ...facts, checks: worded }, ({ status }) => gateAnswers[status]);
    },
    async sensitivity(task = {}) {
      checkTask(task);
      const { sensitivity } = await import("./questions/sensitivity");
      return resultOf(belief, await sensitivity(belief, planned(), task));
    },
    async frontier(task = {}) {
      checkTask(task);
      const { frontier } = await import("./questions/frontier");
      return resultOf(belief, await frontier(belief, planned(), task));
    },
    async track(options = {}) {
      const { track } = await import("./questions/track/track");
      return answered(belief, await track(belief, judge, options), trackAnswer);
    },
    async compare(options) {
      const { compare } = await import("./questions/compare/compare");
      return wordComparison(resultOf(belief, await compare(belief, advised(), judge, options)));
    },
    async analyze(options = {}) {
      const { analyze } = await import("./analyze");
      return analyze(study, belief, planned(), options);
    },
    template: () => template(belief),
  };
  return study;
}
