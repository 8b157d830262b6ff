import { createDistribution, type Distribution } from "@shipwhen/core-models";
import { logOnePlusExp } from "@shipwhen/numerics";
import { logShape, searchSpaces } from "../fit/search-spaces";
import { tuned } from "../forecast/weighted-curves";
import { type FieldRates, fieldLikelihood } from "./field-likelihood";
import type { FieldData } from "./field-periods";
import type { FieldCurve, FieldOptions } from "./fit-field-phase";

export type Unknown = "testers" | "users" | "share" | "both";
type Draw = Omit<FieldCurve, "weight" | "drift"> & { testerRate: number; combinedChange: number };

/** A rate may well be 4 times its assumed value, and may be 20 times. */
const RATE_SPREAD = 1.5;

interface Posterior {
  starts: number[][];
  box: { lower: number[]; upper: number[]; step: number[] };
  at(point: readonly number[]): Draw;
  logPosterior(point: readonly number[], dispersion: number): number;
}

/** A point is the family's own coordinates, then each unknown as a log factor or log odds. */
export function posteriorOf(
  data: FieldData,
  unknowns: readonly Unknown[],
  faults: number,
  options: FieldOptions,
): Posterior {
  const { assumed, poolGrowth = 1, family = "weibull" } = options;
  const { axes, toSpec } = searchSpaces[family];
  const { effortAtRelease } = data;
  const effortNow = data.periods[data.periods.length - 1].effort;
  const lower = [...axes.map((axis) => axis.lower), ...unknowns.map(() => -10)];
  const upper = [...axes.map((axis) => Math.min(axis.upper, 12)), ...unknowns.map(() => 10)];
  const unknownAt = (point: readonly number[], unknown: Unknown): number | null =>
    unknowns.includes(unknown) ? point[axes.length + unknowns.indexOf(unknown)] : null;

  function ratesAt(point: readonly number[], inHouse: Distribution): FieldRates {
    const factor = (unknown: Unknown): number =>
      Math.exp(unknownAt(point, unknown) ?? unknownAt(point, "both") ?? 0);
    const odds = unknownAt(point, "share");
    return {
      testerHazardRatio: assumed.testerHazardRatio * factor("testers"),
      userRate:
        (assumed.userHazardRatio * factor("users") * -inHouse.logSurvival(effortAtRelease)) /
        effortAtRelease,
      testerShare: odds === null ? assumed.testerShare : 1 / (1 + Math.exp(-odds)),
    };
  }

  function logPrior(point: readonly number[]): number {
    return point.reduce((total, x, index) => {
      if (index < axes.length) return total - (x / (axes[index] === logShape ? 0.5 : 3)) ** 2 / 2;
      // Uniform in the share itself.
      if (unknowns[index - axes.length] === "share") return total + x - 2 * logOnePlusExp(x);
      return total - (x / RATE_SPREAD) ** 2 / 2;
    }, 0);
  }

  return {
    starts: [0.3, 1.5].map((x) => [
      ...axes.map((axis, index) => (index === 0 || axis !== logShape ? x : 0)),
      ...unknowns.map(() => 0),
    ]),
    box: { lower, upper, step: lower.map(() => 0.3) },
    at(point) {
      const distribution = createDistribution(toSpec(point, effortAtRelease));
      const rates = ratesAt(point, distribution);
      const since = Math.max(effortNow - effortAtRelease, 1e-6 * effortNow);
      const hazard =
        (distribution.logSurvival(effortAtRelease) -
          distribution.logSurvival(effortAtRelease + since)) /
        since;
      return {
        distribution,
        total:
          Math.max(faults, 0.5) / fieldLikelihood(data, distribution, rates, poolGrowth).exposure,
        ...rates,
        testerRate: rates.testerHazardRatio * hazard,
        combinedChange: Math.exp(unknownAt(point, "both") ?? 0),
      };
    },
    logPosterior(point, dispersion) {
      if (point.some((x, index) => x < lower[index] || x > upper[index]))
        return Number.NEGATIVE_INFINITY;
      const inHouse = createDistribution(toSpec(point, effortAtRelease));
      const { logLikelihood, exposure } = fieldLikelihood(
        data,
        inHouse,
        ratesAt(point, inHouse),
        poolGrowth,
      );
      // As for a fit, a total of over 100 times the faults found is not entertained.
      return exposure >= 0.01 && Number.isFinite(logLikelihood)
        ? logLikelihood / dispersion + logPrior(point) + (tuned.headway - 1) * Math.log(exposure)
        : Number.NEGATIVE_INFINITY;
    },
  };
}
