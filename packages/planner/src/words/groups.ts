import { createWarning, type Warning } from "@shipwhen/data";
import {
  counted,
  formatDay,
  formatDuration,
  formatNumber,
  formatTime,
} from "../assumptions/format";
import type { Forecast } from "../questions/forecast";
import type { GroupRanking, RankedGroup } from "../questions/groups/ranking";
import type { Advice } from "../questions/plan/advice";
import { formatBounds, meanFaults, oneMore, withRange } from "./basics/counts";
import { isHeldUp } from "./basics/followed";
import { CHOOSE_A_VERSION, joined, present } from "./basics/sentences";
import { severityName } from "./basics/severities";
import { STATUS_LABELS } from "./card/status";
import { allFits } from "./fit-table";
import { describeMissing } from "./outlook";
import { bareTime, byColumns, type Cell, type Column, type Table } from "./table";

const IS_TOO_SMALL = "is too small to judge: that takes at least 10 bugs and 5 periods.";
export const TOO_SMALL = `It ${IS_TOO_SMALL}`;

const TRENDS = { growth: "yes", "late-growth": "lately", "no-growth": "no", "too-short": "-" };
const ACTIONS = {
  "need-figures": "-",
  wait: "wait",
  release: "release",
  "keep-testing": "test on",
  "stop-testing": "stop",
};
const MOST_NAMED = 5;
const MOST_NOTES = 10;

