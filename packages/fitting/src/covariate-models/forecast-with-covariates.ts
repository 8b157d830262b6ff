import { createDistribution, type DetectionSpec } from "@shipwhen/core-models";
import { checkList, checkNumber, checkObject, checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { runningTotals, sum } from "../basics/lists";
import { checkUsable } from "../fit/estimates";
import type { CovariateFit, Effect, UsableCovariateFit } from "./fit-covariate-models";
import { checkCounted, periodWidths, valuesOf } from "./read-covariates";

/** A period still to come. */
export interface FuturePeriod {
  /** The value of each of the fit's covariates, by name. */
  values: Readonly<Record<string, number>>;
  /** Its own effort, or its length where the history has no effort. Defaults to the mean of the last quarter of the periods. */
  effort?: number;
}

/** What the periods to come are expected to bring, one value for each. */
export interface CovariateForecast {
  /** Cumulative effective effort at each period's end, counted from the start of the history. */
  effort: number[];
  /** Expected faults in each period. */
  faults: number[];
  /** The covariates that were given a value outside their observed range, where the effect is a guess. */
  extrapolated: string[];
}

export function checkCovariateFit(fit: CovariateFit): asserts fit is UsableCovariateFit {
  checkUsable(fit);
  checkNumber("fit.total", fit.total, { above: 0 });
  checkList("fit.effects", fit.effects);
  for (const [at, effect] of fit.effects.entries()) {
    const name = `fit.effects[${at}]`;
    checkObject(name, effect);
    checkNumber(`${name}.coefficient`, effect.coefficient);
    checkNumber(`${name}.baseline`, effect.baseline);
    checkNumber(`${name}.observed.low`, effect.observed?.low);
    checkNumber(`${name}.observed.high`, effect.observed.high, { atLeast: effect.observed.low });
  }
}

function stretched(
  width: number,
  effects: readonly Effect[],
  valueFor: (covariate: string) => number,
): number {
  if (width === 0) return 0;
  const exponents = effects.map(
    ({ covariate, coefficient, baseline }) => coefficient * (valueFor(covariate) - baseline),
  );
  return width * Math.exp(sum(exponents));
}

/**
 * Cumulative effective effort at the end of each of the history's periods: Σ effort·exp(β·x). It is the
 * axis of the fit's curve, and `{ ...history, effort }` is a history that any other function can read.
 */
export function effectiveEffort(fit: CovariateFit, history: History): number[] {
  checkCovariateFit(fit);
  checkCounted(history);
  const columns = Object.fromEntries(
    fit.effects.map(({ covariate }) => [covariate, valuesOf(history, covariate)]),
  );
  const efforts = periodWidths(history).map((width, period) =>
    stretched(width, fit.effects, (name) => columns[name][period]),
  );
  return runningTotals(efforts);
}

/**
 * The effective effort and the expected faults in the periods that follow a history, under stated
 * values of the covariates. A period from effective effort v to w expects total·(F(w) − F(v)) faults.
 */
export function forecastWithCovariates(
  fit: CovariateFit,
  history: History,
  periods: readonly FuturePeriod[],
): CovariateForecast {
  checkCovariateFit(fit);
  checkCounted(history);
  checkList("periods", periods);
  const { effects, family, parameters, total } = fit;
  const names = effects.map(({ covariate }) => covariate);
  const { logSurvival } = createDistribution({ family, ...parameters } as DetectionSpec);
  const recent = periodWidths(history).slice(-Math.ceil(history.time.length / 4));

  const forecast: CovariateForecast = { effort: [], faults: [], extrapolated: [] };
  let spent = effectiveEffort(fit, history)[history.time.length - 1];
  for (const [at, period] of periods.entries()) {
    checkOptions(`periods[${at}]`, period, ["values", "effort"]);
    const { values, effort = sum(recent) / recent.length } = period;
    checkNumber(`periods[${at}].effort`, effort, { atLeast: 0 });
    checkObject(`periods[${at}].values`, values, names);
    for (const name of names) checkNumber(`periods[${at}].values.${name}`, values[name]);

    const left = Math.exp(logSurvival(spent));
    spent += stretched(effort, effects, (name) => values[name]);
    if (!Number.isFinite(spent)) {
      throw new RangeError(
        `periods[${at}].values are so far outside what was observed that their effect overflows. Check their units.`,
      );
    }
    forecast.effort.push(spent);
    forecast.faults.push(total * Math.max(left - Math.exp(logSurvival(spent)), 0));
  }
  const isOutside = ({ covariate, observed }: Effect): boolean =>
    periods.some(
      ({ values }) => values[covariate] < observed.low || values[covariate] > observed.high,
    );
  forecast.extrapolated = effects.filter(isOutside).map(({ covariate }) => covariate);
  return forecast;
}
