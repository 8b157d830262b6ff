import { type Colour, colour } from "../look/theme";
import type { Box, Frame } from "./frame";
import { type Attributes, pixels, type Shapes, shape } from "./shape";

/** A place on a chart, in the data's units. */
export type Point = readonly [x: number, y: number];

/** A rectangle in the data's units, by two opposite corners. */
export type Area = readonly [Point, Point];

/** Some of a chart's data, which is drawn once the chart's size is known. */
export type Mark = (frame: Frame) => Shapes;

/** How a series looks, on the chart and in its legend. */
export interface Style {
  colour: Colour;
  mark: "area" | "band" | "line" | "thin" | "dashes" | "dots" | "dot" | "ring" | "hatch";
}

/** A named series. */
export interface Series extends Style {
  label: string;
}

export const xOf = ([x]: Point): number => x;
export const yOf = ([, y]: Point): number => y;

export function paintOf({ colour: name, mark }: Style): Attributes {
  const paint = colour(name);
  const stroke = { fill: "none", stroke: paint, "stroke-linejoin": "round" };
  switch (mark) {
    case "area":
    case "dot":
      return { fill: paint };
    case "band":
      return { fill: paint, "fill-opacity": 0.3 };
    case "line":
    case "ring":
      return { ...stroke, "stroke-width": 2.2 };
    case "dashes":
      return { ...stroke, "stroke-width": 2.2, "stroke-dasharray": "6 4" };
    case "dots":
      return { ...stroke, "stroke-width": 2.2, "stroke-dasharray": "2 3" };
    case "thin":
    case "hatch":
      return { ...stroke, "stroke-width": 1.2 };
  }
}

// Each mark carries a name, by which a page's styles or a test can find it.

function pathThrough(frame: Frame, points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${pixels(frame.x(x))} ${pixels(frame.y(y))}`).join("L")}`;
}

export function line(name: string, points: readonly Point[], style: Style): Mark {
  return (frame) =>
    points.length > 0 &&
    shape("path", { "data-mark": name, d: pathThrough(frame, points), ...paintOf(style) });
}

/** A straight line. An infinite end is at the frame's edge. */
export function rule(name: string, from: Point, to: Point, style: Style): Mark {
  return line(name, [from, to], style);
}

/** The area between two lines. */
export function band(name: string, lower: Point[], upper: Point[], style: Style): Mark {
  const outline = [...upper, ...[...lower].reverse()];
  return (frame) =>
    lower.length > 0 &&
    shape("path", { "data-mark": name, d: `${pathThrough(frame, outline)}Z`, ...paintOf(style) });
}

export function dots(name: string, points: readonly Point[], style: Style, r = 3): Mark {
  return (frame) =>
    shape(
      "g",
      { "data-mark": name, ...paintOf(style) },
      points.map(([x, y]) => shape("circle", { cx: frame.x(x), cy: frame.y(y), r })),
    );
}

export function bars(name: string, areas: readonly Area[], style: Style): Mark {
  return (frame) =>
    shape(
      "g",
      { "data-mark": name, ...paintOf(style) },
      areas.map((area) => shape("rect", placeOf(boxOf(frame, area)))),
    );
}

/** The rectangle between two opposite corners. */
export const between = (corner: Point, opposite: Point): Area => [corner, opposite];

export function boxOf({ x, y }: Frame, [[x1, y1], [x2, y2]]: Area): Box {
  return {
    left: Math.min(x(x1), x(x2)),
    right: Math.max(x(x1), x(x2)),
    top: Math.min(y(y1), y(y2)),
    bottom: Math.max(y(y1), y(y2)),
  };
}

export function placeOf({ left, right, top, bottom }: Box): Attributes {
  return { x: left, y: top, width: right - left, height: bottom - top };
}
