import { predictCount } from "@shipwhen/fitting";
import type { ReleaseReplay } from "./replay-releases";

/** A sign test of the medians against what happened. */
export interface Bias {
  tooLow: number;
  tooHigh: number;
  /** The chance of a split at least this uneven, either way, from forecasts with no bias. */
  pValue: number;
  /** Null unless that chance is under 5%, which takes six releases or more. */
  side: "low" | "high" | null;
}

export function biasOf(releases: readonly ReleaseReplay[]): Bias {
  const tooLow = releases.filter(({ forecast, actual }) => forecast.median < actual).length;
  const tooHigh = releases.filter(({ forecast, actual }) => forecast.median > actual).length;
  const fair = predictCount([{ weight: 1, mean: (tooLow + tooHigh) / 2 }], 1, tooLow + tooHigh);
  const pValue = Math.min(2 * fair.atMost(Math.min(tooLow, tooHigh)), 1);
  const commoner = tooLow > tooHigh ? "low" : "high";
  return { tooLow, tooHigh, pValue, side: pValue < 0.05 ? commoner : null };
}
