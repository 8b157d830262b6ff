import type { Analysis, OpenByWeek, Plan } from "@shipwhen/planner";
import { formatDay, formatNumber } from "@shipwhen/planner/wording";
import type { Design, Form } from "../svg/lay-out";
import { type MarginLabel, marginLabels } from "../svg/margin-labels";
import { band, bars, between, type Mark, type Point, rule } from "../svg/marks";
import type { Readout } from "../svg/readouts";
import { countScale, exactScale, fewTicks, type Scale } from "../svg/scales";
import { label, shortened } from "../svg/text";
import {
  type ForecastPoint,
  forecastLabel,
  forecastMarks,
  foundMarks,
  WIDEST_LABEL,
} from "./forecast-marks";
import { capitalized, listOf, severityName, withRange } from "./wording";

type Limit = OpenByWeek["limits"][number];

const REBUILT = "Past rebuilt from today's labels";
/** The strip of bars under the line, as a share of the line's own height. */
const STRIP = 0.42;
/** A limit that is this many times all else would flatten the line, so it is only named. */
const HEADROOM = 3;
const BAR = 2.2;

const dayOf = (date: string): number => Date.parse(date) / 86_400_000;

/** Whether any of the bugs was open, opened or closed in these weeks. */
function hasMoved({ weeks }: OpenByWeek): boolean {
  return weeks.some(({ open, opened, closed }) => open + opened + closed > 0);
}

/** The severe bugs in the way by week, with their forecast and the team's limits. */
export function openBugsChart({ plan, timeline }: Analysis, { isBrief }: Form): Design | null {
  const data = timeline.openByWeek;
  if (!data || data.weeks.length === 0) return null;
  const { weeks, forecast, severities } = data;
  const limits = isBrief ? chiefLimits(data) : data.limits;
  const [first, today, due] = [weeks[0], weeks[weeks.length - 1], forecast.at(-1)];
  const [start, now, end] = [first, today, due ?? today].map(({ date }) => dayOf(date));
  const open = weeks.map((week): Point => [dayOf(week.date), week.open]);
  const counts = [...weeks.map((week) => week.open), ...forecast.map(({ high }) => high)];
  const isInView = ({ limit }: Limit): boolean => limit <= HEADROOM * Math.max(3, ...counts);
  const scale = countScale("", [
    2,
    ...counts,
    ...limits.filter(isInView).map(({ limit }) => limit),
  ]);
  const when = ({ date }: { date: string }): string => (isBrief ? "" : formatDay(plan, date));
  const flow = flowOf(data, scale.to, isBrief);
  const across = exactScale(isBrief ? REBUILT : undefined, [start - 4, end + (due ? 0 : 4)]);
  const labels = marginLabels(
    [
      due
        ? forecastLabel({ ...due, at: end })
        : {
            lines: [`${formatNumber(today.open)} open`],
            point: [now, today.open],
            colour: "accent",
            isBold: true,
          },
      ...limits.map(
        (each): MarginLabel => ({
          lines: limitLines(each, severities, isInView(each)),
          point: [Infinity, Math.min(each.limit, scale.to)],
          colour: "error",
        }),
      ),
      ...flow.labels,
    ],
    WIDEST_LABEL,
  );
  return {
    title: severities.length > 0 ? "Severe bugs open" : "Bugs open",
    caption: captionOf(data),
    across: { ...across, ticks: weekTicks(plan, data, isBrief) },
    up: { ...(isBrief ? fewTicks(scale) : scale), from: flow.floor },
    milestones: [
      { name: "Now", time: now, when: when(today), colour: "muted" },
      due && { name: "Due", time: end, when: when(due), colour: "caution" },
    ],
    margin: labels.margin,
    leastHeight: labels.leastHeight,
    marks: [
      band(
        "area",
        open.map(([day]) => [day, 0]),
        open,
        { colour: "line", mark: "band" },
      ),
      ...flow.marks,
      ...forecastMarks(weekly(forecast)),
      ...limits.filter(isInView).map((each) => limitRule(each, severities)),
      ...foundMarks(open, { colour: "blue", mark: "line" }),
      labels.mark,
      !hasMoved(data) && noneInView(weeks.length, (start + now) / 2, scale.to / 2),
    ],
    readouts: () => readoutsOf(plan, data),
  };
}

/** Counts are whole, so points that are days apart would draw a staircase. */
function weekly(forecast: OpenByWeek["forecast"]): ForecastPoint[] {
  const all = forecast.map((point) => ({ ...point, at: dayOf(point.date) }));
  const kept = all.slice(0, 1);
  for (const point of all.slice(1)) {
    const left = all[all.length - 1].at - point.at;
    if (left === 0 || (left >= 4 && point.at - kept[kept.length - 1].at >= 6)) kept.push(point);
  }
  return kept;
}

function weekTicks(plan: Plan, { weeks }: OpenByWeek, isBrief?: boolean): Scale["ticks"] {
  return (count) => {
    const step = isBrief ? weeks.length : Math.ceil(weeks.length / count);
    return weeks
      .filter((_, at) => at % step === 0)
      .map(({ date }) => ({ value: dayOf(date), text: formatDay(plan, date) }));
  };
}

