import { plainFigureNames, plainFigures } from "../assumptions/plain-figures";
import { dateOf } from "../assumptions/time-axis";
import { type Belief, isUncertain } from "./belief";
import { type Evidence, showsGrowth } from "./evidence";
import { type Doubt, those, unused } from "./inputs/doubt";
import { endOfEffort } from "./inputs/effort-ahead";
import { effortOf, givenAmong, pastRelease } from "./inputs/inputs";

/** About the history itself. Earlier releases make no use of its trend. */
export function historyDoubts(belief: Belief, evidence: Evidence | null): Doubt[] {
  const { stream, doubts } = belief.source;
  if (stream) return [...doubts, { code: "stream", isDated: stream.releases.length > 0 }];
  if (!evidence || evidence.releases) return [];
  const { trend, changePoint: change } = evidence;
  const now = belief.axis.now ?? 0;
  const released = pastRelease(belief) ?? Infinity;
  return those(
    trend.status !== "growth" && { code: trend.status },
    showsGrowth(trend) && trend.isRising && released >= now && { code: "rate-rising" },
    change.status === "found" &&
      Math.abs(change.time - released) >= now / 10 && {
        code: "change-point",
        time: change.time,
        rateRatio: change.rateRatio,
        since: startOfWhatFollows(belief, change.time),
      },
  );
}

/** In the file's own terms, which an earlier cut or a renumbering does not change. */
function startOfWhatFollows({ axis, data }: Belief, time: number): string {
  return (
    dateOf(axis, time + 1e-5) ??
    String(Number((time + (data?.history.origin ?? 0)).toPrecision(12)))
  );
}

/** About the history, and the models that a plan or forecast draws from it. */
export function beliefDoubts(belief: Belief, evidence: Evidence | null): Doubt[] {
  const { curves, source, values, axis, models } = belief;
  if (source.stream) return source.doubts;
  if (!evidence) return idleAssumptions(belief);
  const now = axis.now ?? 0;
  const effort = effortOf(belief);
  const [spent, later] = [now, Math.min(2 * now, Math.max(values.lifecycle, now))].map(effort);
  const isEffortOver = later - spent < spent / 100 && values.lifecycle > 1.1 * now;
  const testersLeave = endOfEffort(belief);
  const { usage } = curves;
  return those(
    ...historyDoubts(belief, evidence),
    !isUncertain(belief) && models.length > 0 && { code: "single-curve" },
    ...source.doubts,
    promisedLater(belief),
    source.needsGrowth &&
      showsGrowth(evidence.trend) &&
      (evidence.remaining?.median ?? 0) > evidence.faults && { code: "most-faults-unseen" },
    isEffortOver && { code: "no-future-effort" },
    !isEffortOver && testersLeave < Infinity && { code: "testers-gone", time: testersLeave },
    curves.fitted !== null &&
      usage !== undefined &&
      usage(3 * now) - usage(2 * now) < usage(now) / 20 && { code: "effort-levels-off" },
    ...idleAssumptions(belief),
  );
}

function promisedLater({ data, values, axis, release }: Belief): Doubt | false {
  const [listed, due] = [data?.history.releases?.current?.date, values["figures.due"]];
  if (!listed || !release || due === undefined || "released" in values) return false;
  const [today, promised] = [axis.now, due].map((time) => dateOf(axis, time) ?? "");
  return (
    listed <= today &&
    listed < promised && { code: "promised-later", listed, due, isPast: release.isPast }
  );
}

/** Pairs in which the second leaves nothing for the first to do. */
const OVERRIDES: [string, ...string[]][] = [
  ["detection.testerHazardRatio", "detection.fieldTesters"],
  ["detection.userHazardRatio", "detection.users"],
  ...plainFigureNames
    .filter((name) => plainFigures[name].mapsTo.length > 0)
    .map((name): [string, ...string[]] => [`figures.${name}`, ...plainFigures[name].mapsTo]),
];

function idleAssumptions(belief: Belief): Doubt[] {
  const given = (...paths: string[]): string[] => givenAmong(belief, ...paths);
  const overridden = OVERRIDES.filter((paths) => given(...paths).length === paths.length).map(
    ([path]) => path,
  );
  return those(
    unused(overridden, "overridden"),
    belief.isPooled
      ? unused(given("detection.userClock"), "pool")
      : unused(given("figures.usersShare", "faults.neverSurface"), "split"),
    pastRelease(belief) !== undefined &&
      unused(given("constraints.earliestRelease", "constraints.latestRelease"), "released"),
    !belief.data && belief.assumptions.hindsight === true && unused(["hindsight"], "no-history"),
    !belief.data &&
      unused(
        belief.assumptions.futureEffort?.pace === undefined ? [] : given("effort"),
        "overridden",
      ),
  );
}
