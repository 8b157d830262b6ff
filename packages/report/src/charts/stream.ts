import type { Plan, StreamAdvice } from "@shipwhen/planner";
import { formatDay, formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { type Point, rule, type Series, yOf } from "../svg/marks";
import { timeScale } from "../svg/scales";
import { forecastMarks, foundMarks, inBrief, roomForForecast } from "./forecast-marks";
import { milestone } from "./running-total";
import { withRange } from "./wording";

const FOUND: Series = { label: "Reported", colour: "ink", mark: "line" };
const RELEASE: Series = { label: "A release", colour: "vermilion", mark: "thin" };

/** A stream's reports week by week, with its releases and the weeks to come. */
export function streamChart(plan: Plan, stream: StreamAdvice, isBrief?: boolean): Design {
  const { weeks, weeksAhead, releases, release, latest } = stream;
  const found = weeks.map(({ time, found: count }): Point => [time, count]);
  const coming = weeksAhead.map(({ time, ...range }) => ({ at: time, ...range }));
  const { up, legend } = roomForForecast("Bugs a week", coming, found.map(yOf));
  const named = [release, latest].map((each) => each?.date && formatDay(plan, each.date));
  const titleOf = (time: number): string => `Week to ${formatTime(plan, time)}`;
  const design: Design = {
    title: "Bugs reported by week",
    caption: "Each point counts the seven days up to its date, whoever reported them.",
    across: timeScale(
      plan,
      [...weeks, ...weeksAhead, ...releases].map(({ time }) => time),
    ),
    up,
    legend: [FOUND, ...legend, releases.length > 0 && RELEASE],
    milestones: releases
      .filter(({ time }) => named.includes(formatTime(plan, time)))
      .map(({ version, time }) => milestone(plan, version ?? "Release", time, RELEASE.colour)),
    marks: [
      ...releases.map(({ time }) => rule("release", [time, 0], [time, up.to], RELEASE)),
      ...forecastMarks(coming),
      ...foundMarks(found, FOUND),
    ],
    readouts: () => [
      ...found.map((point, at) => ({
        title: titleOf(point[0]),
        lines: [`Reported: ${formatNumber(point[1])}`],
        points: [point],
        isFirst: at === found.length - 1,
      })),
      ...coming.map((week) => ({
        title: titleOf(week.at),
        lines: [`Forecast: ${withRange(week)}`],
        points: [[week.at, week.median] as const],
      })),
    ],
  };
  return isBrief ? inBrief(design, coming) : design;
}
