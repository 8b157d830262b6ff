import type { CountHistory } from "../basics/history";
import { sum } from "../basics/lists";
import { dot, invert, times } from "../basics/matrix";
import { type Sample, toSample } from "../basics/sample";
import { unsuited } from "../basics/unsuited";
import { periodWidths, valuesOf } from "./read-covariates";

/** A covariate over the periods that had effort. */
export interface Column {
  name: string;
  values: number[];
  mean: number;
  low: number;
  high: number;
  /** (value − mean)/(high − low), so that no search depends on the covariate's unit. */
  scaled: number[];
}

/** The periods that had effort, as the sample's bins, and the covariates in each. */
export interface Design {
  sample: Sample;
  widths: number[];
  columns: Column[];
}

/** A covariate is refused once the others explain all but this share of its variance. */
const LEAST_OWN_VARIANCE = 1e-4;

/** It throws, and says why, where the covariates' effects can't be measured. */
export function createDesign(history: CountHistory, names: readonly string[]): Design {
  const all = periodWidths(history);
  const hadEffort = (_: number, period: number): boolean => all[period] > 0;
  const columns = names.map((name) =>
    toColumn(name, Array.from(valuesOf(history, name)).filter(hadEffort)),
  );
  const design = { sample: toSample(history), widths: all.filter(hadEffort), columns };
  const obstacle = obstacleIn(design);
  if (obstacle) throw unsuited(...obstacle);
  return design;
}

function toColumn(name: string, values: number[]): Column {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const mean = sum(values) / values.length;
  return {
    name,
    values,
    mean,
    low,
    high,
    scaled: values.map((value) => (value - mean) / (high - low)),
  };
}

/** The design as it stood after its first `kept` periods. */
export function firstPeriods({ sample, widths, columns }: Design, kept: number): Design {
  return {
    sample: toSample({ time: sample.ends.slice(0, kept), faults: sample.counts.slice(0, kept) }),
    widths: widths.slice(0, kept),
    columns: columns.map(({ name, values }) => toColumn(name, values.slice(0, kept))),
  };
}

/** The sample on the axis of effective effort, under these effects of the scaled covariates. */
export function weighted({ sample, widths, columns }: Design, effects: readonly number[]): Sample {
  let span = 0;
  const ends = widths.map((width, bin) => {
    let exponent = 0;
    for (let at = 0; at < columns.length; at++) exponent += effects[at] * columns[at].scaled[bin];
    span += width * Math.exp(exponent);
    return span;
  });
  return { ...sample, ends: ends.map((end) => end / span), span };
}

/** Why the covariates' effects can't be told apart, in words for a user, or null where they can. */
export function obstacleIn({ columns, widths }: Design): [problem: string, remedy: string] | null {
  if (columns.length >= widths.length) {
    return [
      `There are too few periods with effort (${widths.length}) to measure so many covariates (${columns.length}).`,
      "Use fewer covariates, or shorter periods.",
    ];
  }
  for (const [at, column] of columns.entries()) {
    const { name, low, high } = column;
    if (high - low <= 1e-12 * Math.abs(high)) {
      return [
        `Covariate "${name}" is ${high} in every period, so its effect can't be measured.`,
        "Leave it out.",
      ];
    }
    let needed = columns.slice(0, at);
    if (!isExplained(column, needed)) continue;
    for (const one of columns.slice(0, at)) {
      const others = needed.filter((other) => other !== one);
      if (isExplained(column, others)) needed = others;
    }
    const named = needed.map((one) => `"${one.name}"`).join(" and ");
    return [
      `Covariate "${name}" is collinear with ${named}: it moves in step, so their effects can't be told apart.`,
      "Leave one of them out.",
    ];
  }
  return null;
}

/** What the others leave of a column has a sum of squares of 1 over its entry in (XᵀX)⁻¹. */
function isExplained({ scaled }: Column, others: readonly Column[]): boolean {
  const columns = [scaled, ...others.map((other) => other.scaled)];
  const inverse = invert(columns.map((column) => times(columns, column)));
  return !inverse || 1 / inverse[0][0] < LEAST_OWN_VARIANCE * dot(scaled, scaled);
}
