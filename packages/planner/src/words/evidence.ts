import { counted, formatDay, formatNumber, formatOn } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import { type Evidence, showsGrowth } from "../belief/evidence";
import type { FieldEvidence, ReleaseEvidence } from "../belief/sources/source";
import { formatBounds, formatWhole } from "./basics/counts";
import { present } from "./basics/sentences";

const TRENDS: Record<Evidence["trend"]["status"], string> = {
  growth: "Bugs are coming ever more slowly",
  "late-growth": "Bugs have begun to come more slowly, though not over the whole history",
  "no-growth": "Bugs are not clearly coming more slowly",
  "too-short": "There is too little to show a trend",
};

/** What the history shows, as sentences. */
export function describeEvidence(axis: TimeAxis, evidence: Evidence): string[] {
  const { trend, remaining, family, basis, field, releases } = evidence;
  if (releases) return describeReleases(axis, releases, evidence);
  if (basis === "stream")
    return [
      "The tickets are a stream of reports. The forecast is their recent pace, with the shape that your earlier releases gave it.",
    ];
  const laplace =
    trend.laplace === null
      ? ""
      : ` (Laplace factor ${formatNumber(trend.laplace, 2)}; a clear slowing is under ${formatNumber(trend.threshold, 2)})`;
  const sentences = [`${TRENDS[trend.status]}${laplace}.`];
  if (trend.isRising && !field)
    sentences.push("Over the later half of the history, bugs have been coming faster again.");
  if (remaining && showsGrowth(trend)) {
    const left = `${counted(evidence.faults, "bug")} found so far, and about ${formatWhole(remaining.median)} left`;
    const source = family ? `the ${family} curve` : "the curve given";
    sentences.push(
      family || basis === "scenario"
        ? `${left}, by ${source}.`
        : `${left} (90% range ${formatBounds(remaining, formatWhole)}), over all the curves that fit the history.`,
    );
  }
  return field ? [...sentences, ...describeField(axis, field)] : sentences;
}

/** What a forecast from releases has learnt from, in a sentence. */
export function describeEarlier({ earlier }: ReleaseEvidence): string {
  if (earlier.length === 0)
    return "There are no earlier releases to learn from, so this leans on what releases typically look like.";
  const span =
    earlier.length === 1 ? earlier[0] : `${earlier[0]} to ${earlier[earlier.length - 1]}`;
  return `This learns from ${counted(earlier.length, "earlier release")}, ${span}.`;
}

function describeReleases(
  axis: TimeAxis,
  releases: ReleaseEvidence,
  { remaining }: Evidence,
): string[] {
  const { version, date, isPast } = releases;
  const toCome = remaining
    ? ` About ${counted(remaining.median, "more bug")} will be reported in the end (90% range ${formatBounds(remaining)}).`
    : "";
  return [
    `Version ${version} ${isPast ? "was released on" : "is planned for"} ${formatDay(axis, date)}.${toCome}`,
    describeEarlier(releases),
  ];
}

const RATES = {
  combinedChange: "Both field rates, as a multiple of those assumed",
  testerRate: "The testers' rate per unit of effort",
  testerHazardRatio: "That rate over the in-house one",
  userRate: "The users' rate per unit of usage",
  testerShare: "The testers' share",
};

function describeField(
  axis: TimeAxis,
  { released, status, afterRelease, estimates }: FieldEvidence,
): string[] {
  const byUsers =
    afterRelease.userFaults === null
      ? ""
      : `, ${formatNumber(afterRelease.userFaults)} of them by users`;
  const names: (keyof typeof RATES)[] =
    status === "combined"
      ? ["combinedChange", "testerShare"]
      : ["testerRate", "testerHazardRatio", "userRate", "testerShare"];
  return present(
    `${counted(Math.round(afterRelease.faults), "bug")} found since the release ${formatOn(axis, released)}${byUsers}.`,
    ...names.map((name) => {
      const { value, low, high } = estimates[name];
      const source =
        low === null
          ? "still assumed"
          : `estimated (90% range ${formatNumber(low, 2)} to ${formatNumber(high, 2)})`;
      return `${RATES[name]}: ${formatNumber(value, 2)}, ${source}.`;
    }),
    status === "combined" &&
      "The file does not say who found each bug, so the balance between testers and users is still assumed.",
  );
}
