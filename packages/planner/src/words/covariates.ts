import { counted, formatNumber } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { AssumedCovariate, CovariateOutlook } from "../belief/covariates/types";
import type { FitReport } from "../questions/fit";
import { fixed, orDash, type Table } from "./table";

/** Each covariate's effect in the best fit. Null without covariates, or without a usable fit. */
export function effectTable({ models: [best] }: FitReport): Table | null {
  if (!best?.effects) return null;
  return {
    headers: ["Covariate", "Observed", "Effect (β)", "± SE", "Highest over lowest"],
    textColumns: 2,
    rows: best.effects.map(({ covariate, coefficient, standardError, observed: { low, high } }) => [
      covariate,
      `${formatNumber(low)} to ${formatNumber(high)}`,
      formatNumber(coefficient),
      orDash(standardError, (error) => formatNumber(error, 2)),
      `${formatNumber(Math.exp(coefficient * (high - low)), 2)} times`,
    ]),
  };
}

/** The fit with each subset of the covariates, best AIC first. Null where none were compared. */
export function subsetTable({ covariates }: FitReport): Table | null {
  if (!covariates?.subsets.length) return null;
  return {
    headers: ["Covariates", "Status", "Total", "Log-likelihood", "AIC", "Held-out error"],
    textColumns: 2,
    rows: covariates.subsets.map((subset) => [
      subset.covariates.join(", ") || "(none)",
      subset.status,
      orDash(subset.total),
      orDash(subset.logLikelihood, fixed(2)),
      orDash(subset.aic, fixed(1)),
      orDash(subset.heldOutError),
    ]),
  };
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
      ? `The held-out error is lowest with ${named(byError)}. It is the error, in faults per period, of predicting the last ${counted(byError.heldOut, "period")} from those before.`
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
  const unspent = allocation ? allocation.budget - allocation.spent : 0;
  return [
    allocation &&
      `The best use of ${formatNumber(allocation.budget)} in each period is ${bought
        .map(
          ({ name, values: [value], price }) =>
            `${name} at ${formatNumber(value)}${price === 1 ? "" : ` (costing ${formatNumber(value * (price ?? 0))})`}`,
        )
        .join(", ")}, and the forecast assumes it.`,
    allocation &&
      unspent > 1e-9 * allocation.budget &&
      `That leaves ${formatNumber(unspent)} unspent, since more would not help or has never been tried.`,
    stated.length > 0 && `This takes ${settings(stated)}, as you stated.`,
    recent.length > 0 &&
      `This assumes ${settings(recent)} in each period, which is the mean over the last quarter of the history.`,
    recent.length < assumed.length &&
      `The next period's testing then counts ${formatNumber(effortFactor, 2)} times as much as with the recent values.`,
    `The effects are those of the ${family} fit.`,
  ].filter((sentence) => typeof sentence === "string");
}
