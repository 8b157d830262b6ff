export { formatDay, formatMoney, formatNumber, formatTime } from "./assumptions/format";
export { describeCheapest } from "./words/as-it-stands";
export { assumptionTable, mappingTable } from "./words/assumption-table";
export { followedIn, verdictIn } from "./words/basics/followed";
export { formatChance } from "./words/basics/odds";
export {
  describeAdvice,
  type Finding,
  warningsBesideAdvice,
} from "./words/briefing";
export { describeCard } from "./words/card/card";
export type { CardLimits } from "./words/card/shorten";
export type { Card, CardList, CardPart, CardTicket } from "./words/card/types";
export { certaintyBesideAdvice, describeCertainty } from "./words/certainty";
export { describeComparison } from "./words/comparison";
export { comparisonTable, comparisonTables } from "./words/comparison-table";
export { describeCovariates, describeSubsets, effectTable, subsetTable } from "./words/covariates";
export { describeEvidence } from "./words/evidence";
export { describeFits, modelTable } from "./words/fit-table";
export { describeGroups, groupTable, warningsOfGroups } from "./words/groups";
export { toMarkdown } from "./words/markdown";
export { describeBacklog, describeTickets } from "./words/open-faults";
export {
  costNames,
  describeInfeasible,
  evaluationTable,
  phaseNames,
  policyNames,
  policyTable,
} from "./words/policy-table";
export { describeCustomers, describeStop } from "./words/short-answers";
export { standingsTable } from "./words/standings";
export { statusBacktestTables } from "./words/status-backtest";
export { describeStream, type StreamAnswer } from "./words/stream";
export type { Table } from "./words/table";
export {
  backlogTable,
  backtestTable,
  describeFlips,
  forecastTable,
  frontierTable,
  sensitivityTable,
} from "./words/tables";
export { terms } from "./words/terms";
export type { TrackFinding } from "./words/track";
export { describeTrack, describeTrackTable, trackHeading, trackTable } from "./words/track";
export { describeVerdictBacktest, verdictBacktestTable } from "./words/verdict-backtest";
