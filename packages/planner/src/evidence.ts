import type { DetectionFamily } from "@shipwhen/core-models";
import type { Warning } from "@shipwhen/data";
import {
  type ChangePoint,
  type FieldFit,
  historyAfter,
  historyUntil,
  type Trend,
  testTrend,
} from "@shipwhen/fitting";
import { futureOf } from "./forecasting/future";
import { type Range, rangeFrom } from "./range";
import { cached, changePointOf, trendOf } from "./setup/history-cache";
import type { Basis, Setup } from "./setup/setup";
import { dateOf, type TimeAxis } from "./setup/time-axis";

/** What every result starts with. */
export interface Result extends TimeAxis {
  version: 1;
  warnings: Warning[];
}

export type FieldEvidence = Pick<FieldFit, "status" | "estimates" | "afterRelease"> & {
  released: number;
};

/** What the history shows. */
export interface Evidence {
  faults: number;
  /** Null for failure times. */
  periods: number | null;
  trend: Trend;
  changePoint: ChangePoint & { date: string | null };
  basis: Basis["kind"];
  /** The one family that is used, if only one is. */
  family: DetectionFamily | null;
  /** Faults not yet found. Null where there is no usable fit. */
  remaining: Range | null;
  /** Null before release. */
  field: FieldEvidence | null;
}

export function resultOf({ axis, carried }: Setup, warnings: Warning[]): Result {
  return { version: 1, ...axis, warnings: [...carried, ...warnings] };
}

export function evidenceOf(setup: Setup): Evidence | null {
  const { data, basis, axis, values, assumptions } = setup;
  if (!data) return null;
  const changePoint = changePointOf(data.history);
  const future = basis.kind === "none" ? null : futureOf(setup);
  return {
    faults: data.summary.faults,
    periods: data.summary.periods,
    trend: trendFor(setup, data),
    changePoint: { ...changePoint, date: dateOf(axis, changePoint.time) },
    basis: basis.kind,
    family: basis.kind === "single-fit" ? basis.fit.family : (assumptions.fit?.model ?? null),
    remaining: future && rangeFrom(future.predict((world) => future.remaining(world, future.now))),
    field:
      basis.kind === "field-fit"
        ? {
            released: values.released,
            status: basis.field.status,
            afterRelease: basis.field.afterRelease,
            estimates: basis.field.estimates,
          }
        : null,
  };
}

/** The jump at release can hide growth, so each side of it gets a look of its own. */
function trendFor({ values: { released } }: Setup, { history }: NonNullable<Setup["data"]>): Trend {
  const whole = trendOf(history);
  if (released === undefined || whole.status !== "no-growth") return whole;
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
