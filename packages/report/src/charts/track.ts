import type { Analysis, Track, TrackStep } from "@shipwhen/planner";
import { formatChance, formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Design } from "../svg/lay-out";
import { band, dots, line, type Point, rule, type Series, yOf } from "../svg/marks";
import { chanceScale, type Scale, timeScale } from "../svg/scales";
import { forecastMarks, roomForForecast } from "./forecast-marks";
import { capitalized, stretchOf, withRange } from "./wording";

const RELEASE: Series = { label: "Cheapest release", colour: "blue", mark: "line" };
const STOP: Series = { label: "Stop testing", colour: "green", mark: "band" };
const PROMISED: Series = { label: "Promised", colour: "caution", mark: "dots" };
const HEIGHT = 150;
/** How the range narrows is part of the story here, so it gets more room than usual. */
const HEADROOM = 5;

/** Marked at the steps themselves, counting back from now. */
export function stepScale(track: Track): Scale {
  const times = track.steps.map(({ time }) => time);
  const [first, last] = [times[0], times[times.length - 1]];
  const inset = (last - first) / 25;
  return {
    ...timeScale(track, [first - inset, last + inset], "With the data up to"),
    ticks: (count) =>
      track.steps
        .filter((_, at) => (times.length - 1 - at) % Math.ceil(times.length / (count + 1)) === 0)
        .map(({ time }) => ({
          value: time,
          text: track.calendar ? formatTime(track, time) : formatNumber(time),
        })),
  };
}

/** Where a step has no value, the line breaks. */
function unbrokenRuns<Item>(items: readonly (Item | null)[]): Item[][] {
  const runs: Item[][] = [[]];
  for (const item of items) {
    if (item === null) runs.push([]);
    else runs[runs.length - 1].push(item);
  }
  return runs;
}

/** The chance that a delay will not pay, as each step's data gave it. */
export function chanceTrackChart({ track }: Analysis): Design | null {
  const chances = (track?.steps ?? []).map(({ time, due }): Point | null =>
    typeof due?.chance === "number" ? [time, due.chance] : null,
  );
  const known = chances.filter((point) => point !== null);
  if (!track || known.length < 2 || !chances.at(-1)) return null;
  return {
    title: "The chance that a delay won't pay",
    caption: "On cost alone, as the data came in. It is not the chance of shipping on time.",
    across: stepScale(track),
    up: chanceScale,
    height: HEIGHT,
    marks: [
      ...unbrokenRuns(chances).map((run) => line("chance", run, RELEASE)),
      dots("steps", known, { ...RELEASE, mark: "dot" }),
    ],
    readouts: () =>
      known.map((point, at) => ({
        title: `Data up to ${formatTime(track, point[0])}`,
        lines: [capitalized(formatChance(point[1]))],
        points: [point],
        isFirst: at === known.length - 1,
      })),
  };
}

/** The faults that users will meet, or without a plan those expected just after the release, as each step's data gave them. */
export function forecastTrackChart({ track }: Analysis): Design | null {
  if (!track) return null;
  const { escapes, afterRelease } = track.steps[track.steps.length - 1];
  const outlooks = track.steps.map((step) => {
    const range = escapes ? step.escapes : step.afterRelease;
    return range && { ...range, at: step.time, step };
  });
  const known = outlooks.filter((outlook) => outlook !== null);
  if (known.length < 2 || !afterRelease) return null;
  const stretch = stretchOf(track, afterRelease.within);
  const released = known.filter(({ step }) => step.isReleased).length;
  const which =
    released === known.length
      ? `the next ${stretch}`
      : `the first ${stretch} after release${released > 0 ? `, and once it was past, the next ${stretch}` : ""}`;
  const medians = known.map(({ at, median }): Point => [at, median]);
  return {
    title: "How the forecast moved",
    caption: `The bugs ${escapes ? "that users would meet in all" : `expected in ${which}`}, as the data came in.`,
    across: stepScale(track),
    ...roomForForecast("Bugs", known, medians.map(yOf), HEADROOM),
    height: HEIGHT,
    marks: [
      ...unbrokenRuns(outlooks).flatMap(forecastMarks),
      dots("steps", medians, { colour: "blue", mark: "dot" }),
    ],
    readouts: () =>
      known.map(({ step, ...outlook }, at) => ({
        title: `Data up to ${formatTime(track, step.time)}`,
        lines: [`Expected: ${withRange(outlook)}`, `Found so far: ${formatNumber(step.faults)}`],
        points: [medians[at]],
        isFirst: at === known.length - 1,
      })),
  };
}

/** The cheapest release and the window for the end of testing, as each step's data gave them. */
export function adviceTrackChart({ track, plan }: Analysis): Design | null {
  if (!track) return null;
  const along = (timeOf: (step: TrackStep) => number | null | undefined): (Point | null)[] =>
    track.steps.map((step) => {
      const time = timeOf(step);
      return typeof time === "number" ? [step.time, time + step.offset] : null;
    });
  const releases = along(({ isReleased, release }) => (isReleased ? null : release));
  const firsts = along((step) => step.stopWindow?.from);
  const lasts = along((step) => step.stopWindow?.to);
  const dated = [...firsts.keys()].filter((at) => firsts[at]);
  if (dated.length < 2) return null;
  const hasRelease = releases.some(Boolean);
  const due = hasRelease ? plan.advice?.due?.time : undefined;
  const times = [...releases, ...firsts, ...lasts]
    .flatMap((point) => point?.[1] ?? [])
    .concat(due ?? []);
  const [least, most] = [Math.min(...times), Math.max(...times)];
  // At least a step either way, so that a move of an hour does not fill the chart.
  const inset = Math.max((most - least) / 10, track.steps[1].time - track.steps[0].time);
  const when = (point: Point | null): string => formatTime(track, point?.[1] ?? 0);
  return {
    title: "How the dates moved",
    caption: "The dates that each step's data gave. A level line is steady advice.",
    across: stepScale(track),
    up: timeScale(track, [Math.max(least - inset, 0), most + inset], "Advised time"),
    legend: [hasRelease && RELEASE, STOP, due !== undefined && PROMISED],
    height: HEIGHT,
    marks: [
      ...unbrokenRuns(lasts).flatMap((run, at) => [
        band("window", unbrokenRuns(firsts)[at], run, STOP),
        line("stopTesting", run, { ...STOP, mark: "thin" }),
      ]),
      due !== undefined && rule("promised", [-Infinity, due], [Infinity, due], PROMISED),
      ...unbrokenRuns(releases).map((run) => line("release", run, RELEASE)),
      dots("steps", unbrokenRuns(releases).flat(), { ...RELEASE, mark: "dot" }),
    ],
    readouts: () =>
      dated.map((at) => ({
        title: `Data up to ${formatTime(track, track.steps[at].time)}`,
        lines: [
          ...(releases[at] ? [`${RELEASE.label}: ${when(releases[at])}`] : []),
          `${STOP.label}: ${when(firsts[at])} to ${when(lasts[at])}`,
        ],
        points: [releases[at], firsts[at], lasts[at]].filter((point) => point !== null),
        isFirst: at === dated[dated.length - 1],
      })),
  };
}
