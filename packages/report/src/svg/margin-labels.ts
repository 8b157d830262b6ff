import { type Colour, colour } from "../look/theme";
import type { Frame } from "./frame";
import type { Mark, Point } from "./marks";
import { pixels, shape } from "./shape";
import { LINE_HEIGHT, label, shortened, spreadOut, widthOf } from "./text";

/** Names a series where it ends, so that the chart needs no legend. */
export interface MarginLabel {
  lines: string[];
  /** The place that it speaks of. */
  point: Point;
  colour: Colour;
  /** Whether its first line is bold. */
  isBold?: boolean;
}

const LEADER = 10;

/** The labels at the frame's right, and the room that they take, which is at most `widest` and a leader. */
export function marginLabels(
  labels: readonly MarginLabel[],
  widest: number,
): { margin: number; leastHeight: number; mark: Mark } {
  const widths = labels.flatMap(({ lines, isBold }) =>
    lines.map((text, row) => widthOf(text, isBold && row === 0)),
  );
  return {
    margin: Math.min(Math.max(0, ...widths), widest) + LEADER + 3,
    leastHeight: (widths.length - 1) * LINE_HEIGHT,
    mark: (frame) => {
      const placed = labels
        .map((each) => ({
          each,
          at: frame.y(each.point[1]) + ((each.lines.length - 1) * LINE_HEIGHT) / 2,
          size: each.lines.length * LINE_HEIGHT,
        }))
        .sort((a, b) => frame.y(a.each.point[1]) - frame.y(b.each.point[1]));
      const middles = spreadOut(
        placed,
        frame.top - LINE_HEIGHT / 2,
        frame.bottom + LINE_HEIGHT / 2,
      );
      return placed.map(({ each, size }, at) =>
        drawLabel(frame, each, middles[at] - (size - LINE_HEIGHT) / 2, widest),
      );
    },
  };
}

function drawLabel(frame: Frame, each: MarginLabel, top: number, widest: number): ReturnType<Mark> {
  const [x, y] = [frame.x(each.point[0]), frame.y(each.point[1])];
  return [
    shape("path", {
      d: `M${pixels(x)} ${pixels(y)}H${pixels(frame.right)}L${pixels(frame.right + LEADER - 2)} ${pixels(top)}`,
      fill: "none",
      stroke: colour("grey"),
      "stroke-dasharray": "1 3",
    }),
    each.lines.map((text, row) => {
      const isBold = each.isBold && row === 0;
      return label(shortened(text, widest, isBold), frame.right + LEADER, top + row * LINE_HEIGHT, {
        "data-mark": "name",
        fill: colour(each.colour),
        "font-weight": isBold ? 600 : undefined,
      });
    }),
  ];
}
