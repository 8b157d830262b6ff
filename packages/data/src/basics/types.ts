import type { Warning } from "./remedy";

/** Ties a history's time axis to dates. */
export interface Calendar {
  /** The day at whose start time is 0, as YYYY-MM-DD. */
  start: string;
  /** One unit of time is `length` of these. */
  step: "day" | "month";
  length: number;
}

/** What a history's times mean. */
export interface TimeScale {
  /** What one unit of time is called, where the file says. */
  unit: string | null;
  calendar: Calendar | null;
}

export interface Shifted {
  /** What to add to one of the history's times to get the `since` or `until` that means it. Absent when 0. */
  origin?: number;
}

/** One version's faults by day, as they stood when the data ended. */
export interface Release {
  version: string;
  /** YYYY-MM-DD. Past, or planned for the version in question. */
  date: string;
  /** The days on which faults were reported, counted from `date`: 0 is the release day, negative is before. Rising. */
  days: number[];
  /** The faults reported on each of those days. */
  faults: number[];
  /** How many of each day's faults users found. Present where tickets say who found them. */
  byUsers?: number[];
  /** The day that its work was first planned for (YYYY-MM-DD), where `date` has since moved for more testing. */
  firstPlanned?: string;
  /** The release's faults by severity name, up to and including its day, and after it. Empty where tickets have none. */
  severities: { name: string; before: number; after: number }[];
}

/** Faults that share their versions, their severity and the kind of finder, oldest first. */
export interface TallyGroup {
  /** The versions by which they are counted: those found in, or fix versions where the tally says so. */
  versions: string[];
  /** The versions that they were found in, where `versions` does not say. */
  foundIn?: string[];
  /** Their fix versions, target versions and milestones, where `versions` does not say. */
  aimedAt?: string[];
  /** "" where it is unset. */
  severity: string;
  isByUser: boolean;
  /** The days from each report to the next, which pack small in a link. The first counts from 1970-01-01. */
  gaps: number[];
  /** A letter for each fault: open, fixed, closed on a day not known, or rejected. */
  outcomes: string;
  /** The days from each report to its fix or rejection, and 0 where there is none. */
  waits: number[];
}

/** A tracker's faults by day, with no ids or text: all that is needed to count them again as of an earlier day. */
export interface Tally {
  /** The first day observed (YYYY-MM-DD), where it was given. */
  since: string | null;
  /** The last day observed (YYYY-MM-DD). */
  end: string;
  period: "day" | "week" | "month";
  /** The versions asked for. */
  chosen: string[];
  /** Null where no release dates were supplied. */
  dates: { version: string; date: string; firstPlanned?: string }[] | null;
  hasStates: boolean;
  hasResolutionDates: boolean;
  /** Whether users' finds were asked for, so that none is a count of 0. */
  hasFinders: boolean;
  /** Present where the groups' versions are those that a fault is fixed in, and not those that it affects. */
  isByFixVersion?: boolean;
  /** Absent in a tally that was saved without what its faults are aimed at. */
  keepsAims?: boolean;
  /** Present where tickets from before this day (YYYY-MM-DD) were not fetched. */
  fetchedSince?: string;
  /** Most severe first. */
  groups: TallyGroup[];
}

export type ReleaseDate = NonNullable<Tally["dates"]>[number];

/** A tracker's faults, by how they stand to the release in question. */
export interface PlacedFaults {
  /** The release in question (for a stream, `streamOf`'s current one), or null where there is none. Several are joined by commas. */
  version: string | null;
  /** What put a fault in the way. "all": no ticket names a version or milestone, or no release is in question, so every fault in question is on the list. */
  basis: "aimed-or-found" | "aimed" | "found" | "all";
  /** Saved by a release that kept no fix versions beside found-in versions, so the list is that of the faults found in it. */
  lacksFixVersions: boolean;
  /** Where tickets name versions or milestones and none is this one: the nearest names, nearest first, at most 5. Otherwise null. */
  nearestVersions: string[] | null;
  /** The whole tracker's scale, most severe first, named as in `backlog` ("unset" last, or the single name "all"). */
  severities: string[];
  /** Whether the tickets say when they were closed. */
  hasClosingDates: boolean;
  /**
   * Every fault of the tracker, rejected ones too until they were rejected. Days count from the data's
   * last day, which is 0, so none is positive. `closed` is Infinity while open. Those closed on a day
   * not known are left out.
   */
  groups: {
    place: "in-the-way" | "deferred" | "elsewhere";
    severity: string;
    reported: number[];
    closed: number[];
  }[];
}

/** Faults counted by period. */
export interface CountHistory extends TimeScale, Shifted {
  /** Each period's end. */
  time: number[];
  /** Faults found in each period. */
  faults: number[];
  /** Cumulative test effort at each period's end. */
  effort: number[] | null;
  /** How many of each period's `faults` users found, where the file says. */
  userFaults: number[] | null;
  /** Measures of each period's testing by column name, one value per period. Present where they were asked for. */
  covariates?: Record<string, number[]>;
  /** Present where release dates are known. */
  releases?: {
    /** The version in question, with any thin start that `faults` leaves out. Null where none was chosen, or it has no date. */
    current: Release | null;
    /** Every other version with faults whose date is no later than the data's end, oldest first. */
    others: Release[];
  };
  /** The history's faults by severity (or priority), most severe first; blanks under "unset", last. */
  severities?: { name: string; faults: number }[];
  /** Present where tickets have a state or a resolution date. */
  backlog?: {
    /** Faults open at the data's end, most severe first (one row named "all" where there are no severities). */
    open: { name: string; faults: number }[];
    /** Faults resolved in each period. Null where tickets have a state but no resolution date. */
    fixed: number[] | null;
  };
  /** What `historyAsOf` counts from, where the history came from tickets. */
  tally?: Tally;
}