/** Bars of those opened, upwards, and closed, downwards. They have a strip and a scale of their own. */
function flowOf(
  { weeks }: OpenByWeek,
  top: number,
  isBrief?: boolean,
): { floor: number; marks: Mark[]; labels: MarginLabel[] } {
  const most = Math.max(...weeks.flatMap(({ opened, closed }) => [opened, closed]));
  if (most === 0) return { floor: 0, marks: [], labels: [] };
  const floor = -(isBrief ? STRIP : 1.5 * STRIP) * top;
  const [middle, reach] = [0.58 * floor, (isBrief ? -0.36 : -0.22) * floor];
  const latest = weeks[weeks.length - 1];
  const sides = [
    { name: "opened", sign: 1, paint: "orange", ink: "caution" },
    { name: "closed", sign: -1, paint: "grey", ink: "muted" },
  ] as const;
  const tipOf = (count: number, sign: number): number => middle + (sign * reach * count) / most;
  return {
    floor,
    marks: sides.flatMap(({ name, sign, paint }): Mark[] => [
      bars(
        name,
        weeks.map((week) =>
          between(
            [dayOf(week.date) - BAR, middle],
            [dayOf(week.date) + BAR, tipOf(week[name], sign)],
          ),
        ),
        { colour: paint, mark: "area" },
      ),
      (frame) =>
        !isBrief &&
        frame.x(dayOf(latest.date)) - frame.x(dayOf(latest.date) - 7) >
          7 * String(most).length + 2 &&
        weeks
          .slice(0, -1)
          .filter((week) => week[name] > 0)
          .map((week) =>
            label(
              String(week[name]),
              frame.x(dayOf(week.date)),
              frame.y(tipOf(week[name], sign)) - 7 * sign,
              { "text-anchor": "middle" },
            ),
          ),
    ]),
    labels: sides.map(({ name, sign, ink }) => ({
      lines: [`${formatNumber(latest[name])} ${name}`],
      point: [dayOf(latest.date) + BAR, tipOf(latest[name] / 2, sign)],
      colour: ink,
    })),
  };
}

/** Whether a limit counts just the bugs that are drawn. */
const isOnThese = ({ severity }: Limit, drawn: readonly string[]): boolean =>
  severity === (drawn.at(-1) ?? null);

/** The limit on these bugs and the first of the rest, where there is no room for all. */
function chiefLimits({ limits, severities }: OpenByWeek): Limit[] {
  const own = limits.filter((each) => isOnThese(each, severities));
  return [...new Set([...own, ...limits])].slice(0, 2);
}

/** "Blocker", or "Critical or worse". */
function scopeOf(severity: string, drawn: readonly string[]): string {
  return `${severityName(severity)}${severity === drawn[0] ? "" : " or worse"}`;
}

function limitLines(each: Limit, drawn: readonly string[], isInView: boolean): string[] {
  const limit = `limit ${formatNumber(each.limit)}${isInView ? "" : " ↑"}`;
  if (isOnThese(each, drawn)) return [capitalized(limit)];
  if (each.severity === null) return ["All-severity", limit];
  const name = capitalized(severityName(each.severity));
  return each.severity === drawn[0] ? [name, limit] : [name, "or worse:", limit];
}

/** A limit on other bugs than those drawn is dotted, since the line may cross it and break no rule. */
function limitRule(each: Limit, drawn: readonly string[]): Mark {
  return rule("limit", [-Infinity, each.limit], [Infinity, each.limit], {
    colour: "vermilion",
    mark: isOnThese(each, drawn) ? "thin" : "dots",
  });
}

function noneInView(weeks: number, day: number, count: number): Mark {
  return (frame) =>
    label(
      shortened(`None in ${weeks} weeks`, 2 * (frame.x(day) - frame.left)),
      frame.x(day),
      frame.y(count) - 8,
      { "text-anchor": "middle" },
    );
}

function captionOf({ severities, forecast, limits }: OpenByWeek): string {
  const kinds =
    severities.length > 0 ? ` that are ${listOf(severities.map(severityName), "or")}` : "";
  const ofOthers = limits
    .filter((each) => !isOnThese(each, severities))
    .map(
      ({ severity, limit, open }) =>
        `The limit of ${formatNumber(limit)} counts ${severity === null ? "bugs of every severity" : `only those that are ${scopeOf(severity, severities)}`}, and ${formatNumber(open)} ${open === 1 ? "is" : "are"} open.`,
    );
  return [
    `The bugs in the way${kinds}, with bars for those opened and closed each week.`,
    ...(forecast.length > 0
      ? ["The forecast includes new ones, and its band is the 90% range."]
      : []),
    ...ofOthers,
    "The past is rebuilt from today's labels.",
  ].join(" ");
}

function readoutsOf(plan: Plan, { weeks, forecast }: OpenByWeek): Readout[] {
  return [
    ...weeks.map(
      ({ date, open, opened, closed }, at): Readout => ({
        title: `Week to ${formatDay(plan, date)}`,
        lines: [
          `Open: ${formatNumber(open)}`,
          `Opened: ${formatNumber(opened)}`,
          `Closed: ${formatNumber(closed)}`,
        ],
        points: [[dayOf(date), open]],
        isFirst: at === weeks.length - 1,
      }),
    ),
    ...forecast.slice(1).map(
      (point): Readout => ({
        title: formatDay(plan, point.date),
        lines: [`Forecast: ${withRange(point)}`],
        points: [[dayOf(point.date), point.median]],
      }),
    ),
  ];
}
