import type { CountHistory } from "@shipwhen/fitting";
import { allocateBudget, type UsableCovariateFit } from "@shipwhen/fitting/covariates";
import { checkObject, checkOptions } from "@shipwhen/numerics/checks";
import { AssumptionError } from "../../assumptions/assumption-error";
import { formatNumber } from "../../assumptions/format";
import { didYouMean } from "../../assumptions/suggest";
import { asInputError } from "./fits";
import type { AssumedCovariate, CovariateOutlook, FutureCovariates } from "./types";

/** The covariates' values in the periods to come: as stated, as a budget is best split, or as of late. */
export function futureCovariatesOf(
  fit: UsableCovariateFit,
  history: CountHistory,
  wishes: FutureCovariates,
): CovariateOutlook {
  const { budget, prices } = wishes;
  const future = new Map(Object.entries(wishes.future ?? {}));
  const recent = fit.effects.map(({ covariate }) => recentMean(history, covariate));
  const stated = fit.effects.map(
    ({ covariate: name, coefficient, standardError, observed }, at): AssumedCovariate => {
      const isActivity =
        budget !== undefined && !future.has(name) && (!prices || Object.hasOwn(prices, name));
      return {
        name,
        values: [future.get(name) ?? recent[at]].flat(),
        source: isActivity ? "allocated" : future.has(name) ? "stated" : "recent",
        price: isActivity ? (prices?.[name] ?? 1) : null,
        coefficient,
        standardError,
        observed,
      };
    },
  );
  const { assumed, allocation } =
    budget === undefined
      ? { assumed: stated, allocation: null }
      : allocated(fit, history, stated, budget);
  const gain = assumed.reduce(
    (sum, { coefficient, values }, at) => sum + coefficient * (values[0] - recent[at]),
    0,
  );
  return { family: fit.family, assumed, effortFactor: Math.exp(gain), allocation };
}

/** Over the last quarter of the periods with effort, each counting as much as its effort. */
function recentMean({ time, effort, covariates }: CountHistory, name: string): number {
  const ends = effort ?? time;
  const worked = ends
    .map((end, at) => ({ width: end - (ends[at - 1] ?? 0), value: covariates?.[name][at] ?? 0 }))
    .filter(({ width }) => width > 0);
  const recent = worked.slice(-Math.ceil(worked.length / 4));
  const whole = recent.reduce((sum, { width }) => sum + width, 0);
  return recent.reduce((sum, { width, value }) => sum + width * value, 0) / whole;
}

function allocated(
  fit: UsableCovariateFit,
  history: CountHistory,
  stated: AssumedCovariate[],
  budget: number,
): Pick<CovariateOutlook, "assumed" | "allocation"> {
  if (!stated.some(({ source }) => source === "allocated"))
    throw new AssumptionError(
      "covariates.budget",
      "No covariate is left to spend it on.",
      "Leave out the future value of at least one, and give it a price.",
    );
  const least = stated.reduce((sum, { price, observed }) => sum + (price ?? 0) * observed.low, 0);
  if (least > budget * (1 + 1e-12))
    throw new AssumptionError(
      "covariates.budget",
      `${formatNumber(budget, 6)} does not cover the least of each activity that was observed, so the data can't say how to split it.`,
      `Give at least ${Number(least.toPrecision(12))}.`,
    );
  // Those that are not for sale cost nothing, and what the library would make of them is not used.
  const prices = Object.fromEntries(stated.map(({ name, price }) => [name, price ?? 0]));
  const { values, spent } = asInputError("covariates.budget", () =>
    allocateBudget(fit, history, { budget, prices }),
  );
  return {
    assumed: stated.map((each) =>
      each.source === "allocated" ? { ...each, values: [values[each.name]] } : each,
    ),
    allocation: { budget, spent },
  };
}

/** Throws unless each value is a number, and is for one of these covariates. */
export function checkWishes(names: string[], wishes: FutureCovariates): void {
  checkOptions("covariates", wishes, ["future", "budget", "prices"]);
  const { future = {}, budget, prices = {} } = wishes;
  const refuse = (field: keyof FutureCovariates, problem: string, remedy: string): never => {
    throw new AssumptionError(`covariates.${field}`, problem, remedy);
  };
  for (const field of ["future", "prices"] as const) {
    checkObject(`covariates.${field}`, wishes[field] ?? {});
    const stranger = Object.keys(wishes[field] ?? {}).find((name) => !names.includes(name));
    if (stranger !== undefined)
      refuse(field, `"${stranger.slice(0, 60)}" is not a covariate.`, didYouMean(stranger, names));
  }
  for (const [name, value] of Object.entries(future)) {
    const values = [value].flat();
    if (values.length === 0 || !values.every(Number.isFinite))
      refuse("future", `"${name}" has no usable value.`, "Give a number, or a list of numbers.");
  }
  const isAmount = (value: number): boolean => Number.isFinite(value) && value >= 0;
  if (budget !== undefined && !isAmount(budget))
    refuse("budget", `${String(budget)} is not allowed.`, "Give a number of 0 or more.");
  for (const [name, price] of Object.entries(prices)) {
    if (!isAmount(price))
      refuse("prices", `"${name}" has no usable price.`, "Give a number of 0 or more.");
    if (budget === undefined) refuse("prices", "There is no budget to split.", "Give one too.");
    if (Object.hasOwn(future, name))
      refuse(
        "prices",
        `"${name}" has a future value, so no budget can change it.`,
        "Give it a price or a future value, but not both.",
      );
  }
}