export interface FailureTimeHistory extends TimeScale, Shifted {
  /** Cumulative. */
  failureTimes: number[];
  end: number;
}

export type FaultHistory = CountHistory | FailureTimeHistory;

export interface InputFile {
  /** Used in messages only. The format is told from the content. */
  name: string;
  content: Uint8Array | string;
}

/** What a column of tickets can be said to hold, with the option `column`. */
export type ColumnRole =
  | "created"
  | "resolved"
  | "type"
  | "labels"
  | "status"
  | "verdict"
  | "severity"
  | "version"
  | "fix-version"
  | "finder"
  | "id"
  | "title"
  | "component";

/** Each overrides one inference, and has a command-line flag of the same name. */
export interface ReadOptions {
  encoding?: string;
  delimiter?: string;
  sheet?: string;
  headerLine?: number;
  layout?: "counts" | "failure-times" | "tickets";
  /** Columns go by name or by number from 1. `none` does without a time, effort or users' column. */
  time?: string;
  faults?: string;
  testerFaults?: string;
  userFaults?: string;
  effort?: string;
  effortFile?: InputFile;
  /** Columns that measure each period's testing, such as the test cases run. `none` drops those of a saved history. */
  covariate?: string[];
  timeIs?: "clock" | "lengths";
  faultsAre?: "new" | "cumulative";
  effortIs?: "new" | "cumulative";
  datesMark?: "start" | "end";
  dateOrder?: "dmy" | "mdy";
  decimal?: "point" | "comma";
  blanks?: "zero";
  unit?: string;
  period?: "day" | "week" | "month";
  /** A date, or a time where the history has no dates. */
  since?: string;
  until?: string;
  /** A ticket must match one value of each list given. The type `any` keeps every ticket. */
  type?: string[];
  label?: string[];
  priority?: string[];
  /** `3.2` takes in `3.2.1` and `3.2.0-rc1`. The version `any` keeps every ticket. */
  version?: string[];
  /** A table of versions and their release dates, past or planned. */
  releases?: InputFile;
  /** Keeps the releases of one package of a monorepo, whose tags start with this, such as `app@`. */
  tagPrefix?: string;
  /**
   * The date that the version in question was first planned for, or `VERSION=DATE`. The time from then
   * to its release is testing. A date that is not before the release says that there was no such slip.
   */
  firstPlanned?: string;
  /** `ROLE=HEADER` names the column of tickets that plays a role, such as `severity=Impact`. */
  column?: string[];
  /** The team's own states of a fault that is dealt with, and of a ticket that is no fault. */
  closed?: string[];
  rejected?: string[];
  /** `COLUMN=VALUE` or `COLUMN!=VALUE`. */
  where?: string[];
  /** A label, or `COLUMN=VALUE`, that marks a ticket as found by a user. */
  foundByUsers?: string[];
  keepRejected?: boolean;
}

/** A ticket that is, or lately was, in a release's way. Its severity is named as in `PlacedFaults`. */
export interface ListedTicket {
  id: string;
  severity: string;
  url: string | null;
  /** YYYY-MM-DD. */
  created?: string;
  /** One plain line of at most 200 characters. Only an open ticket has it. */
  title?: string;
  /** The first, where it has several. */
  component?: string;
}

export type TicketLists = Pick<Reading, "openTickets" | "closedTickets">;

/** A history, and an account of how it was read. */
export interface Reading {
  history: FaultHistory;
  /** The account in one sentence. */
  summary: string;
  format: "text" | "json" | "xlsx" | "casre";
  layout: NonNullable<ReadOptions["layout"]>;
  /** What the file offers, for choosing differently. */
  available: {
    sheets: string[];
    columns: string[];
    /** Where tickets name versions: each with its faults and its release date (YYYY-MM-DD), oldest first. */
    versions?: { name: string; faults: number; date: string | null }[];
    /** Where rows are tickets: the header of the column that plays each role, or null. */
    roles?: Record<ColumnRole, string | null>;
    /** Each status and verdict of the faults, commonest first, and how its tickets were taken as exported. */
    states?: {
      name: string;
      role: "status" | "verdict";
      open: number;
      closed: number;
      rejected: number;
    }[];
  };
  /**
   * The faults in the release's way that were open at the data's end, where tickets have ids: most
   * severe first, then oldest first, and at most 1,000.
   */
  openTickets?: ListedTicket[];
  /** Those in its way that were closed or rejected in the data's last 7 days, in the same order. */
  closedTickets?: ListedTicket[];
  /** The column used for each role. */
  columns: Partial<Record<"time" | "faults" | "testerFaults" | "userFaults" | "effort", string>>;
  inferences: { message: string; option: keyof ReadOptions }[];
  rows: { kept: number; dropped: { reason: string; count: number }[] };
  warnings: Warning[];
}

/** One value of a column, with its history or else the reason that it has none. */
export type Group = { name: string } & (
  | { reading: Reading; problem: null }
  | { reading: null; problem: string }
);

/** A file, read as a history for each value of a column. */
export interface Grouping {
  /** The column's own header. */
  column: string;
  /** In order of name. Rows with no value are under "(blank)". */
  groups: Group[];
  /** All that an export's faults have, most severe first. A group may have only some. */
  severities?: string[];
  /** These two are about the whole file. Each group's reading has its own as well. */
  rows: Reading["rows"];
  warnings: Warning[];
}
