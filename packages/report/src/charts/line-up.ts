import type { Analysis, Timeline } from "@shipwhen/planner";
import { formatNumber } from "@shipwhen/planner/wording";
import type { Design, Form } from "../svg/lay-out";
import { type MarginLabel, marginLabels } from "../svg/margin-labels";
import { line, type Point, type Series, xOf, yOf } from "../svg/marks";
import type { Readout } from "../svg/readouts";
import { exactScale, fewTicks, type Scale } from "../svg/scales";
import { widthOf } from "../svg/text";
import { forecastMarks, foundMarks, roomForForecast } from "./forecast-marks";
import { withRange } from "./wording";

type LineUp = NonNullable<Timeline["lineUp"]>;

/** One release's line, by weeks from its date. */
interface Trace {
  version: string;
  points: Point[];
}

const OTHERS: Series = { label: "Other releases", colour: "grey", mark: "thin" };
const MOST_NAMED = 9;
const MOST_READ_OUT = 6;
const WIDEST_NAME = 76;
/** The card compares a release with the last five, over 13 weeks. */
const BRIEF = { releases: 6, weeks: 13, weeksAroundNow: 4 };

/** This release's forecast over the other releases, lined up on their dates. */
export function lineUpChart({ timeline }: Analysis, { isBrief }: Form): Design | null {
  if (!timeline.lineUp) return null;
  const lineUp = isBrief ? nearTheDay(timeline.lineUp) : timeline.lineUp;
  const traces = lineUp.releases.map(
    ({ version, points }): Trace => ({
      version,
      points: points.map(({ weeks, faults }) => [weeks, faults]),
    }),
  );
  const [current, others] = [traces[traces.length - 1], traces.slice(0, -1)];
  const coming = lineUp.forecast.map(({ weeks, ...range }) => ({ at: weeks, ...range }));
  const all = traces.flatMap(({ points }) => points);
  const { up, legend } = roomForForecast(
    "Bugs found",
    coming,
    all.map(yOf),
    isBrief ? 1.8 : undefined,
  );
  const own: Series = { label: `Version ${current.version}`, colour: "blue", mark: "line" };
  const ahead = coming.map(({ at, median }): Point => [at, median]);
  const names = marginLabels(
    namesOf([
      ...others.slice(1 - MOST_NAMED),
      { ...current, points: [...current.points, ...ahead] },
    ]),
    WIDEST_NAME,
  );
  const across = exactScale("Weeks from the release", [...all.map(xOf), ...ahead.map(xOf)]);
  return {
    title: "Against earlier releases",
    caption: `The running total of each release's bugs, lined up on its date, with the forecast for ${current.version} over them.`,
    across: isBrief ? withEndsOnly(across) : across,
    up: isBrief ? fewTicks(up) : up,
    legend: isBrief ? [] : [own, ...legend, others.length > 0 && OTHERS],
    milestones: [{ name: "Release day", time: 0, when: "", colour: "muted" }],
    margin: names.margin,
    leastHeight: names.leastHeight,
    marks: [
      ...forecastMarks(coming).slice(0, 1),
      ...others.map(({ points }) => line("other", points, OTHERS)),
      ...forecastMarks(coming).slice(1),
      ...foundMarks(current.points, own),
      names.mark,
    ],
    readouts: () => readoutsOf(lineUp, current, others),
  };
}

/** The latest releases, in the weeks around their dates and around today. */
function nearTheDay({ releases, forecast }: LineUp): LineUp {
  const now = releases.at(-1)?.points.at(-1)?.weeks ?? 0;
  const from = Math.min(-BRIEF.weeks, Math.floor(now) - BRIEF.weeksAroundNow);
  const to = Math.max(BRIEF.weeks, Math.ceil(now) + BRIEF.weeksAroundNow);
  const within = forecast.filter(({ weeks }) => weeks <= to);
  const [before, after] = [within.at(-1), forecast[within.length]];
  if (before && after && before.weeks < to) {
    const share = (to - before.weeks) / (after.weeks - before.weeks);
    const at = (part: "low" | "median" | "high"): number =>
      Math.round(before[part] + share * (after[part] - before[part]));
    within.push({ weeks: to, low: at("low"), median: at("median"), high: at("high") });
  }
  return {
    releases: releases
      .map((each) => ({
        ...each,
        points: each.points.filter(({ weeks }) => weeks >= from && weeks <= to),
      }))
      .filter(({ points }) => points.length > 0)
      .slice(-BRIEF.releases),
    forecast: within,
  };
}

function withEndsOnly({ from, to }: Scale): Scale {
  const ticks = [Math.ceil(from), Math.floor(to)].map((value) => ({
    value,
    text: `${value < 0 ? "−" : "+"}${Math.abs(value)} weeks`,
  }));
  return { from, to, ticks: () => ticks };
}

/** This release comes last. Long names lose their start, since versions differ at the end. */
function namesOf(traces: readonly Trace[]): MarginLabel[] {
  return traces.map(({ version, points }, at) => {
    const isBold = at === traces.length - 1;
    let kept = [...version].slice(-30);
    const text = (): string =>
      kept.join("") === version ? version : `…${kept.join("").trimStart()}`;
    while (widthOf(text(), isBold) > WIDEST_NAME) kept = kept.slice(1);
    return {
      lines: [text()],
      point: points[points.length - 1],
      colour: isBold ? "accent" : "muted",
      isBold,
    };
  });
}

function weeksTitle(weeks: number): string {
  const size = formatNumber(Math.round(10 * Math.abs(weeks)) / 10);
  if (size === "0") return "Release day";
  return `${size} ${size === "1" ? "week" : "weeks"} ${weeks < 0 ? "before" : "after"} release`;
}

function readoutsOf({ forecast }: LineUp, current: Trace, others: readonly Trace[]): Readout[] {
  const latest = others.slice(-MOST_READ_OUT).reverse();
  /** The others are counted at whole weeks, so a line says so where its week is not the title's. */
  function readout(weeks: number, faults: number, text: string): Readout {
    const counted = latest.flatMap(({ version, points }) => {
      const point = points.filter(([week]) => week <= weeks + 1e-6).at(-1);
      return point && weeks <= points[points.length - 1][0] + 1e-6 ? [{ version, point }] : [];
    });
    return {
      title: weeksTitle(weeks),
      lines: [
        text,
        ...counted.map(({ version, point: [week, count] }) => {
          const asOf = weeks - week > 0.05 ? ` by week ${formatNumber(week)}` : "";
          return `${version}: ${formatNumber(count)}${asOf}`;
        }),
      ],
      points: [[weeks, faults], ...counted.map(({ point }) => point)],
    };
  }
  return [
    ...current.points.map(([weeks, faults], at) => ({
      ...readout(weeks, faults, `${current.version}: ${formatNumber(faults)}`),
      isFirst: at === current.points.length - 1,
    })),
    ...forecast
      .slice(1)
      .map((point) =>
        readout(point.weeks, point.median, `${current.version}, forecast: ${withRange(point)}`),
      ),
  ];
}
