export { describeCertainty, describeEvidence, policyNames } from "./words/advice";
export { assumptionTable } from "./words/assumption-table";
export { formatNumber, formatTime } from "./words/format";
export {
  costNames,
  describeInfeasible,
  evaluationTable,
  phaseNames,
  policyTable,
} from "./words/policy-table";
export {
  backtestTable,
  describeFits,
  describeFlips,
  forecastTable,
  frontierTable,
  modelTable,
  sensitivityTable,
  type Table,
} from "./words/tables";
