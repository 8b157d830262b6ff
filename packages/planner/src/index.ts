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
export type { CovariateOutlook, FutureCovariates } from "./belief/covariates/types";
export type { Evidence } from "./belief/evidence";
export type { Range } from "./belief/inputs/range";
export type { StudyInput } from "./belief/inputs/resolve-inputs";
export { createStudy, type Study } from "./create-study";
export type { Backtest } from "./questions/backtest";
export type { OpenReplay, StatusBacktest, UsualReplay } from "./questions/backtest-status";
export type { VerdictBacktest } from "./questions/backtest-verdicts";
export type { ComparedOption, Comparison } from "./questions/compare/compare";
export type { CompareOption } from "./questions/compare/option";
export type { EvaluateOptions, Evaluation } from "./questions/evaluate";
export type { FitReport } from "./questions/fit";
export type { Forecast, ForecastOptions } from "./questions/forecast";
export type { Frontier } from "./questions/frontier";
export type { Gate, GateOptions } from "./questions/gate";
export type { GroupRanking, RankedGroup } from "./questions/groups/ranking";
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
export type { Plan } from "./questions/plan/plan";
export type { FeasiblePolicy, Policy } from "./questions/plan/policy";
export type { Verdict } from "./questions/plan/promised";
export type { StreamAdvice } from "./questions/plan/stream-advice";
export type { Sensitivity } from "./questions/sensitivity";
export type { Result } from "./questions/shared/result";
export type { Task } from "./questions/shared/task";
export type { Surface } from "./questions/surface";
export type { Timeline } from "./questions/timeline";
export type { LastWeek } from "./questions/track/last-week";
export type { TrackStep } from "./questions/track/step";
export type { Track } from "./questions/track/track";
export { type GroupsInput, rankGroups } from "./rank-groups";
