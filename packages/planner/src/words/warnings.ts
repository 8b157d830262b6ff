import { createWarning, type Remedy, type Warning } from "@shipwhen/data";
import { counted, formatDay, formatNumber, formatPercent, formatTime } from "../assumptions/format";
import type { TimeAxis } from "../assumptions/time-axis";
import type { Doubt, PlainDoubt, UnusedBecause } from "../belief/inputs/doubt";
import { labelOf } from "./assumption-table";
import { formatWhole } from "./basics/counts";

const MESSAGES: Record<PlainDoubt, string> = {
  "too-short":
    "The history is too short to judge: that takes at least 10 bugs and 5 periods. Any figure here is mostly guesswork.",
  "no-growth":
    "Bugs are not clearly coming more slowly, so the history says little about how many are left.",
  "late-growth":
    "Bugs have slowed in only part of the history, so the outlook rests on little data.",
  "rate-rising": "The discovery rate has been rising again over the later half of the history.",
  "stream-as-curve":
    "These tickets are a stream of reports that never runs out. One curve was chosen, which takes them for a test phase, so its total and its dates mean little.",
  "single-curve":
    "This rests on one curve, as if it were certain. The doubt about the curve itself is left out.",
  "most-faults-unseen":
    "Most of the bugs seem not to have been found yet, so this looks a long way beyond the data.",
  "no-future-effort": "Almost no more test effort is expected, so testing is taken to be over.",
  "effort-levels-off":
    "The fitted effort curve levels off, so testing soon ends and users soon stop finding bugs. The end of testing then means little.",
  "thin-field-data":
    "There is too little data since release to estimate the field rates: that takes 10 bugs and 3 periods. They are still assumed.",
  "assumptions-superseded":
    "After release the detection curves are estimated from the data. Those given serve only as the assumed ratios between the rates.",
  "uneven-windows":
    "The windows measure is uneven: it charges field testing with two windows and the testers' own finds, and the conventional policy with one window.",
  "user-clock-restarts":
    "The users' clock restarts when testing stops, as in the paper's tables. Its general equation (11) lets the clock go on.",
  "debugging-assumed":
    "Bug counts can't tell how often fixes fail or add bugs. Those figures are assumptions, and change the plan only if they differ after release.",
  hindsight: "This is hindsight: the plan lies before the end of the data that it was made from.",
  "before-planned":
    "This ships before the planned date. It takes the software to be finished, which its bugs can't show.",
  "long-delay":
    "This puts the release off by over half a year. That rests on the model far beyond the data, so read it as not soon, check your figures, and ask again as the bugs come in.",
  shielding:
    "Testing on after the release pays here only because the paper's split keeps users from the testers' share of the bugs for as long as testing lasts, however little of it is done.",
  "fix-versions-missing":
    "This history was saved without fix versions, so the list has the bugs that were found in the release, and not those that are aimed at it. Read the export again for the right list.",
  "none-resolved":
    "No ticket has a state or a resolution date, so against your limit every bug counts as open. If some are closed, export their status or resolution date too.",
  "poor-backtest":
    "Forecasts have often missed on this history, so treat today's ranges as too narrow.",
  "releases-unused": "One curve was chosen, so the earlier releases are not used.",
  "model-replaced":
    "The jelinski-moranda model knows nothing of users, so after the release the exponential family, its closest relative, stands in for it.",
  "effects-taken-as-known":
    "The covariates' effects are taken as known. The doubt about them is left out, so the true ranges are wider.",
};

const REASONS: Record<UnusedBecause, string> = {
  released: "the release has already happened",
  "no-history": "a scenario has no history",
  overridden: "a more detailed assumption is given as well",
  pool: "testers and users draw on one pool",
  split: "the paper's own fields bring its split between testers and users",
  "field-data": "data from after a release is always weighed by its likelihood",
  "earlier-releases": "the earlier releases say how bugs surface after a release",
  stream: "the tickets are a stream of reports, and not a test phase",
};

function listed(paths: readonly string[]): string {
  const labels = paths.map((path) => labelOf(path).toLowerCase());
  return labels.length > 5
    ? `${labels.slice(0, 3).join("; ")}; and ${labels.length - 3} more`
    : labels.join("; ");
}

const IGNORERS = { fit: "table of families", backtest: "backtest", model: "classic model" };

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(", ");