function named(groups: readonly RankedGroup[]): string {
  const shown = groups.slice(0, MOST_NAMED).map(({ name }) => name);
  const more = groups.length - shown.length;
  return `${shown.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

/** Where the groups are the tracker's `severities`, they are named as severities are. */
export function rankingAnswer(
  groups: readonly RankedGroup[],
  severities: readonly string[] = [],
): string {
  const shown = groups.every(({ name }) => severities.includes(name))
    ? groups.map((group) => ({ ...group, name: severityName(group.name) }))
    : groups;
  const troubled = (["blocked", "at-risk"] as const).map((status) => {
    const own = shown.filter(({ advice }) => advice?.summary.status === status);
    return own.length > 0 && `${STATUS_LABELS[status]}: ${named(own)}.`;
  });
  return joined(...troubled, describeFirst(shown));
}

function describeFirst([first, second]: readonly RankedGroup[]): string {
  if (!first || first.rank === null) return "No group has enough of a history to be judged.";
  const { name, forecast, advice, remaining, trend } = first;
  if (advice?.missing.includes("version")) return CHOOSE_A_VERSION;
  const lead = second?.rank ? "" : `Only ${name} can be judged. `;
  if (forecast)
    return `${lead}Expect ${second?.rank ? "the most new bugs " : ""}in ${name}: about ${formatNumber(forecast.newFaults.median)} by ${formatTime(forecast, forecast.to)} (90% range ${formatBounds(forecast.newFaults)}).`;
  if (advice && first.basis)
    return `${lead}Expect ${second?.rank ? "the most reports " : ""}in ${name}: about ${formatNumber(advice.afterRelease.median)} in the 4 weeks after ${formatDay(first, advice.afterRelease.fromDate ?? "")} (90% range ${formatBounds(advice.afterRelease)}).`;
  if (advice)
    return `${lead}${second?.rank ? `Testing does most good in ${name}, where` : "There,"} ${oneMore(first, advice.period)} of it would keep ${meanFaults(advice.savedPerPeriod)} from users.`;
  if (remaining)
    return `${lead}${name} has ${second?.rank ? "the most bugs left: " : ""}about ${second?.rank ? formatNumber(remaining.median) : `${counted(remaining.median, "bug")} left`} (90% range ${formatBounds(remaining)}).`;
  return trend === "no-growth"
    ? `${lead}Bugs in ${name} are not yet coming more slowly, so no end to them is in sight.`
    : `${lead}No fit says how many bugs are left in any group.`;
}

export function groupWarnings(groups: readonly RankedGroup[], endApart: boolean): Warning[] {
  const isPriced = groups.some(
    ({ advice, basis }) => advice && !basis && advice.action !== "need-figures",
  );
  return present(
    endApart &&
      createWarning(
        "groups-end-apart",
        "The histories end at different times, and each is judged from its own end.",
        [{ aim: "end them together", option: "until" }],
      ),
    isPriced && {
      code: "figures-for-each-group",
      message:
        "Each group is planned as if it alone bore your whole testing and lateness costs. For its own dates, give its share of them. For the release as a whole, plan without groups.",
    },
  );
}

type GroupColumn = Column<RankedGroup>;

const STATUS: GroupColumn = [
  "Status",
  ({ advice }) =>
    advice?.summary && advice.summary.status !== "unknown"
      ? STATUS_LABELS[advice.summary.status].toLowerCase()
      : null,
];
const IN_THE_WAY: GroupColumn = [
  "In the way",
  ({ advice }) => (advice?.inTheWay?.severe ?? advice?.inTheWay?.all)?.open,
];

/** In the words of `track`. Costs never tell a group that open bugs hold to release. */
function onCost({ action, due, release, summary }: Advice): string {
  if (due?.ifKept && release !== null) {
    if (due.met) return "no delay";
    return summary?.reasons.includes("delay-pays") ? "hold" : "close call";
  }
  return action === "release" && isHeldUp(summary) ? "no delay" : ACTIONS[action];
}

/** The columns that the question adds: those of words, and those of numbers. */
function columnsOf({ question, groups }: GroupRanking): [GroupColumn[], GroupColumn[]] {
  const unit = groups[0]?.unit ?? "time unit";
  const growth = present<GroupColumn>(
    groups.some(({ trend }) => trend) && ["Slowing", ({ trend }) => trend && TRENDS[trend]],
  );
  const left: GroupColumn = ["Left", ({ remaining }) => remaining && withRange(remaining)];
  if (question === "fit") {
    const best = ({ fit }: RankedGroup): string => {
      const [top] = fit ? allFits(fit) : [];
      return top?.rank ? top.family : "none";
    };
    return [[...growth, ["Best fit", best]], [left]];
  }
  if (question === "forecast") {
    const numbers: GroupColumn[] = [
      ["New", ({ forecast }) => forecast && withRange(forecast.newFaults)],
      [`Per ${unit}`, ({ forecast }) => formatNumber(forecast?.intensity.median ?? 0, 2)],
      groups.some(({ forecast }) => forecast?.target)
        ? ["Target", (group) => bareTime(group, group.forecast?.target?.time.median) ?? "never"]
        : left,
    ];
    return [growth, numbers];
  }
  const outlook = ({ advice }: RankedGroup): Cell => advice && withRange(advice.afterRelease);
  const isFilled = ([, cell]: GroupColumn): boolean => groups.some((group) => cell(group) != null);
  const [status, inTheWay] = [STATUS, IN_THE_WAY].map((column) => [column].filter(isFilled));
  if (groups[0]?.basis) return [status, [...inTheWay, ["In 4 weeks", outlook]]];
  const saved: GroupColumn = [
    "Saved",
    ({ advice }) => formatNumber(advice?.savedPerPeriod ?? 0, 2),
  ];
  if (!groups.some(({ advice }) => advice && advice.action !== "need-figures"))
    return [
      [...status, ...growth],
      [...inTheWay, saved, ["After release", outlook]],
    ];
  const action: GroupColumn = ["On cost", ({ advice }) => advice && onCost(advice)];
  const release: GroupColumn = ["Release", (group) => bareTime(group, group.advice?.release)];
  const stop: GroupColumn = ["Stop", (group) => bareTime(group, group.advice?.stopTesting)];
  return [
    [...status, action],
    [...inTheWay, saved, release, stop],
  ];
}

/** A row for each group, those that most need testers first. */
export function groupTable(ranking: GroupRanking): Table {
  const [words, numbers] = columnsOf(ranking);
  const ifRanked = ([header, cell]: GroupColumn): GroupColumn => [
    header,
    (group) => (group.rank === null ? null : cell(group)),
  ];
  return byColumns(
    ranking.groups,
    [["Rank", ({ rank }) => rank], ["Group", ({ name }) => name], ...words.map(ifRanked)],
    [["Found", ({ faults }) => faults], ...numbers.map(ifRanked)],
  );
}

/** Groups that end at different times look equally far ahead, but not to the same time. */
function horizonOf(forecast: Forecast, groups: readonly RankedGroup[]): string {
  const ends = groups.flatMap(({ forecast: own }) => (own ? formatTime(own, own.to) : []));
  return new Set(ends).size > 1
    ? `in the ${formatDuration(forecast, forecast.to - (forecast.now ?? 0))} after each history's end`
    : `by ${ends[0]}`;
}

