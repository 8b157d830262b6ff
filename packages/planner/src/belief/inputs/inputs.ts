import type { Activity } from "@shipwhen/cost";
import {
  type CountHistory,
  type FaultHistory,
  InputError,
  type ListedTicket,
  mixedVersionsOf,
  type TimeScale,
  type Warning,
} from "@shipwhen/data";
import type { EffortCurve } from "@shipwhen/effort-functions";
import type { History, HistorySummary } from "@shipwhen/fitting";
import { getAssumption } from "../../assumptions/paths";
import type { PlainValues, SeverityShares } from "../../assumptions/resolve-plain-figures";
import type { ScenarioFieldPath } from "../../assumptions/scenario-fields";
import type { TimeAxis } from "../../assumptions/time-axis";
import type { Assumptions } from "../../assumptions/types";
import type { OpenLimit } from "./open-rule";

/** A history as `readHistory` gives it, or just its numbers. */
export type StudyHistory = History &
  Partial<
    TimeScale & Pick<CountHistory, "origin" | "releases" | "severities" | "backlog" | "tally">
  >;

/** Every single number, resolved. One that is optional and not set is absent. */
export type Values = Record<ScenarioFieldPath, number> & PlainValues;

export interface Data {
  history: StudyHistory;
  summary: HistorySummary;
  /** The usual length of a period. For failure times, a twentieth of the history. */
  period: number;
  /** Effort per unit of time at present, or over the whole history where testing has paused. */
  pace: number;
  severities: SeverityShares;
}

export interface Curves {
  /** Cumulative effort, given the pace from now on. */
  effortAt(pace: number | undefined): EffortCurve;
  usage: EffortCurve | undefined;
  /** The effort curve that was fitted, if one was asked for. */
  fitted: object | null;
}

export interface CostFormulas {
  delay?: (activity: Activity) => number;
  extra?: (activity: Activity) => number;
}

/** A history and assumptions, resolved into numbers and curves. */
export interface Inputs {
  /** As the user gave them. */
  stated: Assumptions;
  /** The same, less any placeholder that should follow the history. */
  assumptions: Assumptions;
  data: Data | null;
  axis: TimeAxis;
  currency: string | null;
  seed: number;
  values: Values;
  /**
   * The time of the release where it is known: one that has happened, or one in the release table.
   * `finished` is when its work was first planned to end. Any time after that is testing.
   */
  release: { time: number; isPast: boolean; finished: number } | null;
  /** Whether testers and users draw on one pool after a release, or have the paper's shares. */
  isPooled: boolean;
  curves: Curves;
  costFormulas: CostFormulas;
  breakpoints: number[] | undefined;
  /** Warnings that came with the input. */
  carried: Warning[];
  openTickets: ListedTicket[];
  closedTickets: ListedTicket[];
  openRule: OpenLimit[];
  illustrate: boolean;
}

/** The time of a release that has already happened. */
export function pastRelease({ release }: Pick<Inputs, "release">): number | undefined {
  return release?.isPast ? release.time : undefined;
}

/** The versions that are counted together for want of a choice. No advice can be given on such a mix. */
export function mixedVersionsIn({ data }: Pick<Inputs, "data">): string[] {
  return data ? mixedVersionsOf(data.history as FaultHistory) : [];
}

/** The promised release: the one given, or else the one in the release table. */
export function dueOf({ values, release }: Pick<Inputs, "values" | "release">): number | undefined {
  return values["figures.due"] ?? (release && !release.isPast ? release.time : undefined);
}

/** When users stop finding the faults of a release at this time. */
export function endOfSupport({ values }: Pick<Inputs, "values">, release: number): number {
  const support = values["figures.support"];
  return support === undefined ? values.lifecycle : release + support;
}

/** Whether a field is the user's own, and not a placeholder that a template wrote out. */
export function isGiven(assumptions: Assumptions, path: string): boolean {
  const value = getAssumption(assumptions, path);
  return (
    value !== undefined &&
    JSON.stringify(assumptions.placeholders?.[path]) !== JSON.stringify(value)
  );
}

export function givenAmong(
  { assumptions }: Pick<Inputs, "assumptions">,
  ...paths: string[]
): string[] {
  return paths.filter((path) => isGiven(assumptions, path));
}

/** Cumulative effort, past and future. */
export function effortOf({ curves, values }: Inputs): EffortCurve {
  return curves.effortAt(values["futureEffort.pace"]);
}

export function requireHistory({ data }: Inputs, analysis: string): Data {
  if (data) return data;
  throw new InputError(
    analysis,
    "It needs a bug history, and a scenario has none.",
    "Give a table of bugs or a tracker export.",
  );
}
