import type { DetectionFamily, FaultModel, FaultsByPhase } from "@shipwhen/core-models";
import type { FieldFit } from "@shipwhen/fitting";
import type { ClassicFamily } from "@shipwhen/fitting/classic";
import type { Doubt } from "../inputs/doubt";
import type { Inputs } from "../inputs/inputs";
import type { StreamBelief } from "./stream-belief";

/** One way that the truth could be. */
export interface WeightedModel {
  weight: number;
  model: FaultModel;
  /** Faults by phase that are already found, and so no longer a matter of chance. */
  known: FaultsByPhase;
  /** How many times as fast as the model says faults may surface after a release. It sways ranges, and not the plan. */
  surfacing?: number;
}

export type Basis =
  | "scenario"
  | "single-fit"
  | "weighted-curves"
  | "field-fit"
  | "earlier-releases"
  | "stream"
  | "none";

/** What the time since the release shows. */
export type FieldEvidence = Pick<FieldFit, "status" | "estimates" | "afterRelease"> & {
  released: number;
};

/** The release in question, and what is known of those before it. */
export interface ReleaseEvidence {
  version: string;
  date: string;
  /** The date that its work was first planned for, where the release has since moved for more testing. */
  firstPlanned?: string;
  isPast: boolean;
  /** The versions that the forecast learnt from, oldest first. */
  earlier: string[];
}

/** The users' share of the faults that are reported after a release. */
export interface Finders {
  /** The typical share, and the standard deviation of its log odds. */
  share: number;
  spread: number;
  /** Its odds so long after the release. Null where each model's own two courses say. */
  oddsAt: ((since: number) => number) | null;
}

export const oddsOf = (share: number): number => share / Math.max(1 - share, 1e-12);

/** Where a belief comes from. */
export interface Source {
  basis: Basis;
  /** The one family or classic model that is used, if only one is. */
  family: DetectionFamily | ClassicFamily | null;
  /** Whether endless testing would find endless faults, so that there is no number of faults left. */
  isEndless?: boolean;
  /** Under these inputs, which may differ from those first given in a field that is not settled. */
  models(inputs: Inputs): WeightedModel[];
  /** The variance of a count about a model, over its mean. */
  dispersion: number;
  /** Whether it took a field in once and for all, or has no use for it. */
  isSettled?(path: string): boolean;
  /** By dotted path, what it has estimated. */
  estimates: Record<string, unknown>;
  /** Whether it has put something else in place of an assumed field. */
  replaces?(path: string): boolean;
  /** Whether it can tell how many faults are left only from their coming more slowly. */
  needsGrowth: boolean;
  doubts: Doubt[];
  /** Where the history shows who finds the faults. */
  finders?: Finders;
  /** Where the tickets are a stream of reports, which has no `models`. */
  stream?: StreamBelief;
  field?: FieldEvidence;
  releases?: ReleaseEvidence;
  /** The most probable course of the past, where that is not a single family's fit. */
  fitted?: { label: string; model: FaultModel };
}

export const NO_FAULTS: FaultsByPhase = {
  inHouse: 0,
  fieldTesters: 0,
  fieldUsers: 0,
  postTesting: 0,
};

export { allFaults } from "@shipwhen/core-models";

/** Adds one model's faults to a weighted sum. */
export function addFaults(sum: FaultsByPhase, faults: FaultsByPhase, weight: number): void {
  sum.inHouse += weight * faults.inHouse;
  sum.fieldTesters += weight * faults.fieldTesters;
  sum.fieldUsers += weight * faults.fieldUsers;
  sum.postTesting += weight * faults.postTesting;
}
