import type { Warning } from "@shipwhen/data";
import { type Evidence, showsGrowth } from "../evidence";
import type { Outlook } from "../planning/policy";
import { testingUntil } from "../planning/problem";
import { rangesOf } from "../planning/utility";
import { buildWorlds } from "../setup/build-worlds";
import { listSources, placeholdersIn } from "../setup/list-sources";
import { isUncertain, type Setup } from "../setup/setup";
import { labelOf } from "./assumption-table";
import { formatNumber, formatPercent, formatTime } from "./format";

/** Warnings by code, where a false entry does not apply. */
function those(messages: Record<string, string | false | null | undefined>): Warning[] {
  return Object.entries(messages).flatMap(([code, message]) =>
    message ? [{ code, message }] : [],
  );
}

/** About the history itself. */
export function dataWarnings({ axis, values }: Setup, evidence: Evidence | null): Warning[] {
  if (!evidence) return [];
  const { trend, changePoint: change } = evidence;
  const isAtRelease =
    change.time !== null && Math.abs(change.time - values.released) < (axis.now ?? 0) / 10;
  return those({
    "too-short":
      trend.status === "too-short" &&
      "The history is too short to judge: that takes at least 10 faults and 5 periods. Any figure here is mostly guesswork.",
    "no-growth":
      trend.status === "no-growth" &&
      "The history shows no clear reliability growth, so it says little about how many faults are left.",
    "late-growth":
      trend.status === "late-growth" &&
      "Only part of the history shows growth, so the outlook rests on little data.",
    "rate-rising":
      showsGrowth(trend) &&
      trend.isRising &&
      values.released === undefined &&
      "The discovery rate has been rising again over the later half of the history.",
    "change-point":
      change.status === "found" &&
      !isAtRelease &&
      `The discovery rate ${change.rateRatio > 1 ? "jumped" : "dropped"} after ${formatTime(axis, change.time)}, so only the later part may be a guide to the future. ` +
        `Compare with that part alone (--since ${change.date ?? change.time}), or say so if it was a release (--released).`,
  });
}

/** About the history, and the curves that a plan or forecast draws from it. */
export function evidenceWarnings(setup: Setup, evidence: Evidence | null): Warning[] {
  return [...dataWarnings(setup, evidence), ...basisWarnings(setup, evidence)];
}

function basisWarnings(setup: Setup, evidence: Evidence | null): Warning[] {
  const { basis, data, assumptions, values, curves } = setup;
  if (!data || !evidence) return [];
  const fit = basis.kind === "single-fit" ? basis.fit : null;
  const { inHouse, fieldTesters, users } = assumptions.detection ?? {};
  const effort = curves.effortAt(values["futureEffort.pace"]);
  const { now, faults } = data.summary;
  const [world] =
    basis.kind === "single-fit" || basis.kind === "scenario" ? buildWorlds(setup) : [];
  const expected = world?.model.outcome(testingUntil(setup, now)).faults.inHouse ?? faults;
  const later = [now, 2 * now].map((time) =>
    effort(Math.min(time, Math.max(values.lifecycle, now))),
  );
  return those({
    "single-curve":
      !isUncertain(setup) &&
      basis.kind !== "none" &&
      "This rests on one curve, as if it were certain. The doubt about the curve itself is left out.",
    "curve-misses-history":
      Math.abs(expected - faults) > 2 * Math.sqrt(faults) &&
      `The curve in use expects ${formatNumber(Math.round(expected))} faults by now, but ${formatNumber(faults)} were found. Check the faults, detection and effort that you gave.`,
    "fit-on-limit":
      fit?.status === "limit" &&
      `The best ${fit.family} fit lies on the family's edge, so its parameters mean little by themselves.`,
    overdispersed:
      fit &&
      (fit.dispersion ?? 0) > 2 &&
      `The counts scatter about the ${fit.family} curve ${formatNumber(fit.dispersion ?? 0, 2)} times as much as chance would explain.`,
    "most-faults-unseen":
      showsGrowth(evidence.trend) &&
      (evidence.remaining?.median ?? 0) > faults &&
      "Most of the faults seem not to have been found yet, so this looks a long way beyond the data.",
    "no-future-effort":
      later[1] - later[0] < later[0] / 100 &&
      values.lifecycle > 1.1 * now &&
      "Almost no more test effort is expected, so further testing finds almost nothing. Set the test pace (--pace).",
    "effort-levels-off":
      curves.fitted !== null &&
      curves.usage !== undefined &&
      curves.usage(3 * now) - curves.usage(2 * now) < curves.usage(now) / 20 &&
      "The fitted effort curve levels off, so late testing costs nothing and users soon stop finding faults. The end of testing then means little.",
    "thin-field-data":
      evidence.field?.status === "thin" &&
      "There is too little data since release to estimate the field rates: that takes 10 faults and 3 periods. They are still assumed.",
    "assumptions-superseded":
      basis.kind === "field-fit" &&
      [assumptions.faults?.initial, inHouse, fieldTesters, users].some(Boolean) &&
      "After release the faults and detection curves are estimated from the data. Those given serve only as the assumed ratios between the rates.",
  });
}

/** About one schedule, and the assumptions behind it. */
export function planWarnings(setup: Setup, outlook: Outlook | null): Warning[] {
  const { assumptions, values, axis, data } = setup;
  const { reliability, cost } = rangesOf(setup);
  const placeholders = placeholdersIn(listSources(setup));
  const labels = placeholders.map((path) => labelOf(path).toLowerCase());
  const named =
    labels.length > 5
      ? `${labels.slice(0, 3).join("; ")}; and ${labels.length - 3} more`
      : labels.join("; ");
  const isUnreliable = outlook !== null && outlook.reliability < reliability[0] * (1 - 1e-6);
  const share = (outlook?.cost ?? 0) / values["costs.budget"];
  const isCheap = isUnreliable && share < cost[0];
  return those({
    "reliability-below-range":
      isUnreliable &&
      `This plan's reliability, ${formatNumber(outlook.reliability, 2)}, is below the acceptable range, which starts at ${reliability[0]}. ` +
        `${isCheap ? `Its cost, ${formatPercent(share)} of the budget, is under its range too, so both are scored beyond their scales and the choice leans on cost. ` : ""}` +
        `To insist on it, set the least reliability (--min-reliability ${reliability[0]}).`,
    "uneven-windows":
      assumptions.reliability?.measure === "windows" &&
      "The windows measure is uneven: it charges field testing with two windows and the testers' own finds, and the conventional policy with one window.",
    "user-clock-restarts":
      assumptions.detection?.userClock === "restart" &&
      "The users' clock restarts when testing stops, as in the paper's tables. Its general equation (11) lets the clock go on.",
    "debugging-assumed":
      data !== null &&
      (values["faults.fixProbability"] < 1 || values["faults.introductionRate"] > 0) &&
      "Fault counts can't tell how often fixes fail or add faults. Those figures are assumptions, and change the plan only if they differ after release.",
    hindsight:
      outlook !== null &&
      (values.released === undefined ? outlook.release : outlook.stopTesting) < (axis.now ?? 0) &&
      "This is hindsight: the plan lies before the end of the data that it was made from.",
    placeholders:
      placeholders.length > 0 &&
      `This rests on placeholders, not your own figures: ${named}. Replace them before you act on it.`,
  });
}
