import { createRandom } from "@shipwhen/numerics";
import { type History, summarizeHistory } from "../basics/history";
import { lowestBy } from "../basics/lists";
import { gridPoints, simplex } from "../fit/search-family";
import { weighCurves } from "../forecast/weigh-curves";
import { agreementOf, dispersionAbout, drawHeights } from "../forecast/weighing";
import { CURVES_IN_A_SET, tuned, type WeightedCurve } from "../forecast/weighted-curves";
import { type FieldRates, shareWithin, toFieldCells } from "./field-cells";
import { type AssumedRates, checkFieldOptions, type FieldOptions } from "./field-options";
import { type FieldData, toFieldData } from "./field-periods";
import { metropolis } from "./metropolis";
import { type Draw, type Posterior, posteriorOf, type Unknown } from "./posterior";

/** An estimate is the posterior's mode, with a 90% interval. An assumed value has none. */
export type FieldEstimate =
  | { status: "estimated"; value: number; low: number; high: number }
  | { status: "assumed"; value: number; low: null; high: null };

/** One way that the faults could come, before and after the release. */
export interface FieldCurve extends WeightedCurve, FieldRates {
  /** The factor on the faults still to come, by which the discovery rate may yet drift. */
  drift: number;
}

/** What a history says of the time since its release. */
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

const FEWEST = { periods: 3, faults: 10, faultsPerFinder: 5 };
/** On real releases, a rate that is estimated in the field goes on to drift further than an in-house one. */
const FIELD_DRIFT = 0.5;

/**
 * The weighted curves, updated by what was found after a release: the same shapes, prior and care
 * for recency and erratic counts, with the field rates as further unknowns.
 *
 * @example
 * const history = { time: [1, 2, 3, 4, 5, 6, 7], faults: [19, 14, 11, 7, 9, 6, 4] };
 * const assumed = { testerHazardRatio: 0.5, userHazardRatio: 0.5, testerShare: 0.6 };
 * fitFieldPhase(history, { released: 4, usage: (time) => time, assumed });
 */
export function fitFieldPhase(history: History, options: FieldOptions): FieldFit {
  const { now } = summarizeHistory(history);
  checkFieldOptions(options, now);
  const { released, usage, assumed, family, poolGrowth = 1, seed = 1 } = options;
  const data = toFieldData(history, released, usage);
  if (data.effortAtRelease === 0)
    throw new RangeError("No test effort was spent before the release.");
  const unknowns = unknownsOf(data);
  const cells = toFieldCells(data, poolGrowth, family ? Infinity : tuned.halfLife);
  const posterior = posteriorOf(data, cells, unknowns, options);
  const sharesOf = (draw: Draw): Float64Array => cells.sharesUnder(draw.distribution, draw);

  const rough = modeOf(posterior, 1, gridPoints(posterior.axes));
  const dispersion = dispersionAbout(sharesOf(posterior.at(rough)), cells, rough.length);
  const mode = modeOf(posterior, dispersion, [rough]);
  const random = createRandom(seed);
  const { faults, factors } = drawHeights(
    cells,
    dispersion,
    unknowns.length > 0 ? FIELD_DRIFT : tuned.drift,
    random,
  );
  function curveAt(draw: Draw): FieldCurve & Draw & { testerRate: number; left: number } {
    const shares = sharesOf(draw);
    const total = faults / agreementOf(shares, cells).exposure;
    const testerRate = draw.testerHazardRatio * hazardSinceRelease(draw, data);
    const left = total * (1 - shareWithin(shares));
    return Object.assign(draw, { total, testerRate, left, weight: 1, drift: 1 });
  }
  const best = curveAt(posterior.at(mode));
  // An estimate describes all the time since the release, so for it every period counts alike.
  const even = posteriorOf(data, toFieldCells(data, poolGrowth, Infinity), unknowns, options);
  const overall = unknowns.length > 0 ? curveAt(even.at(modeOf(even, dispersion, [mode]))) : best;
  const draws = metropolis((point) => posterior.logPosterior(point, dispersion), mode, random).map(
    (point) => curveAt(posterior.at(point)),
  );

  function estimate(name: keyof FieldFit["estimates"], from: Unknown): FieldEstimate {
    const value = overall[name];
    if (!unknowns.includes(from)) return { status: "assumed", value, low: null, high: null };
    const sorted = draws.map((draw) => draw[name]).sort((a, b) => a - b);
    const [low, high] = [0.05, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
    return { status: "estimated", value, low: Math.min(low, value), high: Math.max(high, value) };
  }

  // Evenly through the draws in order of the faults left, so that a small set stands for them all.
  const ordered = draws.toSorted((a, b) => a.left - b.left);
  const curves = factors.map((drift, index) => ({
    ...ordered[Math.floor(((index + 0.5) * ordered.length) / CURVES_IN_A_SET)],
    weight: 1 / CURVES_IN_A_SET,
    drift,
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
    best,
    ...(released < now || family
      ? { curves, dispersion }
      : unchanged(history, data, assumed, seed)),
  };
}

/** With no field data there is nothing to update the curves by. */
function unchanged(
  history: History,
  { effortAtRelease: spent }: FieldData,
  { userHazardRatio, ...rates }: AssumedRates,
  seed: number,
): Pick<FieldFit, "curves" | "dispersion"> {
  const { curves, dispersion } = weighCurves(history, { seed });
  return {
    dispersion,
    curves: curves.map((curve) => ({
      ...curve,
      ...rates,
      userRate: (userHazardRatio * -curve.distribution.logSurvival(spent)) / spent,
      drift: 1,
    })),
  };
}

/** The search starts from the best few points of a grid, so it always has a value to improve on. */
function modeOf(
  { axes, logPosterior }: Posterior,
  dispersion: number,
  starts: number[][],
): number[] {
  const loss = (point: readonly number[]): number => -logPosterior(point, dispersion);
  const reached = starts
    .map((start) => ({ start, value: Math.min(loss(start), Number.MAX_VALUE) }))
    .sort((a, b) => a.value - b.value)
    .slice(0, 2)
    .map(({ start }) => simplex(loss, start, axes, 1e-4));
  return lowestBy(reached, ({ value }) => value).point;
}

function hazardSinceRelease(
  { distribution }: Draw,
  { periods, effortAtRelease }: FieldData,
): number {
  const effortNow = periods[periods.length - 1].effort;
  const since = Math.max(effortNow - effortAtRelease, 1e-6 * effortNow);
  const { logSurvival } = distribution;
  return (logSurvival(effortAtRelease) - logSurvival(effortAtRelease + since)) / since;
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
