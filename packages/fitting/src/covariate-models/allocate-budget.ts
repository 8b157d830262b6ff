import { checkNumber, checkOptions } from "@shipwhen/numerics/checks";
import type { History } from "../basics/history";
import { sum } from "../basics/lists";
import { unsuited } from "../basics/unsuited";
import type { CovariateFit } from "./fit-covariate-models";
import { checkCovariateFit, forecastWithCovariates } from "./forecast-with-covariates";

/** What there is to spend on the next period's activities. */
export interface AllocationOptions {
  /** In the currency of `prices`. */
  budget: number;
  /** What one unit of each covariate costs. Without it each costs 1, which suits a budget of hours. */
  prices?: Readonly<Record<string, number>>;
  /** The period's own effort or length, as in a `FuturePeriod`. It changes the faults, not the split. */
  effort?: number;
}

/** The best use of a budget. */
export interface Allocation {
  /** How much of each activity to do, by covariate. */
  values: Record<string, number>;
  /** It is under the budget where more would go beyond what was observed, or would not help. */
  spent: number;
  /** Expected faults in the period. */
  faults: number;
}

/**
 * Splits a budget among the covariates so that the next period finds the most faults, keeping each
 * within its observed range. Faults rise with β·x, so the answer is exact: every activity starts at
 * its lowest value, and the rest goes to them in order of β/price.
 */
export function allocateBudget(
  fit: CovariateFit,
  history: History,
  options: AllocationOptions,
): Allocation {
  checkCovariateFit(fit);
  checkOptions("options", options, ["budget", "prices", "effort"]);
  const { budget, prices, effort } = options;
  checkNumber("budget", budget, { atLeast: 0 });
  if (effort !== undefined) checkNumber("effort", effort, { atLeast: 0 });
  if (prices !== undefined)
    checkOptions(
      "prices",
      prices,
      fit.effects.map(({ covariate }) => covariate),
    );
  const activities = fit.effects.map((effect) => {
    const price = prices ? prices[effect.covariate] : 1;
    checkNumber(`prices.${effect.covariate}`, price, { atLeast: 0 });
    return { ...effect, price, value: effect.observed.low };
  });
  const cost = (): number => sum(activities.map(({ price, value }) => price * value));
  if (cost() > budget * (1 + 1e-12)) {
    throw unsuited(
      `A budget of ${budget} does not cover the least of each activity that was observed, so the data can't say how to split it.`,
      `Give at least ${cost()}.`,
    );
  }

  const helpful = activities
    .filter(({ coefficient }) => coefficient > 0)
    .sort((a, b) => a.price / a.coefficient - b.price / b.coefficient);
  for (const activity of helpful) {
    const affordable =
      activity.price > 0 ? Math.max(budget - cost(), 0) / activity.price : Infinity;
    activity.value = Math.min(activity.value + affordable, activity.observed.high);
  }
  const values = Object.fromEntries(activities.map(({ covariate, value }) => [covariate, value]));
  const [faults] = forecastWithCovariates(fit, history, [{ values, effort }]).faults;
  return { values, spent: cost(), faults };
}
