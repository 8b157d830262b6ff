import type { Warning } from "@shipwhen/data";
import type { TimeAxis } from "../../assumptions/time-axis";
import { type Evidence, showsGrowth } from "../../belief/evidence";
import type { Range } from "../../belief/inputs/range";
import type { FitReport } from "../fit";
import type { Forecast } from "../forecast";
import type { Advice } from "../plan/advice";

/** One group's answer. Of `forecast`, `fit` and `advice`, only the one that was asked for is set. */
export interface RankedGroup extends TimeAxis {
  name: string;
  /** 1 for the group where testers are most needed. Null unless the status is `ok`. */
  rank: number | null;
  status: "ok" | "too-short" | "unusable";
  /** Why the group has no rank. */
  reason: string | null;
  /** The faults found so far. Null where there is no history. */
  faults: number | null;
  /** Null where there is no rank, and where earlier releases are used in place of a trend. */
  trend: Evidence["trend"]["status"] | null;
  /** The faults not yet found. Null where nothing says how many there are. */
  remaining: Range | null;
  /** Present where its tickets are a stream of reports. A plan then ranks it by `advice.afterRelease`. */
  basis?: "stream";
  forecast: Forecast | null;
  fit: FitReport | null;
  /** A plan's advice, with only the `summary` of its review. It has no dates where the team's figures are missing. */
  advice: Advice | null;
  /** About this group alone. */
  warnings: Warning[];
}

/** One question's answers for several groups, those that most need testers first. */
export interface GroupRanking {
  version: 1;
  question: "forecast" | "fit" | "plan";
  answer: string;
  groups: RankedGroup[];
  /** About all the groups. */
  warnings: Warning[];
}

export function findingsOf(
  evidence: Evidence | null,
): Pick<RankedGroup, "trend" | "remaining" | "basis"> {
  if (!evidence) return { trend: null, remaining: null };
  if (evidence.basis === "stream") return { trend: null, remaining: null, basis: "stream" };
  const { trend, releases, remaining } = evidence;
  return {
    trend: releases ? null : trend.status,
    remaining: releases || showsGrowth(trend) ? remaining : null,
  };
}

/** What a group is ranked by, and what settles a tie. With no growth, no end to its faults is in sight. */
function needOf({
  forecast,
  advice,
  remaining,
  trend,
  faults,
  basis,
}: RankedGroup): [number, number] {
  if (forecast) return [forecast.newFaults.median, forecast.intensity.median];
  if (advice)
    return [basis ? advice.afterRelease.median : advice.savedPerPeriod, advice.afterRelease.median];
  return [remaining?.median ?? (trend === "no-growth" ? Number.MAX_VALUE : -1), faults ?? 0];
}

/** Ranked groups first. The rest follow by their faults. */
export function ranked(groups: readonly RankedGroup[]): RankedGroup[] {
  const usable = groups
    .filter(({ status }) => status === "ok")
    .map((group) => ({ group, need: needOf(group) }))
    .sort(({ need: a }, { need: b }) => b[0] - a[0] || b[1] - a[1]);
  return [
    ...usable.map(({ group }, at) => ({ ...group, rank: at + 1 })),
    ...groups
      .filter(({ status }) => status !== "ok")
      .sort((a, b) => (b.faults ?? 0) - (a.faults ?? 0)),
  ];
}