function messageOf(axis: TimeAxis, doubt: Doubt): string {
  switch (doubt.code) {
    case "change-point":
      return `The discovery rate ${doubt.rateRatio > 1 ? "jumped" : "dropped"} after ${formatTime(axis, doubt.time)}, so only the later part may be a guide to the future.`;
    case "curve-misses-history":
      return "given" in doubt
        ? `The history points to ${doubt.low === doubt.high ? "" : `${formatWhole(doubt.low)} to `}${formatWhole(doubt.high)} bugs in all, but ${formatWhole(doubt.given)} were given. Check that number.`
        : `The curve in use expects ${formatWhole(doubt.expected)} bugs by now, but ${formatWhole(doubt.found)} were found. Check the bugs, detection and effort that you gave.`;
    case "fit-on-limit":
      return `The best ${doubt.family} fit lies on the family's edge, so its parameters mean little by themselves.`;
    case "overdispersed":
      return doubt.family
        ? `The counts scatter about the ${doubt.family} curve ${formatNumber(doubt.dispersion, 2)} times as much as chance would explain.`
        : `The counts scatter ${formatNumber(doubt.dispersion, 2)} times as much as chance would explain, so the standard errors are too small and AIC is too decisive.`;
    case "fits-disagree":
      return `Families that fit about equally well put the total anywhere from ${formatNumber(doubt.least)} to ${formatNumber(doubt.most)}. Rely on the forecast, not on one fit.`;
    case "effects-unsure":
      return `The effect of ${quoted(doubt.names)} is within two standard errors of 0, or has none, so it may be chance.`;
    case "covariates-extrapolated":
      return `The future value of ${quoted(doubt.names)} is outside the range that was observed, so its effect there is a guess.`;
    case "covariates-unused":
      return `The covariates (${quoted(doubt.names)}) are not used here, because ${doubt.because === "no-fit" ? "no usable fit gives their effects" : "only the commands fit, forecast and gate take them into account"}.`;
    case "release-ignored":
      return `The ${IGNORERS[doubt.by]} treats the history as one phase of testing, and knows nothing of the release.`;
    case "stream":
      return "These tickets are a stream of reports that never runs out, so they give no cheapest date and no total. Marking the version that each bug was found in would, and so would the tickets of one test phase.";
    case "reports-shifted":
      return `Since about ${formatTime(axis, doubt.time)}, reports have come at ${doubt.ratio < 1 ? `only ${formatPercent(doubt.ratio)} of` : `${formatNumber(doubt.ratio, 2)} times`} their earlier pace. ${doubt.ratio < 1 ? "If the labelling of bugs has lapsed, these counts are too low, and the quiet is no good news." : "Check whether the labelling of bugs changed then."}`;
    case "version-unmatched":
      return `No ticket has ${quoted([doubt.version])} as its version or milestone, so no bug can be in its way, and any rule on open bugs is met. The nearest names are ${quoted(doubt.nearestVersions)}.`;
    case "severity-unseen":
      return `Your limit is on the severity ${quoted([doubt.severity])}, which no bug has had so far. The tickets have ${quoted(doubt.seen)}.`;
    case "many-versions":
      return `The bugs of ${doubt.versions.length} versions are counted together, the latest of which is ${quoted(doubt.versions.slice(-1))}.`;
    case "few-releases":
      return `With ${doubt.count === 0 ? "no earlier release" : `only ${counted(doubt.count, "earlier release")}`} to learn from, this leans on a built-in prior: what the releases of 11 open-source products looked like.`;
    case "promised-later":
      return doubt.isPast
        ? `The release is taken to have happened on ${formatDay(axis, doubt.listed)}, as the release dates say, though it was promised for ${formatTime(axis, doubt.due)}.`
        : `The release dates say ${formatDay(axis, doubt.listed)}, but the promised date is still ahead. So the release is taken not to have happened, and the time since as testing.`;
    case "testers-gone":
      return `Test effort runs out at ${formatTime(axis, doubt.time)}, so testing is taken to stop by then.`;
    case "option-unused":
      return `This is not used, because ${REASONS[doubt.because]}: ${listed(doubt.paths)}.`;
    case "reliability-below-range":
      return (
        `This plan's reliability, ${formatNumber(doubt.reliability, 2)}, is below the acceptable range, which starts at ${doubt.floor}.` +
        `${doubt.budgetShare === null ? "" : ` Its cost, ${formatPercent(doubt.budgetShare)} of the budget, is under its range too, so both are scored beyond their scales and the choice leans on cost.`}`
      );
    case "placeholders":
      return `This rests on placeholders, not your own figures: ${listed(doubt.paths)}. Replace them before you act on it.`;
    default:
      return MESSAGES[doubt.code];
  }
}

function remediesFor(doubt: Doubt): Remedy[] {
  switch (doubt.code) {
    case "change-point":
      return [
        { aim: "compare with that part alone", option: "since", value: doubt.since },
        { aim: "say that it was a release", option: "released" },
      ];
    case "stream":
      return [
        {
          aim: doubt.isDated ? "take a test phase since the last release" : "take one test phase",
          option: "since",
          also: { option: "version", value: ["any"] },
        },
        ...(doubt.isDated ? [] : [{ aim: "learn what your releases add", option: "releases" }]),
      ];
    case "version-unmatched":
      return [
        { aim: "take the nearest", option: "version", value: doubt.nearestVersions.slice(0, 1) },
      ];
    case "many-versions":
      return [{ aim: "choose that one", option: "version", value: doubt.versions.slice(-1) }];
    case "reports-shifted":
      return [{ aim: "count every ticket", option: "type", value: ["any"] }];
    case "promised-later":
      return [
        {
          aim: "say when it did go out",
          option: "released",
          ...(!doubt.isPast && { value: doubt.listed }),
        },
      ];
    case "no-future-effort":
      return [{ aim: "say that testing goes on", option: "pace" }];
    case "reliability-below-range":
      return [{ aim: "insist on it", option: "minReliability", value: String(doubt.floor) }];
    case "shielding":
      return [
        {
          aim: "let testers and users look for the same bugs",
          option: "afterRelease",
          value: "pool",
        },
      ];
    case "releases-unused":
      return [{ aim: "learn from them", option: "model", value: false }];
    default:
      return [];
  }
}

export function warningsOf(axis: TimeAxis, doubts: readonly Doubt[]): Warning[] {
  return doubts.map((doubt) =>
    createWarning(doubt.code, messageOf(axis, doubt), remediesFor(doubt)),
  );
}
