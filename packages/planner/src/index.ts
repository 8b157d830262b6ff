export type { Analysis } from "./analyze";
export { AssumptionError } from "./assumptions/assumption-error";
export { type FieldTraits, traitsOf } from "./assumptions/field-traits";
export { assumptionsJsonSchema } from "./assumptions/json-schema";
export { type Input, openInput } from "./assumptions/open-input";
export { parseAssumptions } from "./assumptions/parse-assumptions";
export { parseProject, projectJsonSchema } from "./assumptions/parse-project";
export { getAssumption, mergeAssumptions, setAssumption } from "./assumptions/paths";
export { type PlainFigure, type PlainFigureName, plainFigures } from "./assumptions/plain-figures";
export type { Project } from "./assumptions/project";
export {
  type Figure,
  type FigurePath,
  figures,
  type ScenarioField,
  type ScenarioFieldPath,
  scenarioFields,
} from "./assumptions/scenario-fields";
export type { TimeAxis } from "./assumptions/time-axis";
export type { Assumptions, Formula, Money, Time } from "./assumptions/types";
export type { AsUsual } from "./belief/as-usual";
export type { Backlog } from "./belief/backlog";
export type { Bias } from "./belief/bias";
export type { SeverityRange } from "./belief/by-severity";
export type {
  AssumedCovariate,
  CovariateOutlook,
  FutureCovariates,
} from "./belief/covariates/types";
export type { Evidence } from "./belief/evidence";
export type { OpenCounts } from "./belief/inputs/bug-list";
export type { NeededFigure } from "./belief/inputs/costs";
export type { StudyHistory } from "./belief/inputs/inputs";
export type { OpenLimit } from "./belief/inputs/open-rule";
export type { Range, TimeRange } from "./belief/inputs/range";
export type { StudyInput } from "./belief/inputs/resolve-inputs";
export type { Origin, Origins } from "./belief/list-origins";
export type { ReleaseReplay } from "./belief/replay-releases";
export type { Basis, FieldEvidence, ReleaseEvidence } from "./belief/sources/source";
export { createStudy, type Study } from "./create-study";
export type { Backtest } from "./questions/backtest";
export type { OpenReplay, StatusBacktest, UsualReplay } from "./questions/backtest-status";
export type {
  PastVerdict,
  ReplayedRelease,
  VerdictBacktest,
  VerdictBacktestOptions,
} from "./questions/backtest-verdicts";
export type { ComparedOption, CompareOptions, Comparison } from "./questions/compare/compare";
export type {
  Cause,
  CostPart,
  CostsByPart,
  Difference,
  GivenCause,
} from "./questions/compare/difference";
export type { Change, CompareOption } from "./questions/compare/option";
export type { OnDates, Outcome } from "./questions/compare/outcome";
export type { EvaluateOptions, Evaluation } from "./questions/evaluate";
export type { FitReport } from "./questions/fit";
export type { Forecast, ForecastOptions } from "./questions/forecast";
export type { Frontier, FrontierPoint } from "./questions/frontier";
export type { Gate, GateCheck, GateOptions } from "./questions/gate";
export type { GroupInput } from "./questions/groups/groups";
export type { GroupRanking, RankedGroup } from "./questions/groups/ranking";
export type { LineUp } from "./questions/line-up";
export type {
  InTheWay,
  OpenForecast,
  OpenRule,
  TicketInTheWay,
} from "./questions/meeting/in-the-way";
export type { OpenByWeek, OpenWeek } from "./questions/meeting/open-by-week";
export type { Status, StatusReason, Summary } from "./questions/meeting/summary";
export type { TrackRecord } from "./questions/meeting/track-record";
export type { FirstQuarter, Usual } from "./questions/meeting/usual";
export type { Advice } from "./questions/plan/advice";
export type { AfterRelease } from "./questions/plan/after-release";
export type { Action, Missing } from "./questions/plan/decide";
export type { Delay } from "./questions/plan/delay";
export type { OpenFaults, Standings } from "./questions/plan/open-faults";
export type { Plan } from "./questions/plan/plan";
export type { FeasiblePolicy, InfeasiblePolicy, Outlook, Policy } from "./questions/plan/policy";
export type { Promised, Verdict } from "./questions/plan/promised";
export type { Prospect } from "./questions/plan/prospect";
export type { Moment, Readiness } from "./questions/plan/readiness";
export type { Replan, Review } from "./questions/plan/replan";
export type { StreamAdvice } from "./questions/plan/stream-advice";
export type { NearlyAsGood, Uncertainty } from "./questions/plan/uncertainty";
export type { Influence, Sensitivity, Variation } from "./questions/sensitivity";
export type { Horizon } from "./questions/shared/horizon";
export type { Result } from "./questions/shared/result";
export type { Task } from "./questions/shared/task";
export type { Surface, SurfacePoint } from "./questions/surface";
export type { Timeline, TimePoint } from "./questions/timeline";
export type { LastWeek } from "./questions/track/last-week";
export type { Move } from "./questions/track/moves";
export type { Reason } from "./questions/track/reasons";
export type { SinceLast } from "./questions/track/since-last";
export type { NewFaults, TrackStep } from "./questions/track/step";
export type { Track, TrackOptions } from "./questions/track/track";
export { type GroupsInput, rankGroups } from "./rank-groups";
