import type { ReadOptions } from "@shipwhen/data";

/** What the page calls a setting. */
interface ReadControl {
  label: string;
  /** The label of each value, where there is a fixed list of them. */
  choices?: Record<string, string>;
  /** What applies while it is not set, where that is not worked out from the file. */
  fallback?: string;
}

const TOTALS = { new: "Per period", cumulative: "Running total" };

const table = {
  sheet: { label: "Sheet" },
  time: { label: "Time or date" },
  faults: { label: "Bugs" },
  testerFaults: { label: "Testers' bugs" },
  userFaults: { label: "Users' bugs" },
  effort: { label: "Test effort" },
  effortFile: { label: "Effort file" },
  releases: { label: "Release dates" },
  tagPrefix: { label: "Tag prefix", fallback: "such as app@" },
  firstPlanned: { label: "First planned for", fallback: "its date before any slip" },
  column: { label: "Ticket columns" },
  closed: { label: "Ticket states" },
  rejected: { label: "Ticket states" },
  version: { label: "Version", fallback: "any" },
  since: { label: "From" },
  until: { label: "Until" },
  where: { label: "Only rows with", fallback: "such as Component=Billing" },
  type: { label: "Types", fallback: "bugs and defects" },
  label: { label: "Labels", fallback: "any" },
  priority: { label: "Priorities", fallback: "any" },
  foundByUsers: { label: "Users' finds", fallback: "a label, or Source=Customer" },
  period: { label: "Count by", choices: { day: "Day", week: "Week", month: "Month" } },
  dateOrder: { label: "Date order", choices: { dmy: "Day first", mdy: "Month first" } },
  layout: {
    label: "Each row is",
    choices: { counts: "A period", "failure-times": "A failure", tickets: "A ticket" },
  },
  timeIs: { label: "Times are", choices: { clock: "A clock", lengths: "Lengths or gaps" } },
  faultsAre: { label: "Bugs are", choices: TOTALS },
  effortIs: { label: "Effort is", choices: TOTALS },
  datesMark: {
    label: "Dates mark",
    choices: { start: "The period's start", end: "The period's end" },
  },
  decimal: { label: "Decimal mark", choices: { point: "Point", comma: "Comma" } },
  blanks: { label: "Blanks are", choices: { zero: "Zero" }, fallback: "An error" },
  keepRejected: { label: "Rejected tickets", choices: { true: "Keep" }, fallback: "Drop" },
  covariate: { label: "Covariates", fallback: "none" },
  headerLine: { label: "Header line" },
  delimiter: { label: "Delimiter" },
  encoding: { label: "Encoding" },
  unit: { label: "Unit of time" },
} satisfies Record<keyof ReadOptions, ReadControl>;

export type ReadOption = keyof typeof table;

/** The control for each way of reading a file. Forms and messages both take their names from here. */
export const readControls: Record<ReadOption, ReadControl> = table;

export const isReadOption = (name: string): name is ReadOption => Object.hasOwn(readControls, name);
