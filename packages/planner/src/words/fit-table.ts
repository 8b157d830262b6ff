import type { ModelFit } from "@shipwhen/fitting";
import type { ClassicFit } from "@shipwhen/fitting/classic";
import { formatNumber, formatTime } from "../assumptions/format";
import type { FitReport } from "../questions/fit";
import { fixed, orDash, type Table } from "./table";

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
  return {
    headers: ["Family", "Status", "Total", "± SE", "AIC", "BIC", "RMSE", "R²"],
    textColumns: 2,
    rows: allFits(fit).map(({ family, status, total, standardErrors, aic, bic, rmse, r2 }) => [
      family,
      status,
      total === null && aic !== null ? "none" : orDash(total),
      orDash(standardErrors?.total, (error) => formatNumber(error, 2)),
      orDash(aic, fixed(1)),
      orDash(bic, fixed(1)),
      orDash(rmse),
      orDash(r2, fixed(3)),
    ]),
  };
}

const STATUSES = {
  limit: "limit: the best fit lies on the family's edge.",
  unbounded: "unbounded: the total runs off, so the family sees no end to the faults.",
  failed: "failed: there is too little data, or the search did not settle.",
};

/** Notes for the model table: what its statuses mean, and the change-point test. */
export function describeFits(fit: FitReport): string[] {
  const notes = Object.entries(STATUSES).flatMap(([status, note]) =>
    allFits(fit).some((model) => model.status === status) ? [note] : [],
  );
  const classic = fit.classicModels ?? [];
  if (classic.some(({ rank, total }) => rank !== null && total === null))
    notes.push("none: the model has no finite total, so it can forecast but not plan.");
  if (classic.length > 0 && fit.covariates)
    notes.push(
      `${classic.map(({ family }) => family).join(" and ")} are fitted without the covariates.`,
    );
  if (fit.method === "least-squares")
    notes.push("The classic models are fitted by likelihood only, so they are left out.");
  const { changePoint: change } = fit;
  if (change.status === "too-short")
    return [...notes, "The history is too short to test for a change-point."];
  const chance = `p ${change.pValue < 0.001 ? "< 0.001" : `= ${formatNumber(change.pValue, 2)}`}, allowing for the search`;
  if (change.status === "none") return [...notes, `No change-point stands out (${chance}).`];
  const rate = `the rate became ${formatNumber(change.rateRatio, 2)} times what the trend gives`;
  return [
    ...notes,
    `There is a change-point after ${formatTime(fit, change.time)}: ${rate} (${chance}).`,
  ];
}
