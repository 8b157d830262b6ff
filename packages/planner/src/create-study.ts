import type { Assumptions } from "./assumptions/types";
import { type Backtest, backtest } from "./forecasting/backtest";
import { type Forecast, type ForecastOptions, forecast } from "./forecasting/forecast";
import { type Gate, type GateOptions, gate } from "./forecasting/gate";
import { type EvaluateOptions, type Evaluation, evaluate } from "./planning/evaluate";
import { type Frontier, frontier } from "./planning/frontier";
import { type Plan, pointPlan, recommendedIn, withRanges } from "./planning/plan";
import { type Sensitivity, sensitivity } from "./planning/sensitivity";
import { createSetup, type StudyInput } from "./setup/create-setup";
import { template } from "./setup/template";
import type { Task } from "./task";
import { type FitReport, fitReport } from "./views/fit-report";
import { horizonOf, type Surface, surface } from "./views/surface";
import { type Timeline, timeline } from "./views/timeline";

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
}

/** The questions that can be asked of one history and its assumptions, or of one scenario. Answers are plain data. */
export interface Study {
  /** The best schedule under each policy. `ranges: false` leaves out the slower part. */
  plan(options?: Task & { ranges?: boolean }): Promise<Plan>;
  evaluate(options: EvaluateOptions): Evaluation;
  fit(): FitReport;
  forecast(options?: ForecastOptions): Forecast;
  backtest(): Backtest;
  gate(options: GateOptions): Gate;
  sensitivity(task?: Task): Promise<Sensitivity>;
  frontier(task?: Task): Promise<Frontier>;
  /** `onPartial` hears of each stage, quickest first, with the later parts still null. */
  analyze(options?: Task & { onPartial?(analysis: Analysis): void }): Promise<Analysis>;
  /** The assumptions with every placeholder written out, to be saved and edited. */
  template(): Assumptions;
}

/** Rejects with an `InputError` where the assumptions can't be used. */
export async function createStudy(input: StudyInput): Promise<Study> {
  const setup = await createSetup(input);
  let point: Plan | undefined;
  const planned = (): Plan => {
    point ??= pointPlan(setup);
    return point;
  };

  async function analyze({
    onPartial,
    ...task
  }: Parameters<Study["analyze"]>[0] = {}): Promise<Analysis> {
    const plan = planned();
    const { data, axis, basis } = setup;
    const canPlan = plan.status === "ok" || plan.status === "infeasible";
    const now = axis.now ?? 0;
    let analysis: Analysis = {
      plan,
      timeline: timeline(setup, plan),
      forecast:
        data && basis.kind !== "none"
          ? forecast(setup, { to: Math.max(horizonOf(setup, plan, now), 1.25 * now) })
          : null,
      fit: data && fitReport(setup),
      surface: null,
      backtest: null,
      frontier: null,
      sensitivity: null,
    };
    const stages: (() => Promise<Partial<Analysis>>)[] = [
      async () => ({ plan: await withRanges(setup, plan, task) }),
      async () => ({
        surface: canPlan ? surface(setup, plan) : null,
        backtest: data && backtest(setup),
      }),
      async () => ({ frontier: canPlan ? await frontier(setup, plan, task) : null }),
      async () => ({
        sensitivity: plan.status === "ok" ? await sensitivity(setup, plan, task) : null,
      }),
    ];
    for (const stage of stages) {
      onPartial?.(analysis);
      task.signal?.throwIfAborted();
      analysis = { ...analysis, ...(await stage()) };
    }
    return analysis;
  }

  return {
    plan: async ({ ranges = true, ...task } = {}) =>
      ranges ? withRanges(setup, planned(), task) : planned(),
    evaluate: (options) => evaluate(setup, options, recommendedIn(planned())),
    fit: () => fitReport(setup),
    forecast: (options = {}) => forecast(setup, options),
    backtest: () => backtest(setup),
    gate: (options) => gate(setup, options),
    sensitivity: async (task = {}) => sensitivity(setup, planned(), task),
    frontier: async (task = {}) => frontier(setup, planned(), task),
    analyze,
    template: () => template(setup),
  };
}
