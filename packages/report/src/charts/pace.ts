import type { Analysis, Timeline } from "@shipwhen/planner";
import { formatNumber, formatTime } from "@shipwhen/planner/wording";
import type { Design, Form } from "../svg/lay-out";
import { bars, between } from "../svg/marks";
import { countScale, endTicks, fewTicks, timeScale } from "../svg/scales";
import { stretchOf } from "./wording";

const MOST_BARS = 52;
const EQUAL_STRETCHES = 20;

/** Bars can be compared only over equal lengths, so uneven periods and single failures are regrouped. */
function lengthOf(observed: Timeline["observed"], end: number): number {
  const first = observed[0].time;
  const isEven = observed
    .slice(0, -1)
    .every(({ time }, at) => Math.abs(time - (at + 1) * first) < 1e-6 * first);
  return isEven && first > 0 && end <= (observed.length + 1e-6) * first
    ? first * Math.ceil(observed.length / MOST_BARS)
    : end / Math.min(EQUAL_STRETCHES, Math.ceil(observed.length / 2));
}

/** The bugs found in each period. */
export function paceChart(
  { plan, timeline: { observed } }: Analysis,
  { isBrief }: Form,
): Design | null {
  const end = observed.at(-1)?.time ?? 0;
  if (observed.length < 2 || end <= 0) return null;
  const length = lengthOf(observed, end);
  const totalBy = (time: number): number =>
    observed.filter((point) => point.time <= time + 1e-6 * length).at(-1)?.value ?? 0;
  const periods = Array.from({ length: Math.ceil(end / length - 1e-6) }, (_, at) => {
    const [from, to] = [at * length, Math.min((at + 1) * length, end)];
    return { from, to, found: totalBy(to) - (at > 0 ? totalBy(from) : 0) };
  });
  const across = timeScale(plan, [0, end]);
  const up = countScale(
    isBrief ? "" : "Bugs",
    periods.map(({ found }) => found),
  );
  const areas = periods.map(({ from, to, found }) => {
    const gap = (to - from) / 8;
    return between([from + gap, 0], [to - gap, found]);
  });
  return {
    title: `Bugs found, ${/^\d/.test(stretchOf(plan, length)) ? "every" : "by"} ${stretchOf(plan, length)}`,
    caption: "Where the bars fall, bugs are coming more slowly.",
    across: isBrief ? endTicks(across) : across,
    up: isBrief ? fewTicks(up) : up,
    marks: [bars("found", areas, { colour: "blue", mark: "area" })],
    readouts: () =>
      periods.map(({ from, to, found }, at) => ({
        title: `Up to ${formatTime(plan, to)}`,
        lines: [`Found: ${formatNumber(found)}`],
        points: [[(from + to) / 2, found]],
        isFirst: at === periods.length - 1,
      })),
  };
}