/** What the table's columns mean, and why any group has no rank, as sentences. */
export function describeGroups({ groups }: GroupRanking): string[] {
  const [first] = groups;
  const { forecast, fit, basis } = first ?? {};
  const advice = basis ? null : first?.advice;
  const missing = advice?.missing.filter((name) => name !== "version") ?? [];
  const rougher = groups.filter((group) => group.advice?.summary?.reasons.includes("rougher"));
  const reasons = new Set(groups.flatMap(({ reason }) => reason ?? []));
  return present(
    forecast &&
      `The rank is by the new bugs expected ${horizonOf(forecast, groups)}. Brackets hold 90% ranges.`,
    basis && first.advice && "The rank is by the reports to expect. Brackets hold 90% ranges.",
    fit &&
      "The rank is by the bugs left, with a 90% range in brackets. A group whose bugs are not slowing comes first, since no end to them is in sight.",
    advice &&
      `The rank is by the bugs saved: those that ${oneMore(first, advice.period)} of testing would keep from users.`,
    first?.advice?.inTheWay &&
      `In the way is the ${first.advice.inTheWay.severe ? "severe " : ""}bugs that are open for this release.`,
    rougher.length > 0 && `These look rougher than in your usual release: ${named(rougher)}.`,
    advice?.release != null &&
      groups.some((group) => isHeldUp(group.advice?.summary)) &&
      "The dates go by cost alone, whatever is in the way.",
    advice?.action === "need-figures" &&
      "The last column has the bugs to expect in the first stretch after shipping, with a 90% range.",
    missing.length > 0 && describeMissing(missing, "For dates, give"),
    ...[...reasons].map((reason) => {
      const own = groups.filter((group) => group.reason === reason);
      return `No rank for ${named(own)}. ${own.length > 1 && reason === TOO_SMALL ? `Each ${IS_TOO_SMALL}` : reason}`;
    }),
  );
}

/** The ranking's warnings, and then the groups' own, each said once with the groups that it is about. */
export function warningsOfGroups({ groups, warnings }: GroupRanking): Warning[] {
  const judged = groups.filter(({ rank }) => rank !== null);
  // The table has a column for these.
  const all = judged
    .flatMap((group) => group.warnings)
    .filter(({ code }) => !/-growth$/.test(code));
  const distinct = [...new Map(all.map((warning) => [warning.message, warning])).values()];
  const notes = distinct.map((warning) => {
    const { code, message, finding = message, remedies } = warning;
    const about = judged.filter((group) => group.warnings.some((own) => own.message === message));
    const isOfAll = about.length === judged.length && about.length > 1;
    const said = { about: warning.about, finding: `${named(about)}: ${finding}` };
    return isOfAll ? warning : createWarning(code, said, remedies);
  });
  const more = notes.length - MOST_NOTES;
  return present(
    ...warnings,
    ...notes.slice(0, MOST_NOTES),
    more > 0 &&
      createWarning("more-warnings", `${counted(more, "more warning")} did not fit.`, [
        { aim: "see them all", option: "json", value: true },
      ]),
  );
}
