export { dateAt, timeAt } from "./basics/calendar";
export type { Advice } from "./basics/input-error";
export { InputError } from "./basics/input-error";
export { limits } from "./basics/limits";
export type { ReadOptionInfo } from "./basics/read-options";
export { describeReadOptions } from "./basics/read-options";
export type { Finding, Setting, Values } from "./basics/remedy";
export { createWarning, explain, type Remedy, type Warning } from "./basics/remedy";
export type {
  Calendar,
  ColumnRole,
  CountHistory,
  FailureTimeHistory,
  FaultHistory,
  Group,
  Grouping,
  InputFile,
  ListedTicket,
  PlacedFaults,
  Reading,
  ReadOptions,
  Release,
  Shifted,
  Tally,
  TallyGroup,
  TimeScale,
} from "./basics/types";
export { counted, formatDate, formatNumber } from "./basics/wording";
export { readGroups } from "./reading/read-groups";
export { readHistory } from "./reading/read-history";
export { readJson } from "./reading/read-json";
export { countFaults } from "./tally/count-faults";
export { historyAsOf, releaseAsOf } from "./tally/history-as-of";
export { lastWeekOf } from "./tally/last-week";
export { mixedVersionsOf } from "./tally/mixed-versions";
export { placedFaultsOf } from "./tally/placed-faults";
export { type Standing, standingsAt } from "./tally/standings";
export { type Stream, streamOf } from "./tally/stream";
