import type { ModelFit } from "@shipwhen/fitting";
import type { ClassicFit } from "@shipwhen/fitting/classic";
import { formatNumber, formatTime } from "../assumptions/format";
import type { FitReport } from "../questions/fit";
import { present } from "./basics/sentences";
import { type Table, toDecimals, toDigits, toTable } from "./table";

/** The families' and the classic models' fits together, best AIC first. */
export function allFits({
  models,
  classicModels = [],
}: Pick<FitReport, "models" | "classicModels">): (ModelFit | ClassicFit)[] {
  const all = [...models, ...classicModels];
  return [
    ...all.filter((fit) => fit.rank !== null).sort((a, b) => a.aic - b.aic),
    ...all.filter((fit) => fit.rank === null),
  ];
}

/** Each family's and each classic model's fit, best first. */
export function modelTable(fit: FitReport): Table {
  const headers = ["Family", "Status", "Total", "± SE", "AIC", "BIC", "RMSE", "R²"];
  const rows = allFits(fit).map(({ family, status, total, standardErrors, aic, bic, rmse, r2 }) => [
    family,
    status,
    total === null && aic !== null ? "none" : total,
    toDigits(standardErrors?.total, 2),
    toDecimals(aic, 1),
    toDecimals(bic, 1),
    rmse,
    toDecimals(r2, 3),
  ]);
  return toTable(headers, rows, { textColumns: 2 });
}

const STATUSES = {
  limit: "limit: the best fit lies on the family's edge.",
  unbounded: "unbounded: the total runs off, so the family sees no end to the bugs.",
  failed: "failed: there is too little data, or the search did not settle.",
};

/** Notes for the model table: what its statuses mean, and the change-point test. */
export function describeFits(fit: FitReport): string[] {
  const classic = fit.classicModels ?? [];
  const statuses = allFits(fit).map(({ status }): string => status);
  return present(
    ...Object.entries(STATUSES).map(([status, note]) => statuses.includes(status) && note),
    classic.some(({ rank, total }) => rank !== null && total === null) &&
      "none: the model has no finite total, so it can forecast but not plan.",
    classic.length > 0 &&
      fit.covariates &&
      `${classic.map(({ family }) => family).join(" and ")} are fitted without the covariates.`,
    fit.method === "least-squares" &&
      "The classic models are fitted by likelihood only, so they are left out.",
    describeChange(fit),
  );
}

function describeChange(fit: FitReport): string {
  const { changePoint: change } = fit;
  if (change.status === "too-short") return "The history is too short to test for a change-point.";
  const chance = `p ${change.pValue < 0.001 ? "< 0.001" : `= ${formatNumber(change.pValue, 2)}`}, allowing for the search`;
  if (change.status === "none") return `No change-point stands out (${chance}).`;
  const rate = `the rate became ${formatNumber(change.rateRatio, 2)} times what the trend gives`;
  return `There is a change-point after ${formatTime(fit, change.time)}: ${rate} (${chance}).`;
}
