import { colour } from "../look/theme";
import type { Box, Frame } from "./frame";
import { type Area, boxOf, type Point, placeOf } from "./marks";
import { pixels, type Shape, shape } from "./shape";
import { clamp, LINE_HEIGHT, label, shortened, widthOf } from "./text";

/** The values that show when a part of a chart is pointed at, touched or focused. */
export interface Readout {
  title: string;
  lines: string[];
  /** The places that it speaks of. There is at least one. */
  points: Point[];
  /** Where it responds. By default, a column around its first point. */
  area?: Area;
  /** Whether the keyboard starts here. Such a one is never thinned out. */
  isFirst?: boolean;
}

const NARROWEST_COLUMN = 9;
const PADDING = 7;

/** Each readout with its box. Those in columns are thinned until each can be pointed at. */
function withBoxes(frame: Frame, readouts: readonly Readout[]): (Readout & { box: Box })[] {
  const all = readouts.map((readout) => ({ readout, x: frame.x(readout.points[0][0]) }));
  const kept: typeof all = [];
  for (const each of [...all.filter(({ readout }) => readout.isFirst), ...all.slice(-1), ...all]) {
    if (each.readout.area || kept.every(({ x }) => Math.abs(x - each.x) >= NARROWEST_COLUMN))
      kept.push(each);
  }
  const ordered = all.filter((each) => kept.includes(each));
  return ordered.map(({ readout, x }, at) => {
    const left = at > 0 ? (ordered[at - 1].x + x) / 2 : frame.left;
    const right = at < ordered.length - 1 ? (ordered[at + 1].x + x) / 2 : frame.right;
    const column = { left, right, top: frame.top, bottom: frame.bottom };
    return { ...readout, box: readout.area ? boxOf(frame, readout.area) : column };
  });
}

function drawTip(frame: Frame, height: number, readout: Readout): Shape {
  const room = frame.width - 2 * PADDING - 2;
  const lines = [readout.title, ...readout.lines].map((text, at) => shortened(text, room, !at));
  const size = {
    width: 2 * PADDING + Math.max(...lines.map((text, at) => widthOf(text, !at))),
    height: 2 * PADDING + lines.length * LINE_HEIGHT - 3,
  };
  const [x, y] = [frame.x(readout.points[0][0]), frame.y(readout.points[0][1])];
  const beside = x > frame.width / 2 ? x - size.width - 10 : x + 10;
  const left = clamp(beside, 1, frame.width - size.width - 1);
  // Above the point, where a finger does not hide it, unless there is no room.
  const above = y - size.height - 12;
  const top = clamp(above >= 1 ? above : y + 12, 1, height - size.height - 1);
  return shape(
    "g",
    { class: "tip", "aria-hidden": "true" },
    !readout.area &&
      shape("path", {
        d: `M${pixels(x)} ${pixels(frame.top)}V${pixels(frame.bottom)}`,
        stroke: colour("grey"),
      }),
    readout.points.map(([across, up]) =>
      shape("circle", { cx: frame.x(across), cy: frame.y(up), r: 4 }),
    ),
    shape("rect", { x: left, y: top, ...size, rx: 5 }),
    lines.map((text, row) => label(text, left + PADDING, top + PADDING + 5 + row * LINE_HEIGHT)),
  );
}

/**
 * Each readout is an invisible radio button under a tip that `styles` reveals. So with no script, a
 * chart is one tab stop, the arrow keys walk through its values, and a screen reader speaks them.
 */
export function drawReadouts(
  frame: Frame,
  height: number,
  readouts: readonly Readout[],
  { name, title }: { name: string; title: string },
): Shape | null {
  if (readouts.length === 0) return null;
  const placed = withBoxes(frame, readouts);
  const first = placed.find(({ isFirst }) => isFirst) ?? placed[0];
  return shape(
    "g",
    { class: "readouts", display: "none", role: "radiogroup", "aria-label": `Values: ${title}` },
    placed.map((each) =>
      shape(
        "g",
        { class: "readout" },
        shape(
          "foreignObject",
          placeOf(each.box),
          shape("input", {
            type: "radio",
            name,
            "aria-label": `${each.title}. ${each.lines.join(". ")}`,
            checked: each === first ? "" : undefined,
          }),
        ),
        drawTip(frame, height, each),
      ),
    ),
  );
}
