export { describeCertainty, describeEvidence, policyNames } from "./words/advice";
export { formatNumber, formatTime } from "./words/format";
export { costNames, phaseNames, type TableRow, tabulatePolicies } from "./words/policy-table";
export {
  assumptionTable,
  backtestTable,
  describeFlips,
  forecastTable,
  frontierTable,
  modelTable,
  sensitivityTable,
  type Table,
} from "./words/tables";
