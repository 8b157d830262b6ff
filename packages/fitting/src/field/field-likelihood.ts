import type { Distribution } from "@shipwhen/core-models";
import type { FieldData } from "./field-periods";

/** What happens at release. Rates are net of imperfect debugging, like a fitted curve's. */
export interface FieldRates {
  /** The testers' hazard after release, over the in-house hazard. */
  testerHazardRatio: number;
  /** The users' hazard per unit of usage. */
  userRate: number;
  testerShare: number;
}

export interface FieldLikelihood {
  /** With the total at its best, given the rest. */
  logLikelihood: number;
  /** The share of the curve's total that is found within the data. */
  exposure: number;
  pearson: number;
  cells: number;
}

/** The Poisson likelihood of the paper's (2), (5) and (8). `poolGrowth` is (1 − α₁)/(1 − α₂). */
export function fieldLikelihood(
  { periods, effortAtRelease, isSplit }: FieldData,
  inHouse: Distribution,
  { testerHazardRatio, userRate, testerShare }: FieldRates,
  poolGrowth: number,
): FieldLikelihood {
  const logAtRelease = inHouse.logSurvival(effortAtRelease);
  const pool = poolGrowth * Math.exp(logAtRelease);
  let [logLikelihood, faults, cells, ratios, byTesters, byUsers] = [0, 0, 0, 0, 0, 0];

  function add(count: number, share: number): void {
    // Faults in a cell with no effort or usage behind it say nothing about any rate.
    if (share <= 0) return;
    cells++;
    faults += count;
    if (count > 0) logLikelihood += count * Math.log(share);
    ratios += (count * count) / share;
  }

  let [effortBefore, usageBefore] = [0, 0];
  for (const period of periods) {
    const logLeft = inHouse.logSurvival(period.effort);
    const testers =
      period.effort <= effortAtRelease
        ? -Math.expm1(logLeft)
        : -Math.expm1(logAtRelease) -
          testerShare *
            pool *
            Math.expm1((testerHazardRatio * (logLeft - logAtRelease)) / poolGrowth);
    const users = -(1 - testerShare) * pool * Math.expm1((-userRate * period.usage) / poolGrowth);
    const testerPart = period.effort > effortBefore ? Math.max(testers - byTesters, 1e-300) : 0;
    const userPart = period.usage > usageBefore ? Math.max(users - byUsers, 1e-300) : 0;
    if (isSplit) {
      add(period.faults - period.userFaults, testerPart);
      add(period.userFaults, userPart);
    } else add(period.faults, testerPart + userPart);
    [byTesters, byUsers, effortBefore, usageBefore] = [testers, users, period.effort, period.usage];
  }
  const exposure = byTesters + byUsers;
  const pearson = faults > 0 ? (ratios * exposure) / faults - faults : 0;
  return { logLikelihood: logLikelihood - faults * Math.log(exposure), exposure, pearson, cells };
}
