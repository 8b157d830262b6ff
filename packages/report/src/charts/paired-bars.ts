import { colour } from "../look/theme";
import type { Design } from "../svg/lay-out";
import { bars, between, rule, type Series, type Style } from "../svg/marks";
import { amountScale, rowScale } from "../svg/scales";
import { label, shortened, widthOf } from "../svg/text";

/** A name, and one bar for each series. */
interface Group {
  name: string;
  bars: { value: number; text: string }[];
}

const ROW_HEIGHT = 14;
const ZERO: Style = { colour: "grey", mark: "thin" };

/** Bars that run from zero. Each name and each bar has a row of its own, and the values a column. */
export function pairedBars(
  measure: string,
  series: readonly Series[],
  groups: readonly Group[],
): Omit<Design, "title" | "caption"> {
  const stride = series.length + 1.5;
  const all = groups.flatMap((group) => group.bars);
  const rowOf = (group: number, bar: number): number => group * stride + 1.2 + bar;
  return {
    across: amountScale(measure, [0, ...all.map(({ value }) => value)]),
    up: rowScale(groups.length * stride),
    legend: [...series],
    height: groups.length * stride * ROW_HEIGHT,
    margin: Math.min(Math.max(...all.map(({ text }) => widthOf(text))), 110) + 8,
    marks: [
      ...series.map((style, bar) =>
        bars(
          "bars",
          groups.map((group, at) =>
            between([0, rowOf(at, bar) + 0.1], [group.bars[bar].value, rowOf(at, bar) + 0.9]),
          ),
          style,
        ),
      ),
      (frame) =>
        groups.map((group, at) => [
          label(shortened(group.name, frame.width - 2), frame.left, frame.y(at * stride + 0.6)),
          rule("zero", [0, rowOf(at, 0)], [0, rowOf(at, series.length)], ZERO)(frame),
          group.bars.map(({ text }, bar) =>
            label(shortened(text, 110), frame.width - 1, frame.y(rowOf(at, bar) + 0.5), {
              "text-anchor": "end",
              fill: colour("muted"),
            }),
          ),
        ]),
    ],
    readouts: () =>
      groups.map((group, at) => ({
        title: group.name,
        lines: group.bars.map(({ text }, bar) => `${series[bar].label}: ${text}`),
        points: group.bars.map(({ value }, bar) => [value, rowOf(at, bar) + 0.5]),
        area: between([-Infinity, at * stride], [Infinity, (at + 1) * stride]),
      })),
  };
}
