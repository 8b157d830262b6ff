import type { DetectionFamily } from "@shipwhen/core-models";
import { countFaults, type FaultHistory } from "@shipwhen/data";
import {
  type ChangePoint,
  historyAfter,
  historyUntil,
  type Trend,
  testTrend,
} from "@shipwhen/fitting";
import type { ClassicFamily } from "@shipwhen/fitting/classic";
import { dateOf } from "../assumptions/time-axis";
import { type Backlog, backlogOf } from "./backlog";
import { type Belief, predict } from "./belief";
import { futureOf } from "./future";
import { cached, changePointOf, trendOf } from "./inputs/history-cache";
import { type Data, pastRelease } from "./inputs/inputs";
import { type Range, rangeFrom } from "./inputs/range";
import { faultsKnownToBeLeft } from "./sources/known-total";
import type { Basis, FieldEvidence, ReleaseEvidence } from "./sources/source";

/** What the history shows. */
export interface Evidence {
  /** Those in the history's periods, and the same with any old tickets from before them. */
  faults: number;
  allFaults: number;
  /** Null for failure times. */
  periods: number | null;
  trend: Trend;
  changePoint: ChangePoint & { date: string | null };
  basis: Basis;
  /** The one family or classic model that is used, if only one is. */
  family: DetectionFamily | ClassicFamily | null;
  /** Faults not yet found. Null where there is no usable fit, or the model has no finite total. */
  remaining: Range | null;
  /** Null before release, and where earlier releases are used. */
  field: FieldEvidence | null;
  /** Null unless earlier releases, or the built-in prior on releases, are used. */
  releases: ReleaseEvidence | null;
  /** Null unless the tickets have a state or a resolution date. */
  backlog: Backlog | null;
}

export function evidenceOf(belief: Belief): Evidence | null {
  const { data, source, axis } = belief;
  if (!data) return null;
  const changePoint = changePointOf(data.history);
  return {
    faults: data.summary.faults,
    allFaults: cached(data.history, "all faults", () => countFaults(data.history as FaultHistory)),
    periods: data.summary.periods,
    trend: trendAbout(belief, data),
    changePoint: { ...changePoint, date: dateOf(axis, changePoint.time) },
    basis: source.basis,
    family: source.family,
    remaining: belief.models.length > 0 && !source.isEndless ? remainingOf(belief) : null,
    field: source.field ?? null,
    releases: source.releases ?? null,
    backlog: backlogOf(data.history, axis),
  };
}

/** Every plan rests on this, so it is here that a model with no finite total is refused. */
export function remainingOf(belief: Belief): Range {
  const future = futureOf(belief);
  return rangeFrom(predict(belief, (model) => future.remaining(model, future.now)));
}

/** The jump at release can hide growth, so each side of it gets a look of its own. */
function trendAbout(belief: Belief, { history, summary }: Data): Trend {
  const [whole, released = summary.now] = [trendOf(history), pastRelease(belief)];
  if (released >= summary.now || whole.status !== "no-growth") return whole;
  const hasGrown = cached(history, `growth about ${released}`, () =>
    [historyUntil(history, released), historyAfter(history, released)].some((part) => {
      const isEmpty =
        "time" in part ? part.time.length === 0 || part.effort?.at(-1) === 0 : part.end <= 0;
      return !isEmpty && showsGrowth(testTrend(part));
    }),
  );
  return hasGrown ? { ...whole, status: "late-growth" } : whole;
}

export function showsGrowth({ status }: Trend): boolean {
  return status === "growth" || status === "late-growth";
}

export type Lack = "too-short" | "no-growth" | "no-fit";

/** Why the data allows no date, if it doesn't. */
export function lackOf(belief: Belief): Lack | null {
  const { data, source, models } = belief;
  const status = data && source.needsGrowth ? trendAbout(belief, data).status : null;
  if (status === "too-short" || status === "no-growth") return status;
  return models.length > 0 ? null : "no-fit";
}

/** Whether the history is too short to judge by, with nothing else to lean on. */
export function isTooShort({ data, source }: Belief): boolean {
  return data !== null && !source.releases && trendOf(data.history).status === "too-short";
}

/** Whether anything says how many faults are left: growth, earlier releases, or the user. */
export function knowsFaultsLeft(belief: Belief): boolean {
  return lackOf(belief) === null || faultsKnownToBeLeft(belief) !== undefined;
}
