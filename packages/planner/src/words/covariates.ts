import { counted, formatNumber } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { AssumedCovariate, CovariateOutlook } from "../belief/covariates/types";
import type { FitReport } from "../questions/fit";
import { formatBounds } from "./basics/counts";
import { present } from "./basics/sentences";
import { type Table, toDecimals, toDigits, toTable } from "./table";

/** Each covariate's effect in the best fit. Null without covariates, or without a usable fit. */
export function effectTable({ models: [best] }: FitReport): Table | null {
  if (!best?.effects) return null;
  const headers = ["Covariate", "Observed", "Effect (β)", "± SE", "Highest over lowest"];
  const rows = best.effects.map(({ covariate, coefficient, standardError, observed }) => [
    covariate,
    formatBounds(observed),
    coefficient,
    toDigits(standardError, 2),
    `${formatNumber(Math.exp(coefficient * (observed.high - observed.low)), 2)} times`,
  ]);
  return toTable(headers, rows, { textColumns: 2 });
}

/** The fit with each subset of the covariates, best AIC first. Null where none were compared. */
export function subsetTable({ covariates }: FitReport): Table | null {
  if (!covariates?.subsets.length) return null;
  const headers = ["Covariates", "Status", "Total", "Log-likelihood", "AIC", "Held-out error"];
  const rows = covariates.subsets.map((subset) => [
    subset.covariates.join(", ") || "(none)",
    subset.status,
    subset.total,
    toDecimals(subset.logLikelihood, 2),
    toDecimals(subset.aic, 1),
    subset.heldOutError,
  ]);
  return toTable(headers, rows, { textColumns: 2 });
}

/** Which subset of the covariates does best, as sentences. */
export function describeSubsets({ covariates }: FitReport): string[] {
  if (!covariates) return [];
  const { subsets } = covariates;
  if (subsets.length === 0) return ["Subsets are compared only among 8 covariates or fewer."];
  const named = ({ covariates: names }: (typeof subsets)[number]): string =>
    names.join(", ") || "no covariate";
  const [byAic] = subsets;
  const [byError] = subsets
    .filter(({ heldOutError }) => heldOutError !== null)
    .sort((a, b) => (a.heldOutError ?? 0) - (b.heldOutError ?? 0));
  return [
    ...(byAic.rank === null ? [] : [`AIC is lowest with ${named(byAic)}.`]),
    byError
      ? `The held-out error is lowest with ${named(byError)}. It is the error, in bugs per period, of predicting the last ${counted(byError.heldOut, "period")} from those before.`
      : "The earlier periods could not be fitted by themselves, so there is no held-out error.",
  ];
}

function settings(assumed: readonly AssumedCovariate[]): string {
  return assumed
    .map(
      ({ name, values }) =>
        `${name} at ${values.map((value) => formatNumber(value)).join(" then ")}`,
    )
    .join(", ");
}

/** What a forecast or a gate took the covariates to be, as sentences. Empty where it used none. */
export function describeCovariates(
  result: TimeAxis & { covariates?: CovariateOutlook | null },
): string[] {
  if (!result.covariates) return [];
  const { assumed, allocation, effortFactor, family } = result.covariates;
  const [stated, recent, bought] = (["stated", "recent", "allocated"] as const).map((source) =>
    assumed.filter((each) => each.source === source),
  );
  const purchases = bought.map(
    ({ name, values: [value], price }) =>
      `${name} at ${formatNumber(value)}${price === 1 ? "" : ` (costing ${formatNumber(value * (price ?? 0))})`}`,
  );
  const unspent = allocation ? allocation.budget - allocation.spent : 0;
  return present(
    allocation &&
      `The best use of ${formatNumber(allocation.budget)} in each period is ${purchases.join(", ")}, and the forecast assumes it.`,
    allocation &&
      unspent > 1e-9 * allocation.budget &&
      `That leaves ${formatNumber(unspent)} unspent, since more would not help or has never been tried.`,
    stated.length > 0 && `This takes ${settings(stated)}, as you stated.`,
    recent.length > 0 &&
      `This assumes ${settings(recent)} in each period, which is the mean over the last quarter of the history.`,
    recent.length < assumed.length &&
      `The next period's testing then counts ${formatNumber(effortFactor, 2)} times as much as with the recent values.`,
    `The effects are those of the ${family} fit.`,
  );
}
