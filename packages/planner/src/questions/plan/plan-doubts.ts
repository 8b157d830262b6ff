import { leavesFaultsAlone } from "../../assumptions/field-traits";
import { daysPerUnit } from "../../assumptions/spans";
import type { Belief } from "../../belief/belief";
import { unshielded } from "../../belief/create-belief";
import { type Doubt, those } from "../../belief/inputs/doubt";
import { pastRelease } from "../../belief/inputs/inputs";
import { slackOf } from "./decide";
import type { Outlook, UnwordedPolicy } from "./policy";
import { createProblem } from "./problem";
import { standingDate, stoppingAt } from "./schedules";
import { rangesOf } from "./utility";

const LONG_DELAY_DAYS = 182;

/** About a release before the promised date, or the one in the release table. */
export function earlyReleaseDoubts(belief: Belief, release: number): Doubt[] {
  const planned = Math.max(belief.values["figures.due"] ?? 0, belief.release?.time ?? 0);
  const isEarly = pastRelease(belief) === undefined && release < planned - slackOf(belief);
  return those(isEarly && { code: "before-planned" });
}

/** About one schedule, and the assumptions behind it. */
export function planDoubts(
  belief: Belief,
  outlook: Outlook | null,
  placeholders: string[],
): Doubt[] {
  const { assumptions, values, axis, data } = belief;
  const { reliability, cost } = rangesOf(belief);
  const [floor] = reliability;
  const budgetShare = (outlook?.cost ?? 0) / values["costs.budget"];
  const decided = pastRelease(belief) === undefined ? outlook?.release : outlook?.stopTesting;
  const delay =
    outlook && data ? (outlook.release - standingDate(belief)) * (daysPerUnit(axis) ?? 0) : 0;
  const isLongDelay = delay > LONG_DELAY_DAYS && belief.costs.missing.length === 0;
  // What is assumed of the time after a release is said with the advice.
  const isComplete =
    belief.costs.missing.length === 0 && Object.keys(belief.costs.mapped).length > 0;
  const paths = placeholders.filter((path) => !isComplete || leavesFaultsAlone(path));
  return those(
    outlook &&
      belief.costs.aim === "utility" &&
      outlook.reliability < floor * (1 - 1e-6) && {
        code: "reliability-below-range",
        reliability: outlook.reliability,
        floor,
        budgetShare: budgetShare < cost[0] ? budgetShare : null,
      },
    assumptions.reliability?.measure === "windows" && { code: "uneven-windows" },
    assumptions.detection?.userClock === "restart" && { code: "user-clock-restarts" },
    data !== null &&
      (values["faults.fixProbability"] < 1 || values["faults.introductionRate"] > 0) && {
        code: "debugging-assumed",
      },
    (decided ?? Infinity) < (axis.now ?? 0) && { code: "hindsight" },
    ...(outlook && belief.costs.missing.length === 0
      ? earlyReleaseDoubts(belief, outlook.release)
      : []),
    isLongDelay && { code: "long-delay" },
    paths.length > 0 && { code: "placeholders", paths },
  );
}

/** That testing on after the release wins only because the paper's split keeps users from the testers' share. */
export function shieldingDoubts(
  belief: Belief,
  best: Outlook | null,
  conventional: UnwordedPolicy,
): Doubt[] {
  if (belief.isPooled || !best || belief.costs.missing.length > 0) return [];
  const rival = conventional.feasible
    ? conventional
    : stoppingAt(belief, Math.max(best.release, belief.axis.now ?? 0));
  if (
    best.stopTesting <=
    Math.max(best.release, rival.release === best.release ? rival.stopTesting : 0)
  )
    return [];
  const { score } = createProblem(unshielded(belief));
  return those(score(rival).utility > score(best).utility && { code: "shielding" });
}
