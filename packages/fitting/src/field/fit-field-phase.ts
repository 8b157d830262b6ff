import { createDistribution, type DetectionFamily, type Distribution } from "@shipwhen/core-models";
import { createRandom, logOnePlusExp, minimize } from "@shipwhen/numerics";
import { logShape, searchSpaces } from "../fit/search-spaces";
import { evenNormals } from "../forecast/even-normals";
import { CURVES_IN_A_SET, tuned, type WeightedCurve } from "../forecast/weighted-curves";
import { type History, summarizeHistory } from "../history";
import { type FieldRates, fieldLikelihood } from "./field-likelihood";
import { type FieldData, toFieldData } from "./field-periods";
import { metropolis } from "./metropolis";

export interface FieldOptions {
  released: number;
  /** Cumulative use, by time since release. */
  usage: (time: number) => number;
  /** What stands until the data says otherwise. The users' ratio is to the mean in-house hazard. */
  assumed: { testerHazardRatio: number; userHazardRatio: number; testerShare: number };
  /** (1 − α₁)/(1 − α₂), where the two introduction rates differ. */
  poolGrowth?: number;
  /** The in-house family. Defaults to `weibull`. */
  family?: DetectionFamily;
  seed?: number;
}

/** An estimate is the posterior's mode, with a 90% interval. An assumed value has none. */
export type FieldEstimate =
  | { status: "estimated"; value: number; low: number; high: number }
  | { status: "assumed"; value: number; low: null; high: null };

export interface FieldCurve extends WeightedCurve, FieldRates {
  /** The factor on the faults still to come, by which the discovery rate may yet drift. */
  drift: number;
}

export interface FieldFit {
  /** `split`: testers and users apart. `combined`: one change for both. `thin`: nothing estimated. */
  status: "split" | "combined" | "thin";
  /** Rates are mean hazards since release. `combinedChange` multiplies both assumed rates. */
  estimates: Record<
    "testerRate" | "testerHazardRatio" | "userRate" | "testerShare" | "combinedChange",
    FieldEstimate
  >;
  /** `userFaults` is null where the history does not say who found them. */
  afterRelease: { periods: number; faults: number; userFaults: number | null };
  /** The most probable curve. */
  best: FieldCurve;
  curves: FieldCurve[];
  dispersion: number;
}

type Unknown = "testers" | "users" | "share" | "both";
type Draw = Omit<FieldCurve, "weight" | "drift"> & { testerRate: number; combinedChange: number };

const FEWEST = { periods: 3, faults: 10, faultsPerFinder: 5 };
/** A rate may well be 4 times its assumed value, and may be 20 times. */
const RATE_SPREAD = 1.5;

/** Estimates what changed at release, jointly with the in-house curve, from a history that runs past it. */
export function fitFieldPhase(history: History, options: FieldOptions): FieldFit {
  const { released, usage, seed = 1 } = options;
  const { now, faults } = summarizeHistory(history);
  if (!(released > 0 && released <= now))
    throw new RangeError(`released must be above 0 and at most ${now}, not ${released}.`);
  const data = toFieldData(history, released, usage);
  if (data.effortAtRelease === 0)
    throw new RangeError("No test effort was spent before the release.");
  const unknowns = unknownsOf(data);
  const { starts, box, at, logPosterior } = posteriorOf(data, unknowns, faults, options);

  const modes = starts.map((start) =>
    minimize((point) => -logPosterior(point, 1), { ...box, start, tolerance: 1e-6 }),
  );
  const mode = modes.reduce((a, b) => (b.value < a.value ? b : a)).point;
  const best = at(mode);
  const { pearson, cells } = fieldLikelihood(
    data,
    best.distribution,
    best,
    options.poolGrowth ?? 1,
  );
  const dispersion = Math.max(pearson / Math.max(cells - mode.length - 1, 1), 1);

  const random = createRandom(seed);
  const draws = metropolis((point) => logPosterior(point, dispersion), mode, random).map(at);
  const estimate = (name: keyof FieldFit["estimates"], from: Unknown): FieldEstimate => {
    const sorted = draws.map((draw) => draw[name]).sort((a, b) => a - b);
    const [low, high] = [0.05, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
    const value = best[name];
    if (!unknowns.includes(from)) return { status: "assumed", value, low: null, high: null };
    return { status: "estimated", value, low: Math.min(low, value), high: Math.max(high, value) };
  };

  const spread = Math.sqrt(dispersion / Math.max(faults, 1) + tuned.drift ** 2);
  const curves = evenNormals(CURVES_IN_A_SET, random).map((normal, index) => ({
    ...draws[Math.floor(((index + random.uniform()) * draws.length) / CURVES_IN_A_SET)],
    weight: 1 / CURVES_IN_A_SET,
    drift: Math.exp(spread * normal),
  }));
  return {
    status: unknowns.length === 0 ? "thin" : data.isSplit ? "split" : "combined",
    estimates: {
      testerRate: estimate("testerRate", "testers"),
      testerHazardRatio: estimate("testerHazardRatio", "testers"),
      userRate: estimate("userRate", "users"),
      testerShare: estimate("testerShare", "share"),
      combinedChange: estimate("combinedChange", "both"),
    },
    afterRelease: {
      ...data.afterRelease,
      userFaults: data.isSplit ? data.afterRelease.userFaults : null,
    },
    best: { ...best, weight: 1, drift: 1 },
    curves,
    dispersion,
  };
}

function unknownsOf({
  isSplit,
  afterRelease: { periods, faults, userFaults },
}: FieldData): Unknown[] {
  if (periods < FEWEST.periods || faults < FEWEST.faults) return [];
  if (!isSplit) return ["both"];
  const unknowns: Unknown[] = ["share"];
  if (faults - userFaults >= FEWEST.faultsPerFinder) unknowns.push("testers");
  if (userFaults >= FEWEST.faultsPerFinder) unknowns.push("users");
  return unknowns;
}

interface Posterior {
  starts: number[][];
  box: { lower: number[]; upper: number[]; step: number[] };
  at(point: readonly number[]): Draw;
  logPosterior(point: readonly number[], dispersion: number): number;
}

/** A point is the family's own coordinates, then each unknown as a log factor or log odds. */
function posteriorOf(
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
