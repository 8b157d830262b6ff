import { checkFunction } from "@shipwhen/numerics/checks";
import { fitOf, forecastOf, wordPlan } from "./answer";
import type { Belief } from "./belief/belief";
import type { Backtest } from "./questions/backtest";
import type { FitReport } from "./questions/fit";
import type { Forecast } from "./questions/forecast";
import type { Frontier } from "./questions/frontier";
import { canPlan, type Plan, type UnwordedPlan } from "./questions/plan/plan";
import type { Sensitivity } from "./questions/sensitivity";
import { checkTask, type Task } from "./questions/shared/task";
import { forecastHorizonOf, type Surface, surface } from "./questions/surface";
import { type Timeline, timeline } from "./questions/timeline";
import type { Track, TrackOptions } from "./questions/track/track";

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

export type AnalyzeOptions = Task & { onPartial?(analysis: Analysis): void };

/** The study's own answers that an analysis is made of. */
interface Asked {
  plan(task: Task): Promise<Plan>;
  track(options: TrackOptions): Promise<Track>;
  backtest(): Backtest;
  frontier(task: Task): Promise<Frontier>;
  sensitivity(task: Task): Promise<Sensitivity>;
}

export async function analyze(
  study: Asked,
  belief: Belief,
  plan: UnwordedPlan,
  options: AnalyzeOptions,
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
