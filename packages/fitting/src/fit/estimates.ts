import { checkChoice, checkList, checkObject } from "@shipwhen/numerics/checks";
import { evenBins, isTimed, type Sample } from "../basics/sample";
import { closeness, cumulativePoints } from "./criteria";

/** How well a fitted curve follows its history. */
export interface Goodness {
  logLikelihood: number;
  /** 2k − 2·logLikelihood, for k parameters. Lower is better. */
  aic: number;
  /** k·ln n − 2·logLikelihood, for n periods or failures. */
  bic: number;
  /** The root mean square error of the cumulative counts, in faults. */
  rmse: number;
  /** The share of the cumulative counts' variance that the curve explains. */
  r2: number | null;
  /** Pearson's χ² per degree of freedom: near 1 where the counts scatter about the curve as Poisson ones would. */
  dispersion: number | null;
}

export interface Estimates extends Goodness {
  /** Faults that endless testing would find, those already found included. */
  total: number;
  /** In the history's units of effort, or of time where it has no effort. */
  parameters: Record<string, number>;
  /** For `total` and each parameter. Null on a family's edge, where they mean nothing. */
  standardErrors: Record<string, number> | null;
}

/** A fit that gives no figures: its total runs off, or there is too little data. */
export type Unusable<Family extends string> = Record<keyof Estimates | "rank", null> & {
  family: Family;
  status: "unbounded" | "failed";
};

/** A total of more than this many times the faults found is no estimate. */
export const MOST_TIMES_FOUND = 100;

export function unusable<Family extends string>(
  family: Family,
  status: Unusable<Family>["status"],
): Unusable<Family> {
  return {
    family,
    status,
    rank: null,
    total: null,
    parameters: null,
    standardErrors: null,
    logLikelihood: null,
    aic: null,
    bic: null,
    rmse: null,
    r2: null,
    dispersion: null,
  };
}

export function checkUsable<Fit extends { family: string; status: string }>(
  fit: Fit,
): asserts fit is Fit & { status: "ok" | "limit" } {
  checkObject("fit", fit);
  if (fit.status === "ok" || fit.status === "limit") return;
  throw new RangeError(
    `The ${fit.family} fit's status is ${fit.status}, so it has no curve. Use a fit whose status is ok or limit.`,
  );
}

/** The most parameters that a sample can settle: no more than its faults, or its distinct times. */
export function mostParameters(sample: Sample): number {
  return Math.min(sample.faults, isTimed(sample) ? new Set(sample.exact).size : sample.ends.length);
}

/** Judges `curve`, which has `size` parameters. The criterion may have `further` ones, such as a variance. */
export function goodness(
  sample: Sample,
  curve: (x: number) => number,
  logLikelihood: number,
  size: number,
  further = 0,
): Goodness {
  const observations = isTimed(sample) ? sample.faults : sample.ends.length;
  return {
    logLikelihood,
    aic: 2 * (size + further) - 2 * logLikelihood,
    bic: (size + further) * Math.log(observations) - 2 * logLikelihood,
    ...closeness(cumulativePoints(sample), curve),
    dispersion: dispersion(sample, curve, size),
  };
}

/** Bins are merged until each expects a few faults, since χ² is erratic on smaller ones. */
function dispersion(sample: Sample, curve: (x: number) => number, size: number): number | null {
  const { ends, counts } = evenBins(sample, 30);
  const atEnd = curve(1);
  let [squares, groups, observed, before] = [0, 0, 0, 0];
  for (let bin = 0; bin < ends.length; bin++) {
    observed += counts[bin];
    const after = curve(ends[bin]);
    if (bin < ends.length - 1 && Math.min(after - before, atEnd - after) < 3) continue;
    squares += (observed - (after - before)) ** 2 / (after - before);
    groups++;
    observed = 0;
    before = after;
  }
  return groups > size && Number.isFinite(squares) ? squares / (groups - size) : null;
}

/** Usable fits first, from the lowest AIC. Each of `others` that is as good pushes a fit down a place. */
export function rankByAic<Fit extends { aic: number | null; rank: number | null }>(
  fits: readonly Fit[],
  others: readonly { aic: number | null }[] = [],
): Fit[] {
  const usable = fits
    .filter((fit): fit is Fit & { aic: number } => fit.aic !== null)
    .sort((a, b) => a.aic - b.aic);
  const ahead = (limit: number): number =>
    others.filter(({ aic }) => aic !== null && aic <= limit).length;
  return [
    ...usable.map((fit, at) => ({ ...fit, rank: at + 1 + ahead(fit.aic) })),
    ...fits.filter((fit) => fit.aic === null),
  ];
}

/** The families that a caller asked for, or else all that are `known`. */
export function chooseFamilies<Family extends string>(
  asked: readonly Family[] | undefined,
  known: Record<Family, unknown>,
): readonly Family[] {
  const names = Object.keys(known) as Family[];
  const families = asked ?? names;
  checkList("families", families);
  for (const [at, family] of families.entries()) checkChoice(`families[${at}]`, family, names);
  return families;
}
