import { createWarning, type Warning } from "@shipwhen/data";
import { counted, formatDuration, formatNumber, formatTime } from "../assumptions/format";
import { dateOf } from "../assumptions/time-axis";
import type { Range } from "../belief/inputs/range";
import type { Forecast } from "../questions/forecast";
import type { GroupRanking, RankedGroup } from "../questions/groups/ranking";
import { meanFaults, oneMore } from "./counts";
import { allFits } from "./fit-table";
import { describeMissing } from "./outlook";
import type { Table } from "./table";

const IS_TOO_SMALL = "is too small to judge: that takes at least 10 faults and 5 periods.";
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

const spanOf = ({ low, high }: Range): string => `${formatNumber(low)} to ${formatNumber(high)}`;
const withRange = (range: Range | null | undefined): string =>
  range ? `${formatNumber(range.median)} (${spanOf(range)})` : "-";
const bare = (group: RankedGroup, time: number | null | undefined, none = "-"): string =>
  typeof time === "number" ? (dateOf(group, time) ?? formatNumber(time)) : none;

function named(groups: readonly RankedGroup[]): string {
  const shown = groups.slice(0, MOST_NAMED).map(({ name }) => name);
  const more = groups.length - shown.length;
  return `${shown.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
}

export function rankingAnswer([first, second]: readonly RankedGroup[]): string {
  if (!first || first.rank === null) return "No group has enough of a history to be judged.";
  const { name, forecast, advice, remaining, trend } = first;
  if (advice?.missing.includes("version")) return "Choose a version first.";
  const lead = second?.rank ? "" : `Only ${name} can be judged. `;
  if (forecast)
    return `${lead}Expect ${second?.rank ? "the most new faults " : ""}in ${name}: about ${formatNumber(forecast.newFaults.median)} by ${formatTime(forecast, forecast.to)} (90% range ${spanOf(forecast.newFaults)}).`;
  if (advice && first.basis)
    return `${lead}Expect ${second?.rank ? "the most reports " : ""}in ${name}: about ${formatNumber(advice.afterRelease.median)} in the 4 weeks after ${advice.afterRelease.fromDate} (90% range ${spanOf(advice.afterRelease)}).`;
  if (advice)
    return `${lead}${second?.rank ? `Testing does most good in ${name}, where` : "There,"} ${oneMore(first, advice.period)} of it would keep ${meanFaults(advice.savedPerPeriod)} from users.`;
  if (remaining)
    return `${lead}${name} has ${second?.rank ? "the most faults left: " : ""}about ${second?.rank ? formatNumber(remaining.median) : `${counted(remaining.median, "fault")} left`} (90% range ${spanOf(remaining)}).`;
  return trend === "no-growth"
    ? `${lead}${name} shows no reliability growth yet, so no end to its faults is in sight.`
    : `${lead}No fit says how many faults are left in any group.`;
}

export function groupWarnings(groups: readonly RankedGroup[], endApart: boolean): Warning[] {
  const isPriced = groups.some(
    ({ advice, basis }) => advice && !basis && advice.action !== "need-figures",
  );
  return [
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
  ].filter((warning) => warning !== false);
}

type Column = [header: string, cell: (group: RankedGroup) => string];

function columnsOf({ question, groups }: GroupRanking): { words: Column[]; numbers: Column[] } {
  const unit = groups[0]?.unit ?? "time unit";
  const growth: Column[] = groups.some(({ trend }) => trend)
    ? [["Growth", ({ trend }) => (trend ? TRENDS[trend] : "-")]]
    : [];
  const left: Column = ["Left", ({ remaining }) => withRange(remaining)];
  if (question === "fit") {
    const best = ({ fit }: RankedGroup): string => {
      const [top] = fit ? allFits(fit) : [];
      return top?.rank ? top.family : "none";
    };
    return { words: [...growth, ["Best fit", best]], numbers: [left] };
  }
  if (question === "forecast") {
    const target: Column = [
      "Target",
      (group) => bare(group, group.forecast?.target?.time.median, "never"),
    ];
    return {
      words: growth,
      numbers: [
        ["New", ({ forecast }) => withRange(forecast?.newFaults)],
        [`Per ${unit}`, ({ forecast }) => formatNumber(forecast?.intensity.median ?? 0, 2)],
        groups.some(({ forecast }) => forecast?.target) ? target : left,
      ],
    };
  }
  if (groups[0]?.basis)
    return {
      words: [],
      numbers: [["In 4 weeks", ({ advice }) => withRange(advice?.afterRelease)]],
    };
  const figures: Column[] = [
    ["Saved", ({ advice }) => formatNumber(advice?.savedPerPeriod ?? 0, 2)],
    ["After release", ({ advice }) => withRange(advice?.afterRelease)],
  ];
  if (!groups.some(({ advice }) => advice && advice.action !== "need-figures"))
    return { words: growth, numbers: figures };
  const times: Column[] = [
    ["Release", (group) => bare(group, group.advice?.release)],
    ["Stop", (group) => bare(group, group.advice?.stopTesting)],
  ];
  return {
    words: [["Advice", ({ advice }) => ACTIONS[advice?.action ?? "need-figures"]]],
    numbers: [figures[0], ...times],
  };
}

/** A row for each group, those that most need testers first. */
export function groupTable(ranking: GroupRanking): Table {
  const { words, numbers } = columnsOf(ranking);
  const cells = (group: RankedGroup, columns: Column[]): string[] =>
    columns.map(([, cell]) => (group.rank === null ? "-" : cell(group)));
  const headersOf = (columns: Column[]): string[] => columns.map(([header]) => header);
  return {
    headers: ["Rank", "Group", ...headersOf(words), "Found", ...headersOf(numbers)],
    textColumns: 2 + words.length,
    rows: ranking.groups.map((group) => [
      String(group.rank ?? "-"),
      group.name,
      ...cells(group, words),
      group.faults === null ? "-" : formatNumber(group.faults),
      ...cells(group, numbers),
    ]),
  };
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
  const reasons = new Set(groups.flatMap(({ reason }) => reason ?? []));
  return [
    forecast &&
      `The rank is by the new faults expected ${horizonOf(forecast, groups)}. Brackets hold 90% ranges.`,
    basis && first.advice && "The rank is by the reports to expect. Brackets hold 90% ranges.",
    fit &&
      "The rank is by the faults left, with a 90% range in brackets. A group with no growth comes first, since no end to its faults is in sight.",
    advice &&
      `The rank is by the faults saved: those that ${oneMore(first, advice.period)} of testing would keep from users.`,
    advice?.action === "need-figures" &&
      "The last column has the faults to expect in the first stretch after shipping, with a 90% range.",
    missing.length > 0 && describeMissing(missing, "For dates, give"),
    ...[...reasons].map((reason) => {
      const own = groups.filter((group) => group.reason === reason);
      return `No rank for ${named(own)}. ${own.length > 1 && reason === TOO_SMALL ? `Each ${IS_TOO_SMALL}` : reason}`;
    }),
  ].filter((sentence) => typeof sentence === "string");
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
    return isOfAll
      ? warning
      : createWarning(
          code,
          { about: warning.about, finding: `${named(about)}: ${finding}` },
          remedies,
        );
  });
  const more = notes.length - MOST_NOTES;
  return [
    ...warnings,
    ...notes.slice(0, MOST_NOTES),
    ...(more > 0
      ? [
          createWarning("more-warnings", `${counted(more, "more warning")} did not fit.`, [
            { aim: "see them all", option: "json", value: true },
          ]),
        ]
      : []),
  ];
}
