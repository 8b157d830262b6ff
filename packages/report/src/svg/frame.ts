import { colour } from "../look/theme";
import type { Scale, Tick } from "./scales";
import { pixels, type Shapes, shape } from "./shape";
import { clamp, LINE_HEIGHT, label, shortened, widthOf } from "./text";

/** A rectangle, in pixels. */
export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The area in which data is drawn. */
export interface Frame extends Box {
  /** The whole chart's width. */
  width: number;
  /** The pixel of a value. One beyond the scale is drawn at its edge. */
  x(value: number): number;
  y(value: number): number;
  valuesAt(x: number, y: number): [number, number];
}

export function createFrame(box: Box, width: number, across: Scale, up: Scale): Frame {
  const { left, right, top, bottom } = box;
  const share = ({ from, to }: Scale, value: number): number =>
    clamp((value - from) / (to - from), 0, 1);
  return {
    ...box,
    width,
    x: (value) => left + (right - left) * share(across, value),
    y: (value) => bottom + (top - bottom) * share(up, value),
    valuesAt: (x, y) => [
      across.from + ((across.to - across.from) * (x - left)) / (right - left),
      up.from + ((up.to - up.from) * (y - bottom)) / (top - bottom),
    ],
  };
}

const GAP = 12;

/** The ticks up the side of a frame of this height. */
export function sideTicks(scale: Scale, height: number): Tick[] {
  return scale.ticks(clamp(Math.floor(height / 42), 3, 7));
}

/** As many ticks along the foot as have room for their labels. */
function footTicks(frame: Frame, scale: Scale): (Tick & { centre: number })[] {
  const placed = (count: number): (Tick & { centre: number; half: number })[] =>
    scale.ticks(count).map((tick) => {
      const half = widthOf(tick.text) / 2;
      return { ...tick, half, centre: clamp(frame.x(tick.value), half, frame.width - half) };
    });
  const apart = (all: ReturnType<typeof placed>): typeof all => {
    let edge = -Infinity;
    return all.filter(({ centre, half }) => {
      if (centre - half < edge) return false;
      edge = centre + half + GAP;
      return true;
    });
  };
  for (let count = Math.floor((frame.right - frame.left) / 60); count > 2; count--) {
    const all = placed(count);
    if (all.length > 1 && apart(all).length === all.length) return all;
  }
  return apart(placed(placed(2).length > 1 ? 2 : 4));
}

/** How far the labels reach below the frame. */
export const footHeight = (scale: Scale): number => 8 + LINE_HEIGHT * (scale.label ? 2.2 : 1);

/** The grid, and the labels on both sides. The side's own name is drawn above the chart. */
export function drawAxes(frame: Frame, across: Scale, side: readonly Tick[]): Shapes {
  const { left, right, bottom } = frame;
  const foot = footTicks(frame, across);
  const name = across.label && shortened(across.label, right - left);
  return [
    shape("path", {
      d: side
        .map(({ value }) => `M${pixels(left)} ${pixels(frame.y(value))}H${pixels(right)}`)
        .join(""),
      stroke: colour("line"),
    }),
    shape("path", {
      d: `M${pixels(left)} ${pixels(bottom)}H${pixels(right)}${foot.map(({ value }) => `M${pixels(frame.x(value))} ${pixels(bottom)}v4`).join("")}`,
      stroke: colour("grey"),
    }),
    shape(
      "g",
      { fill: colour("muted"), "text-anchor": "end", "data-mark": "side" },
      side.map(({ value, text }) => label(text, left - 6, frame.y(value))),
    ),
    shape(
      "g",
      { fill: colour("muted"), "text-anchor": "middle", "data-mark": "foot" },
      foot.map(({ centre, text }) => label(text, centre, bottom + 15)),
      name && label(name, (left + right) / 2, bottom + 31),
    ),
  ];
}
