import type { DetectionFamily, FaultModel, FaultsByPhase } from "@shipwhen/core-models";
import type { Activity } from "@shipwhen/cost";
import { InputError, type Warning } from "@shipwhen/data";
import type { EffortCurve } from "@shipwhen/effort-functions";
import type {
  FieldCurve,
  FieldFit,
  History,
  HistorySummary,
  UsableFit,
  WeightedCurve,
} from "@shipwhen/fitting";
import type { FigurePath } from "../assumptions/figures";
import type { Assumptions } from "../assumptions/types";
import type { TimeAxis } from "./time-axis";

/** A history as `readHistory` gives it, or just its numbers. */
export type StudyHistory = History & Partial<Pick<TimeAxis, "unit" | "calendar">>;

export type Source = "given" | "fitted" | "placeholder";

/** Every single number, resolved. One that is optional and not set is absent. */
export type Values = Record<FigurePath, number>;

/** The curves that a plan or forecast rests on. */
export type Basis =
  | { kind: "scenario" }
  | { kind: "single-fit"; fit: UsableFit; curves: WeightedCurve[] }
  | { kind: "weighted-curves"; curves: WeightedCurve[]; dispersion: number }
  | { kind: "field-fit"; field: FieldFit; curves: FieldCurve[]; dispersion: number }
  | { kind: "none"; family: DetectionFamily | null };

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

/** A history and assumptions, resolved into all that the analyses need. */
export interface Setup {
  assumptions: Assumptions;
  data: { history: StudyHistory; summary: HistorySummary } | null;
  axis: TimeAxis;
  seed: number;
  values: Values;
  basis: Basis;
  curves: Curves;
  costFormulas: CostFormulas;
  breakpoints: number[] | undefined;
  /** Warnings that came with the input. */
  carried: Warning[];
}

/** One way that the truth could be. */
export interface World {
  weight: number;
  model: FaultModel;
  /** Faults by phase that are already found, and so no longer a matter of chance. */
  known: FaultsByPhase;
}

export function dispersionOf({ basis }: Setup): number {
  return "dispersion" in basis ? basis.dispersion : 1;
}

export function isUncertain({ basis }: Setup): boolean {
  return "curves" in basis && basis.curves.length > 1;
}

export function dataOf({ data }: Setup, analysis: string): NonNullable<Setup["data"]> {
  if (data) return data;
  throw new InputError(
    analysis,
    "It needs a fault history, and a scenario has none.",
    "Give a table of faults or a tracker export.",
  );
}
